package io.continua.tools.demo;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import java.io.IOException;
import java.util.List;

/** The exchange that a demo trades on: one server, or a cluster. */
interface Site extends AutoCloseable {
    Connection connection();

    List<Endpoint> gateways();

    List<Endpoint> feeds();

    /** Each node's address for metrics and health. */
    List<String> monitors();

    Credentials key(String user) throws IOException;

    /** What happens to an order before it is acknowledged, in words. */
    String path();

    /** Does whatever it does halfway through the trading. */
    default void midway(TradingFloor floor) {}

    /** Stops the exchange, holds its journal to what the firms were told, and returns whether all was well. */
    boolean stopAndCheck(List<SimulatedTrader> traders) throws IOException;

    @Override
    void close();
}
