package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Endpoint;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrashTest {
    private static final Map<String, String> SETTINGS =
            Map.of("journal.segment.mib", "1", "snapshot.seconds", "1", "operator.messages.per.second", "1000000");

    @TempDir
    Path dir;

    @Test
    void killedExchangeLosesAndDoublesNothing() throws Exception {
        killUnderLoad(3);
    }

    @Tag("soak")
    @Test
    void twoHundredKills() throws Exception {
        killUnderLoad(200);
    }

    private void killUnderLoad(int rounds) throws Exception {
        SplittableRandom random = new SplittableRandom(rounds);
        try (LiveExchange exchange = new LiveExchange(dir, SETTINGS)) {
            List<LoadClient> firms = List.of(
                    exchange.own(new LoadClient(exchange.ipc(), List.of(Endpoint.IPC), exchange.key("A"))),
                    exchange.own(new LoadClient(
                            exchange.udp(),
                            List.of(Endpoint.orders(exchange.endpoints().orders())),
                            exchange.key("B"))));
            for (int round = 0; round < rounds; round++) {
                LoadClient.run(firms, random.nextInt(200, 2_000));
                exchange.kill();
                exchange.launch();
                LoadClient.runUntil("the restart", firms, exchange::isReady);
            }
            LoadClient.run(firms, 200);
            LoadClient.finish(firms);
            assertThat(exchange.stop()).isZero();
            int events = 0;
            for (LoadClient firm : firms) {
                assertThat(firm.disconnections()).isGreaterThanOrEqualTo(rounds);
                events += firm.audit(exchange.dir);
            }
            Cli.Outcome verified = Cli.run(dir, "journal", "verify", exchange.dir);
            assertThat(verified.status()).as(verified.err()).isZero();
            System.out.printf(
                    "%d kills: %d orders, %d reported events, all in the journal once%n",
                    rounds, firms.stream().mapToLong(LoadClient::answered).sum(), events);
        }
    }

    @Test
    void clientThatDiesInMidStreamResumesFromWhatItHadHeard() throws Exception {
        try (LiveExchange exchange = new LiveExchange(dir, SETTINGS)) {
            List<Endpoint> gateway = List.of(Endpoint.IPC);
            LoadClient other = exchange.own(new LoadClient(exchange.ipc(), gateway, exchange.key("B")));
            LoadClient firm = exchange.own(new LoadClient(exchange.ipc(), gateway, exchange.key("A")));
            for (int death = 0; death < 3; death++) {
                LoadClient.run(List.of(firm, other), 1_500);
                // It is abandoned without a word, with orders under way, and its resting ones go on trading.
                firm.step();
                LoadClient.run(List.of(other), 1_500);
                firm = exchange.own(new LoadClient(
                        exchange.ipc(),
                        gateway,
                        exchange.key("A"),
                        ClientOptions.DEFAULT.resumingAfter(firm.client.sequence()),
                        firm.heard()));
            }
            LoadClient.run(List.of(firm, other), 100);
            LoadClient.finish(List.of(firm, other));
            assertThat(firm.audit(exchange.dir)).isGreaterThan(4_500);
        }
    }

    @Test
    void whatWasMissedDuringDowntimeHappensInOrderAndAClockThatStepsBackChangesNothing() throws Exception {
        try (LiveExchange exchange = new LiveExchange(dir, Map.of())) {
            String firm = """
                    energyAccount operator=@ code=E kind=injection priority=1 up=5 down=5
                    guarantee operator=@ market=MTE eur=10000000
                    order operator=@ id=1 contract=BL-Y-2027 qty=1 price=100 side=""";
            exchange.send(
                    "staff",
                    "controlPrice contract=BL-Y-2027 price=100\n" + firm.replace("@", "A") + "buy\n"
                            + firm.replace("@", "B") + "sell");
            TestClient buyer = exchange.logOn("A");
            buyer.order(2, Side.BUY, 100, 100);
            assertThat(exchange.stop()).isZero();
            exchange.startAt = "2027-01-05T16:00:00+01:00";
            exchange.start();
            assertThat(buyer.hear(9))
                    .map(event -> event.split(" ")[0])
                    .containsExactly(
                            "cancelled",
                            "cascade",
                            "cascade",
                            "cascade",
                            "cascade",
                            "cascade",
                            "cascade",
                            "cascade",
                            "delivery");
            exchange.kill();
            exchange.startAt = "2026-12-21T16:00:00+01:00";
            exchange.start();
            assertThat(exchange.logOn("B").order(2, Side.BUY, 100, 100)).containsExactly("rejected 2 NOT_TRADING");
            assertThat(exchange.log()).contains("from the snapshot");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "0"})
    void fullDiskRefusesOrdersOrElseStopsTheExchangeAndLosesNothing(String reserveMib) throws Exception {
        Path small = Files.createDirectory(dir.resolve("small"));
        Cli.Outcome full = Cli.runUnshared(
                dir,
                "--mount",
                "mount -t tmpfs -o size=24m none '" + small + "'",
                Cli.java(List.of(), FullDisk.class, dir, small, reserveMib));
        assertThat(full.status()).as(full.err()).isZero();
    }
}
