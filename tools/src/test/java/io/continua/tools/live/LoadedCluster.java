package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.ExchangeException;
import io.continua.gateway.client.PriceLevels;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.Checkpoint;
import io.continua.journal.JournalFolder;
import io.continua.journal.Recovery;
import io.continua.schemas.Contracts;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import io.continua.tools.demo.LocalCluster;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.agrona.CloseHelper;

/** A cluster of real processes, with two firms that trade without pause and a subscriber. */
final class LoadedCluster implements AutoCloseable {
    static final long START_NS = Times.parse("2026-12-21T16:00:00+01:00");
    static final Map<String, String> SETTINGS = Map.of(
            "journal.segment.mib", "4",
            "snapshot.seconds", "20",
            "cluster.hash.seconds", "1",
            "session.silence.seconds", "120",
            "operator.messages.per.second", "1000000");

    final LocalCluster cluster;
    final Connection udp = Connection.udp();
    final List<LoadClient> firms = new ArrayList<>();
    FeedWitness feed;
    private int leader;

    LoadedCluster(Path root, int members) throws IOException {
        this(onLoopback(root, members));
    }

    LoadedCluster(LocalCluster cluster) {
        this.cluster = cluster;
    }

    static LocalCluster onLoopback(Path root, int members) throws IOException {
        return new LocalCluster(
                root, Collections.nCopies(members, "127.0.0.1"), SETTINGS, START_NS, member -> Cli.command()
                        .command());
    }

    /** Starts a new exchange, admits the firms and has them trade. */
    void open() throws IOException {
        cluster.launchAll();
        leader();
        send(LiveExchange.admission("A", "NORD") + LiveExchange.admission("B", "NORD"));
        logOn();
    }

    void logOn() throws IOException {
        feed = new FeedWitness(udp, cluster.feeds());
        for (String firm : List.of("A", "B")) {
            firms.add(new LoadClient(udp, cluster.gateways(), key(firm)));
        }
        runUntil("the feed", feed.market::isInSync);
        run(500);
    }

    Credentials key(String user) throws IOException {
        return Credentials.read(Keys.file(cluster.dir(leader), user));
    }

    List<String> send(String commands) throws IOException {
        return LiveExchange.send(udp, cluster.gateways(), key("staff"), commands);
    }

    /** Waits, trading, until every member that runs has joined. */
    int leader() {
        leader = cluster.awaitWhole(() -> runFor(Duration.ofMillis(50)));
        return leader;
    }

    int follower() {
        return leader() % cluster.members().size() + 1;
    }

    long answered() {
        return firms.stream().mapToLong(LoadClient::answered).sum();
    }

    /** Runs until each firm has had so many answers to requests that it has not yet sent. */
    void run(int answers) {
        long[] sent =
                firms.stream().mapToLong(firm -> firm.client.lastRequest()).toArray();
        runUntil("answers", () -> IntStream.range(0, sent.length)
                .allMatch(i -> firms.get(i).answered() >= sent[i] + answers));
    }

    void runFor(Duration duration) {
        long startNs = System.nanoTime();
        runUntil("time to pass", () -> System.nanoTime() - startNs > duration.toNanos());
    }

    void runUntil(String what, BooleanSupplier done) {
        try {
            LoadClient.runUntil(what, firms, () -> {
                if (feed != null) {
                    feed.poll();
                }
                return done.getAsBoolean();
            });
        } catch (AssertionError | ExchangeException e) {
            throw new AssertionError(cluster.survey() + cluster.logTails(), e);
        }
    }

    /** Kills the leader, and returns how many seconds passed until both firms had an answer to a new request. */
    double failOver() {
        int victim = leader();
        run(200);
        long killedNs = System.nanoTime();
        cluster.kill(victim);
        run(1);
        return (System.nanoTime() - killedNs) / 1e9;
    }

    /** Stops these members, which must be all that run, and holds each one's journal to all that the firms were told. */
    int audit(List<Integer> members) throws Exception {
        run(200);
        int last = leader();
        LoadClient.finish(firms);
        cluster.awaitLevel(feed::poll);
        checkBook();
        firms.forEach(LoadClient::close);
        cluster.awaitLevel(() -> {});
        Set<String> ends = new HashSet<>();
        int events = 0;
        for (int member : members.stream()
                .sorted(Comparator.comparing(number -> number == last))
                .toList()) {
            assertThat(cluster.stop(member)).as(cluster::logTails).isZero();
            events = 0;
            for (LoadClient firm : firms) {
                events += firm.audit(cluster.dir(member));
            }
            Checkpoint end = new Recovery(new JournalFolder(cluster.dir(member))).upTo(Long.MAX_VALUE);
            ends.add(end.tip().sequence() + " " + end.tip().checksum() + " "
                    + end.engine().stateHash());
        }
        assertThat(ends).hasSize(1);
        return events;
    }

    @Override
    public void close() {
        CloseHelper.quietCloseAll(firms);
        CloseHelper.quietCloseAll(feed, udp, cluster);
    }

    private void checkBook() throws IOException {
        JsonNode book = Scenarios.parse(send("book zone=NORD contract=" + Contracts.name(LiveExchange.CONTRACT))
                .get(0));
        for (Side side : List.of(Side.BUY, Side.SELL)) {
            long kw = book.get(side == Side.BUY ? "bids" : "asks")
                    .path(0)
                    .path(1)
                    .decimalValue()
                    .movePointRight(3)
                    .longValue();
            LiveExchange.await("the subscriber to have the engine's book", () -> {
                feed.poll();
                if (!feed.market.isInSync()) {
                    return false;
                }
                PriceLevels levels = feed.market
                        .contract(LiveExchange.CONTRACT)
                        .book(feed.market.directory().zones().id("NORD"))
                        .side(side);
                return (levels.size() == 0 ? 0 : levels.quantity(0)) == kw;
            });
        }
    }
}
