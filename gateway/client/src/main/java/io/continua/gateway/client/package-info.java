/**
 * The library for trading firms and market data subscribers. Start with {@code Connection}, then {@code
 * ExchangeClient} or {@code MarketData}.
 */
package io.continua.gateway.client;
