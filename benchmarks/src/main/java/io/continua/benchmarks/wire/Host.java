package io.continua.benchmarks.wire;

import io.continua.benchmarks.Scratch;
import io.continua.benchmarks.workload.Shape;
import io.continua.benchmarks.workload.Workload;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.ExchangeServer;
import io.continua.gateway.server.ServerConfig;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.Backup;
import io.continua.journal.Durability;
import io.continua.journal.JournalFolder;
import io.continua.tools.demo.LocalCluster;
import io.continua.tools.scenario.Scenario;
import io.continua.tools.scenario.ShiftedClock;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;

/** An exchange that is set up for a workload, and the way to it. */
public record Host(Scratch scratch, AutoCloseable exchange, Connection connection, List<Endpoint> gateways)
        implements AutoCloseable {
    private static final String FIRM = "FIRM";

    /** One server, in this process. */
    public static Host single(Workload workload, Durability durability, boolean udp, ServerConfig.Idle idle)
            throws IOException {
        Scratch scratch = Scratch.create();
        ExchangeServer server = start(scratch.dir(), workload, settings(durability, idle), udp);
        return new Host(
                scratch,
                server,
                udp
                        ? Connection.udp(idle.strategy())
                        : Connection.ipc(server.endpoints().aeronDir()),
                List.of(udp ? Endpoint.orders(server.endpoints().orders()) : Endpoint.IPC));
    }

    /** A cluster of processes on this machine, each started from a backup of a single server. */
    public static Host cluster(Workload workload, int members, Durability durability, ServerConfig.Idle idle)
            throws IOException {
        Scratch scratch = Scratch.create();
        start(scratch.dir(), workload, settings(durability, idle), false).close();
        LocalCluster cluster = new LocalCluster(
                scratch.dir(),
                Collections.nCopies(members, "127.0.0.1"),
                settings(durability, idle),
                Shape.START_NS + TimeUnit.MINUTES.toNanos(1),
                member -> LocalCluster.continuaCommand());
        for (int member : cluster.members()) {
            Backup.copy(new JournalFolder(scratch.dir()), new JournalFolder(cluster.dir(member)), OptionalLong.empty());
        }
        cluster.launchAll();
        cluster.awaitWhole(() -> {});
        return new Host(scratch, cluster, Connection.udp(idle.strategy()), cluster.gateways());
    }

    Credentials key() throws IOException {
        return Credentials.read(Keys.file(scratch.dir(), FIRM));
    }

    @Override
    public void close() {
        CloseHelper.closeAll(connection, exchange, scratch);
    }

    private static Map<String, String> settings(Durability durability, ServerConfig.Idle idle) {
        return Map.of(
                "durability",
                durability.name(),
                "idle",
                idle.name(),
                "feed.udp",
                "off",
                "monitor.http",
                "off",
                "operator.messages.per.second",
                "100000000");
    }

    private static ExchangeServer start(Path dir, Workload workload, Map<String, String> otherSettings, boolean udp)
            throws IOException {
        Map<String, String> settings = new HashMap<>(otherSettings);
        settings.put("orders.udp", udp ? "127.0.0.1:0" : "off");
        return new ExchangeServer(
                ServerConfig.of(dir, settings),
                new ShiftedClock(Shape.START_NS),
                Scenario.record(exchange -> workload.shape().setUpOneFirm(exchange, FIRM)));
    }
}
