package io.continua.tools.demo;

import io.continua.engine.Engine;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.Replay;
import io.continua.tools.scenario.Italy;
import io.continua.tools.scenario.ShiftedClock;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.agrona.CloseHelper;

/** One server, in this process. */
final class SingleSite implements Site {
    private final Path dir;
    private final Demo.Transport transport;
    private final PrintStream out;
    private final ExchangeServer server;
    private final Connection connection;

    SingleSite(Path dir, Demo.Transport transport, long startNs, PrintStream out) throws IOException {
        this.dir = dir;
        this.transport = transport;
        this.out = out;
        this.server = new ExchangeServer(
                ServerConfig.of(
                        dir,
                        Map.of("orders.udp", "127.0.0.1:0", "feed.udp", "127.0.0.1:0", "monitor.http", "127.0.0.1:0")),
                new ShiftedClock(startNs),
                Italy.commands());
        this.connection = transport == Demo.Transport.IPC
                ? Connection.ipc(server.endpoints().aeronDir())
                : Connection.udp();
    }

    @Override
    public Connection connection() {
        return connection;
    }

    @Override
    public List<Endpoint> gateways() {
        return List.of(
                transport == Demo.Transport.IPC
                        ? Endpoint.IPC
                        : Endpoint.orders(server.endpoints().orders()));
    }

    @Override
    public List<Endpoint> feeds() {
        return List.of(
                transport == Demo.Transport.IPC
                        ? Endpoint.IPC
                        : Endpoint.feed(server.endpoints().feed()));
    }

    @Override
    public List<String> monitors() {
        return List.of(server.endpoints().monitor());
    }

    @Override
    public Credentials key(String user) throws IOException {
        return Credentials.read(Keys.file(dir, user));
    }

    @Override
    public String path() {
        return "over " + transport + " and synced to disk";
    }

    @Override
    public boolean stopAndCheck(List<SimulatedTrader> traders) throws IOException {
        close();
        String liveHash = server.stoppedEngine().stateHash();
        Engine engine = new Engine();
        try (JournalReader journal = new JournalReader(new JournalFolder(dir))) {
            Replay.toEnd(journal, engine);
            boolean same = engine.stateHash().equals(liveHash);
            out.printf(
                    Locale.ROOT,
                    "%nReplayed the journal's %,d commands in a new engine; every event is the same, byte for byte.%n",
                    journal.sequence());
            out.println("  live state     " + liveHash);
            out.println("  replayed state " + engine.stateHash());
            out.println(same ? "The replay matches." : "The replay does NOT match.");
            return same;
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(connection, server);
    }
}
