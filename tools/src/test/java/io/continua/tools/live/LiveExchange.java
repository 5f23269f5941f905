package io.continua.tools.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.Contracts;
import io.continua.tools.Scenarios;
import io.continua.tools.json.Times;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.agrona.CloseHelper;

/** An exchange in this process, on free loopback ports, with two firms admitted. */
final class LiveExchange implements AutoCloseable {
    static final int CONTRACT = Contracts.parse("20261222-H12-QH45");
    static final long START_NS = Times.parse("2026-12-21T16:00:00+01:00");

    final Path dir;
    final AtomicLong clock = new AtomicLong(START_NS);

    private final Map<String, String> settings =
            new HashMap<>(Map.of("orders.udp", "127.0.0.1:0", "feed.udp", "127.0.0.1:0"));
    private final List<AutoCloseable> clients = new ArrayList<>();
    private ExchangeServer server;
    private Connection ipc;

    LiveExchange(Path dir, Map<String, String> otherSettings) throws IOException {
        this.dir = dir;
        settings.putAll(otherSettings);
        start();
        admit("A", "NORD");
        admit("B", "SICI");
    }

    static void await(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
        while (!done.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(50_000);
        }
    }

    ExchangeServer server() {
        return server;
    }

    Connection ipc() {
        return ipc;
    }

    void start() throws IOException {
        server = new ExchangeServer(ServerConfig.of(dir, settings), clock::get, Italy::setUp);
        ipc = own(Connection.ipc(server.endpoints().aeronDir()));
    }

    <T extends AutoCloseable> T own(T client) {
        clients.add(0, client);
        return client;
    }

    void admit(String firm, String zone) throws IOException {
        send("staff", (firm + " " + zone).replaceAll("(\\w+) (\\w+)", """
                operator code=$1
                unit code=U$1 operator=$1 zone=$2 kind=mixed
                guarantee operator=$1 market=XBID eur=100000000
                bookGuarantee operator=$1 eur=90000000
                user code=$1 role=trader operator=$1
                """));
    }

    Credentials key(String user) throws IOException {
        return Credentials.read(Keys.file(dir, user));
    }

    /** Sends commands in short form, as {@code continua send} does, and returns the replies. */
    List<String> send(String user, String commands) throws IOException {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        try (ScenarioSender sender = new ScenarioSender(ipc, Endpoint.IPC, key(user), replies)) {
            ScenarioLines.of(commands.lines().map(Scenarios::json).collect(Collectors.joining("\n")))
                    .forEach(sender::send);
        }
        return replies.toString(UTF_8).lines().toList();
    }

    TestClient logOn(String user) throws IOException {
        return own(new TestClient(ipc, Endpoint.IPC, key(user)));
    }

    @Override
    public void close() {
        CloseHelper.closeAll(clients);
        clients.clear();
        server.close();
    }
}
