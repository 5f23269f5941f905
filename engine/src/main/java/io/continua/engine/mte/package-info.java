/** The forward market: its rolling list of contracts, partial cover, the cascade, and the delivery of each month. */
package io.continua.engine.mte;
