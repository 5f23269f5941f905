/** A copy of the books and flows that is kept from the engine's events alone, for market data. */
package io.continua.engine.replica;
