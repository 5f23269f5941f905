/**
 * Orders and the books that rank them by price and time. The data is flat and pooled: an order is an int that stands
 * for its place in {@code Orders}.
 */
package io.continua.engine.book;
