/**
 * Orders, and the books that rank them by price and time. Orders are pooled, and the structures over them are plain
 * arrays.
 */
package io.continua.engine.book;
