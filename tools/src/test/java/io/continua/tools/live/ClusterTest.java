package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.cluster.Status;
import io.continua.gateway.server.Endpoints;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.type.MemberRole;
import io.continua.tools.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.agrona.IoUtil;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterTest {
    private static final List<Integer> THREE = List.of(1, 2, 3);

    @TempDir
    Path dir;

    @Test
    void tradingAndTheFeedCarryOnWhenTheLeaderIsKilledAndItRejoinsAsAFollower() throws Exception {
        failOver(3, 1);
    }

    @Tag("soak")
    @Test
    void fiftyFailovers() throws Exception {
        failOver(3, 50);
    }

    @Tag("soak")
    @Test
    void fiveMembersOutliveTwoLeaders() throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 5)) {
            exchange.open();
            List<Integer> left = new ArrayList<>(exchange.cluster.members());
            for (int death = 0; death < 2; death++) {
                left.remove((Integer) exchange.leader());
                exchange.failOver();
            }
            assertThat(exchange.audit(left)).isPositive();
            assertThat(exchange.feed.gaps).isZero();
        }
    }

    @Tag("soak")
    @Test
    void killedFollowerDisturbsNobodyAndRejoinsEvenWithAnEmptyDisk() throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            exchange.open();
            exchange.runUntil(
                    "a snapshot", () -> Files.exists(exchange.cluster.dir(1).resolve("snapshots")));
            for (boolean empty : List.of(false, true)) {
                int follower = exchange.follower();
                exchange.cluster.kill(follower);
                exchange.run(2_000);
                if (empty) {
                    IoUtil.delete(exchange.cluster.dir(follower).toFile(), false);
                }
                exchange.cluster.launch(follower);
            }
            assertThat(exchange.audit(THREE)).isPositive();
            assertThat(exchange.feed.gaps).isZero();
        }
    }

    @Tag("soak")
    @ParameterizedTest
    @ValueSource(ints = {0, 15})
    void pausedLeaderIsReplacedAndFollowsWhenItResumes(int moreSeconds) throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            exchange.open();
            int paused = exchange.leader();
            signal("STOP", exchange.cluster.process(paused));
            exchange.run(1_000);
            exchange.runFor(Duration.ofSeconds(moreSeconds));
            signal("CONT", exchange.cluster.process(paused));
            assertThat(exchange.leader()).isNotEqualTo(paused);
            assertThat(exchange.audit(THREE)).isPositive();
            assertThat(exchange.feed.gaps).isZero();
        }
    }

    @Tag("soak")
    @Test
    void wholeClusterRestartsAfterAKillAndAfterACleanStop() throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            exchange.open();
            exchange.runUntil(
                    "a snapshot", () -> Files.exists(exchange.cluster.dir(1).resolve("snapshots")));
            for (int round = 0; round < 4; round++) {
                THREE.forEach(round % 2 == 0 ? exchange.cluster::kill : exchange.cluster::stop);
                exchange.cluster.launchAll();
                exchange.run(1_000);
                exchange.leader();
            }
            assertThat(exchange.audit(THREE)).isPositive();
        }
    }

    @Tag("soak")
    @Test
    void minorityNeverTrades() throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            exchange.open();
            int leader = exchange.leader();
            List<Integer> followers =
                    THREE.stream().filter(member -> member != leader).toList();
            followers.forEach(exchange.cluster::kill);
            long sent = exchange.firms.stream()
                    .mapToLong(firm -> firm.client.lastRequest())
                    .sum();
            exchange.runFor(Duration.ofSeconds(10));
            assertThat(exchange.answered()).isLessThanOrEqualTo(sent);

            exchange.cluster.launch(followers.get(0));
            assertThat(exchange.audit(List.of(leader, followers.get(0)))).isPositive();
        }
    }

    @Tag("soak")
    @Test
    void leaderThatIsCutOffTradesNothingAndRejoinsWhenTheCutHeals() throws Exception {
        Cli.Outcome run = Cli.runUnshared(
                dir,
                "--net",
                "ip link set lo up; ip link add probe type bridge; nft list tables",
                Cli.java(List.of(), PartitionRun.class, dir));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Tag("soak")
    @Test
    void singleNodesStateMovesIntoACluster() throws Exception {
        Path single = tradedAlone("single", 10_000);
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            for (int member : THREE) {
                backUp(single, exchange.cluster.dir(member));
            }
            Keys.copyMaster(single, dir);
            exchange.cluster.launchAll();
            int follower = exchange.follower();
            assertThat(exchange.send("book zone=NORD contract=20261222-H20").get(0))
                    .contains("[[100,1]]");

            // The log does not reach back to the start, so an empty member must say what it needs.
            exchange.cluster.kill(follower);
            IoUtil.delete(exchange.cluster.dir(follower).toFile(), false);
            exchange.cluster.launch(follower);
            assertThat(exchange.cluster.process(follower).waitFor()).isOne();
            assertThat(exchange.cluster.log(follower)).content().contains("journal backup");

            IoUtil.delete(exchange.cluster.dir(follower).toFile(), false);
            backUp(exchange.cluster.dir(follower % 3 + 1), exchange.cluster.dir(follower));
            exchange.cluster.launch(follower);
            exchange.leader();
            exchange.logOn();
            assertThat(exchange.audit(THREE)).isPositive();
        }
    }

    @Tag("soak")
    @Test
    void memberWhoseStateDiffersStopsAndTheOthersGoOn() throws Exception {
        Path right = tradedAlone("right", 10_000);
        Path wrong = tradedAlone("wrong", 10_001);
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            Keys.copyMaster(right, wrong);
            Keys.copyMaster(right, dir);
            for (int member : THREE) {
                backUp(member == 3 ? wrong : right, exchange.cluster.dir(member));
            }
            exchange.cluster.launch(1);
            exchange.cluster.launch(2);
            exchange.leader();
            exchange.logOn();
            exchange.cluster.launch(3);
            exchange.runUntil(
                    "the third to stop", () -> !exchange.cluster.process(3).isAlive());
            assertThat(exchange.cluster.log(3)).content().contains("differs, and no majority shares it");
            assertThat(exchange.cluster.stop(3)).isOne();
            exchange.runFor(Duration.ofSeconds(12));
            assertThat(exchange.audit(List.of(1, 2))).isPositive();
        }
    }

    @Tag("soak")
    @Test
    void memberWithAnotherKeyIsNotAdmitted() throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, 3)) {
            Keys.makeMaster(exchange.cluster.dir(2));
            exchange.cluster.launch(1);
            exchange.cluster.launch(2);
            LiveExchange.await(
                    "the complaint", () -> exchange.cluster.logTails().contains("has another master.key"));
            assertThat(exchange.cluster.survey()).extracting(Status::role).isSubsetOf(MemberRole.STARTING);
            assertThat(exchange.cluster.dir(2).resolve("cluster")).doesNotExist();
        }
    }

    private void failOver(int members, int rounds) throws Exception {
        try (LoadedCluster exchange = new LoadedCluster(dir, members)) {
            exchange.open();
            List<Double> seconds = new ArrayList<>();
            for (int round = 0; round < rounds; round++) {
                int victim = exchange.leader();
                seconds.add(exchange.failOver());
                exchange.cluster.launch(victim);
            }
            exchange.leader();
            Cli.Outcome status =
                    Cli.run(dir, "cluster", "status", "--dir", dir, "--config", exchange.cluster.configFile());
            assertThat(status.out()).contains("leader", "follower");
            assertThat(Endpoints.read(exchange.cluster.dir(1)).members().feeds())
                    .hasSize(members);

            int events = exchange.audit(exchange.cluster.members());
            assertThat(exchange.firms).allMatch(firm -> firm.disconnections() >= rounds);
            assertThat(exchange.feed.gaps).isZero();
            assertThat(exchange.feed.trades).isPositive();
            assertThat(exchange.feed.compared).isPositive();
            Collections.sort(seconds);
            System.out.printf(
                    "%d failovers: %d orders and %d reported events, in every journal once; %d trades on the feed with no gap;"
                            + " trading was back in %.2f s at least, %.2f at the median and %.2f at most%n",
                    rounds,
                    exchange.answered(),
                    events,
                    exchange.feed.trades,
                    seconds.get(0),
                    seconds.get(rounds / 2),
                    seconds.get(rounds - 1));
        }
    }

    /** The folder of a single node that has one resting order, of a third firm. */
    private Path tradedAlone(String name, int cents) throws IOException {
        try (LiveExchange alone = new LiveExchange(Files.createDirectory(dir.resolve(name)), Map.of())) {
            alone.send(
                    "staff",
                    LiveExchange.admission("C", "NORD")
                            + "order operator=C account=UC id=1 contract=20261222-H20 side=buy qty=1 price="
                            + cents / 100.0);
            assertThat(alone.stop()).isZero();
            return alone.dir;
        }
    }

    private void backUp(Path from, Path to) throws Exception {
        assertThat(Cli.run(dir, "journal", "backup", from, "--to", to).status()).isZero();
    }

    private static void signal(String name, Process process) throws Exception {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
    }
}
