/**
 * What all the markets do with an order: check it, match it, keep it and end it. Each market adds its own rules
 * through {@code Market} and {@code Contract}.
 */
package io.continua.engine.trading;
