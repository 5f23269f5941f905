package io.continua.tools.demo;

import io.continua.engine.Engine;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.journal.Recovery;
import io.continua.journal.Replay;
import io.continua.schemas.Units;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.agrona.CloseHelper;

/** A cluster of processes, whose leader is killed midway. */
final class ClusterSite implements Site {
    private final PrintStream out;
    private final LocalCluster cluster;
    private final Connection connection;
    private final List<Integer> survivors;
    private int leader;

    ClusterSite(Path dir, int members, long startNs, PrintStream out) throws IOException {
        this.out = out;
        out.println("Starting a cluster of " + members + " processes.");
        // Several compilers at once would starve a small machine.
        this.cluster = LocalCluster.start(dir, members, Map.of(), startNs, "-XX:TieredStopAtLevel=1");
        this.connection = Connection.udp();
        this.survivors = new ArrayList<>(cluster.members());
        this.leader = cluster.awaitWhole(() -> {});
    }

    @Override
    public Connection connection() {
        return connection;
    }

    @Override
    public List<Endpoint> gateways() {
        return cluster.gateways();
    }

    @Override
    public List<Endpoint> feeds() {
        return cluster.feeds();
    }

    @Override
    public List<String> monitors() {
        return cluster.monitors();
    }

    @Override
    public Credentials key(String user) throws IOException {
        return Credentials.read(Keys.file(cluster.dir(leader), user));
    }

    @Override
    public String path() {
        return "over UDP and synced to a majority's disks";
    }

    @Override
    public void midway(TradingFloor floor) {
        leader = cluster.awaitWhole(floor::poll);
        out.printf("%nKilling the leader, member %d, with orders under way.%n", leader);
        floor.sendOneEach();
        long killedNs = System.nanoTime();
        cluster.kill(leader);
        survivors.remove((Integer) leader);
        floor.sendOneEach();
        floor.awaitAnswers();
        double seconds = (System.nanoTime() - killedNs) / 1e9;
        leader = cluster.awaitWhole(floor::poll);
        out.printf(Locale.ROOT, "Member %d leads. Every firm was trading again after %.1f s.%n%n", leader, seconds);
    }

    @Override
    public boolean stopAndCheck(List<SimulatedTrader> traders) throws IOException {
        cluster.awaitLevel(() -> {});
        // The leader stops last, so that no other is elected.
        survivors.stream()
                .sorted(Comparator.comparing(member -> member == leader))
                .forEach(cluster::stop);
        out.printf(
                Locale.ROOT,
                "%nThe firms had %,d requests acknowledged. Each survivor's journal, replayed:%n",
                traders.stream().mapToLong(SimulatedTrader::acknowledged).sum());
        Set<String> hashes = new HashSet<>();
        boolean allOnce = true;
        for (int member : survivors) {
            JournalFolder folder = new JournalFolder(cluster.dir(member));
            Engine engine = new Engine();
            try (JournalReader journal = new JournalReader(folder)) {
                Replay.toEnd(journal, engine);
            }
            boolean once = hasEachOnce(folder, traders);
            allOnce &= once;
            hashes.add(engine.stateHash());
            // A clean stop has saved the live state.
            hashes.add(new Recovery(folder).upTo(Long.MAX_VALUE).engine().stateHash());
            out.printf(
                    "  member %d: %s; state %s%n",
                    member, once ? "each is there once" : "SOME ARE LOST OR DOUBLED", engine.stateHash());
        }
        out.println(
                hashes.size() == 1
                        ? "The survivors' states are equal, and the replay matches."
                        : "The states are NOT equal.");
        return allOnce && hashes.size() == 1;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(connection, cluster);
    }

    private static boolean hasEachOnce(JournalFolder folder, List<SimulatedTrader> traders) throws IOException {
        Map<Integer, Long> counts = new HashMap<>();
        try (JournalReader journal = new JournalReader(folder)) {
            while (journal.next()) {
                if (journal.user() != Units.NO_ID && journal.request() != counts.merge(journal.user(), 1L, Long::sum)) {
                    return false;
                }
            }
        }
        return traders.stream().allMatch(trader -> counts.getOrDefault(trader.user(), 0L) == trader.acknowledged());
    }
}
