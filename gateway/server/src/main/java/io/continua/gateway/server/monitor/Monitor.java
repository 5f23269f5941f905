package io.continua.gateway.server.monitor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import io.prometheus.metrics.instrumentation.jvm.JvmMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Serves {@code /metrics}, {@code /health/live} and {@code /health/ready}. */
public final class Monitor implements AutoCloseable {
    private final Vitals vitals;

    private final HTTPServer server;

    public Monitor(InetSocketAddress address, Vitals vitals) throws IOException {
        this.vitals = vitals;

        PrometheusRegistry registry = new PrometheusRegistry();
        registry.register(new Metrics(vitals));
        JvmMetrics.builder().register(registry);
        this.server = HTTPServer.builder()
                .inetAddress(InetAddress.getByName(address.getHostString()))
                .port(address.getPort())
                .registry(registry)
                .registerHealthHandler(false)
                .defaultHandler(this::health)
                .buildAndStart();
    }

    /** The one that it was given, or that the system chose. */
    public int port() {
        return server.getPort();
    }

    @Override
    public void close() {
        server.close();
    }

    private void health(HttpExchange exchange) throws IOException {
        Vitals.State state = vitals.state();
        try (exchange) {
            switch (exchange.getRequestURI().getPath()) {
                case "/health/live" -> reply(exchange, status(state.isLive()), vitals.json(state));
                case "/health/ready" -> reply(exchange, status(state.isReady()), vitals.json(state));
                default ->
                    reply(
                            exchange,
                            HttpURLConnection.HTTP_NOT_FOUND,
                            "{\"error\":\"the paths are /metrics, /health/live and /health/ready\"}\n");
            }
        }
    }

    private static int status(boolean well) {
        return well ? HttpURLConnection.HTTP_OK : HttpURLConnection.HTTP_UNAVAILABLE;
    }

    private static void reply(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = exchange.getRequestMethod().equals("HEAD") ? new byte[0] : json.getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
        exchange.getResponseBody().write(body);
    }
}
