package io.continua.tools.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.Contracts;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import io.continua.tools.scenario.ScenarioLines;
import io.continua.tools.scenario.ScenarioSender;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;

/** An exchange in a process of its own, on free loopback ports, with firms A and B admitted. */
final class LiveExchange implements AutoCloseable {
    static final int CONTRACT = Contracts.parse("20261222-H12-QH45");

    final Path dir;
    String startAt = "2026-12-21T16:00:00+01:00";
    private final Path scratch;
    private final Map<String, String> settings = new HashMap<>(Map.of(
            "orders.udp",
            "127.0.0.1:0",
            "feed.udp",
            "127.0.0.1:0",
            "monitor.http",
            "127.0.0.1:0",
            "session.silence.seconds",
            "120"));
    private final List<AutoCloseable> clients = new ArrayList<>();
    private final Connection ipc;
    private Process process;
    private Endpoints endpoints;
    private Connection udp;

    LiveExchange(Path scratch, Map<String, String> otherSettings) throws IOException {
        this(scratch, scratch.resolve("exchange"), otherSettings);
    }

    LiveExchange(Path scratch, Path dir, Map<String, String> otherSettings) throws IOException {
        this.scratch = scratch;
        this.dir = dir;
        settings.putAll(otherSettings);
        start();
        settings.putAll(Map.of("orders.udp", endpoints.orders(), "feed.udp", endpoints.feed()));
        ipc = own(Connection.ipc(endpoints.aeronDir()));
        send("staff", admission("A", "NORD") + admission("B", "SICI"));
    }

    static void await(String what, BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!done.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for " + what)
                    .isPositive();
            LockSupport.parkNanos(50_000);
        }
    }

    static String admission(String firm, String zone) {
        return """
                operator code=@
                unit code=U@ operator=@ zone=ZONE kind=mixed
                guarantee operator=@ market=XBID eur=100000000
                bookGuarantee operator=@ eur=90000000
                user code=@ role=trader operator=@
                """.replace("@", firm).replace("ZONE", zone);
    }

    Endpoints endpoints() {
        return endpoints;
    }

    Connection ipc() {
        return ipc;
    }

    Connection udp() {
        udp = udp == null ? own(Connection.udp()) : udp;
        return udp;
    }

    Process process() {
        return process;
    }

    String log() {
        try {
            return Files.readString(scratch.resolve("server.log"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void start() throws IOException {
        launch();
        await("the exchange to start", this::isReady);
        endpoints = Endpoints.read(dir);
    }

    void launch() throws IOException {
        Path config = Files.write(
                scratch.resolve("server.conf"),
                settings.entrySet().stream().map(Object::toString).toList());
        process = Cli.command("serve", "--dir", dir, "--config", config, "--start-at", startAt)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("server.log").toFile())
                .start();
    }

    boolean isReady() {
        assertThat(process.isAlive()).as(this::log).isTrue();
        return log().contains("Ready.");
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** SIGTERM. Returns the exit status. */
    int stop() {
        process.destroy();
        return process.onExit().join().exitValue();
    }

    <T extends AutoCloseable> T own(T client) {
        clients.add(0, client);
        return client;
    }

    Credentials key(String user) throws IOException {
        return Credentials.read(Keys.file(dir, user));
    }

    /** Sends commands in short form, as {@code continua send} does, and returns the replies. */
    List<String> send(String user, String commands) throws IOException {
        return send(ipc, List.of(Endpoint.IPC), key(user), commands);
    }

    static List<String> send(Connection connection, List<Endpoint> gateways, Credentials key, String commands)
            throws IOException {
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        try (ScenarioSender sender = new ScenarioSender(connection, gateways, key, replies)) {
            ScenarioLines.of(commands.lines().map(Scenarios::json).collect(Collectors.joining("\n")))
                    .forEach(sender::send);
        }
        return replies.toString(UTF_8).lines().toList();
    }

    TestClient logOn(String user) throws IOException {
        return logOn(user, ClientOptions.DEFAULT);
    }

    TestClient logOn(String user, ClientOptions options) throws IOException {
        return own(new TestClient(ipc, Endpoint.IPC, key(user), options));
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(clients);
        clients.clear();
        kill();
        IoUtil.delete(endpoints.aeronDir().toFile(), true);
    }
}
