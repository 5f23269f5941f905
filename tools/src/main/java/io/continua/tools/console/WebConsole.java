package io.continua.tools.console;

import io.continua.gateway.server.Address;
import io.continua.tools.json.BadInputException;
import io.continua.tools.scenario.Route;
import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.SleepingMillisIdleStrategy;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.NetworkConnectionLimit;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.jspecify.annotations.Nullable;

/** A running console: a web server, and a thread that keeps its sessions and its market data up to date. */
public final class WebConsole implements AutoCloseable {
    private static final int MAX_THREADS = 100;
    private static final int MAX_CONNECTIONS = 2_000;
    private static final long SWEEP_NS = TimeUnit.SECONDS.toNanos(1);

    private final Server server = new Server(new QueuedThreadPool(MAX_THREADS, 4));
    private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
    private final Thread pump = new Thread(this::pump, "continua-console");
    private final PublicMarket market;
    private final Logins logins;
    private final String url;
    private volatile boolean running = true;

    /** The exchange that it shows. The caller closes the routes, after the console. */
    public record Upstream(Route orders, Route feed, List<String> monitors) {}

    /** The address must be loopback, unless there is TLS. */
    public WebConsole(Address address, @Nullable Tls tls, Upstream exchange) throws IOException {
        String host = address.host();
        if (tls == null && !InetAddress.getByName(host).isLoopbackAddress()) {
            throw new BadInputException(
                    "users' keys would cross the network in the clear; to listen on " + host + ", give --keystore");
        }
        ServerConnector connector = connector(tls);
        connector.setHost(host);
        connector.setPort(address.port());
        this.market =
                new PublicMarket(exchange.feed().connection(), exchange.feed().endpoints());
        this.logins =
                new Logins(exchange.orders().connection(), exchange.orders().endpoints());
        server.addConnector(connector);
        server.addBean(new NetworkConnectionLimit(MAX_CONNECTIONS, server));
        server.setHandler(new Front(new Api(logins, market, new Health(exchange.monitors()))));
        try {
            server.start();
        } catch (Exception e) {
            close();
            throw new IOException(
                    "cannot listen on " + address + ": "
                            + Objects.requireNonNullElse(e.getCause(), e).getMessage(),
                    e);
        }
        this.url = (tls == null ? "http://" : "https://") + host + ":" + connector.getLocalPort() + "/";
        pump.start();
    }

    public String url() {
        return url;
    }

    /** Completes if it has had to stop, with the cause. */
    public CompletableFuture<Throwable> failure() {
        return failure;
    }

    @Override
    public void close() {
        running = false;
        CloseHelper.quietCloseAll(server::stop, pump::join, logins, market);
    }

    private ServerConnector connector(@Nullable Tls tls) throws IOException {
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        if (tls == null) {
            return new ServerConnector(server, new HttpConnectionFactory(http));
        }
        http.addCustomizer(new SecureRequestCustomizer());
        return new ServerConnector(server, tls.context(), new HttpConnectionFactory(http));
    }

    private void pump() {
        IdleStrategy idle = new SleepingMillisIdleStrategy(5);
        long sweptNs = System.nanoTime();
        try {
            while (running) {
                idle.idle(market.poll() + logins.poll());
                if (System.nanoTime() - sweptNs > SWEEP_NS) {
                    sweptNs = System.nanoTime();
                    logins.sweep();
                }
            }
        } catch (RuntimeException | Error e) {
            failure.complete(e);
        }
    }
}
