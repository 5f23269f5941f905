package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import io.continua.gateway.client.ClientOptions;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.server.session.Keys;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(strings = {"compact", "dedicated"})
    void firmsTradeOverIpcAndUdpAndEachHearsOnlyItsOwnSide(String profile) throws IOException {
        try (LiveExchange exchange = new LiveExchange(dir, Map.of("profile", profile))) {
            TestClient seller = exchange.logOn("A");
            TestClient buyer = exchange.own(new TestClient(
                    exchange.udp(),
                    Endpoint.orders(exchange.endpoints().orders()),
                    exchange.key("B"),
                    ClientOptions.DEFAULT));
            assertThat(seller.order(1, Side.SELL, 5_000, 10_000)).containsExactly("accepted 1 5 100");
            assertThat(buyer.order(7, Side.BUY, 2_000, 10_100)).containsExactly("accepted 7 2 101", "fill 7 2 100");
            assertThat(seller.hear(1)).containsExactly("fill 1 2 100");
            assertThat(seller.order(2, Side.NULL_VAL, 100, 100))
                    .containsExactly("refused MALFORMED: 'side' has no value 255");
            assertEachOrderIsJournalledWhenAcknowledged(exchange, seller);
        }
    }

    @Test
    void clockAloneEndsAnOrderAndALiveJournalCanBeFollowedAndBackedUp() throws Exception {
        try (LiveExchange exchange = new LiveExchange(dir, Map.of())) {
            Path followed = dir.resolve("followed.jsonl");
            Process follower = Cli.command("journal", "dump", exchange.dir, "--follow", "--operator", "A", "--order", 7)
                    .redirectOutput(followed.toFile())
                    .start();
            try {
                exchange.logOn("B").order(7, Side.BUY, 100, 100);
                TestClient firm = exchange.logOn("A");
                firm.order(7, Side.BUY, 100, 100);
                exchange.stop();
                exchange.startAt = "2026-12-21T21:39:57+01:00";
                exchange.start();
                assertThat(firm.hear(1)).containsExactly("cancelled 7 0.1 SESSION_END");
                LiveExchange.await(
                        "the follower", () -> contentOf(followed.toFile()).endsWith("SESSION_END\"}\n"));
                assertThat(Files.readAllLines(followed))
                        .hasSize(2)
                        .allMatch(line -> line.contains("\"operator\":\"A\""));
            } finally {
                follower.destroyForcibly();
            }
            assertThat(Cli.run(dir, "serve", "--dir", exchange.dir).err()).contains("in use by another writer");
            assertThat(Cli.run(dir, "journal", "backup", exchange.dir, "--to", dir.resolve("copy"))
                            .out())
                    .startsWith("Copied and checked");
            assertThat(dir.resolve("copy/master.key")).hasSameBinaryContentAs(exchange.dir.resolve("master.key"));
        }
    }

    /** Only Linux answers on all of 127.0.0.0/8. A packet to 127.0.0.2 comes from 127.0.0.1 there. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void sendAndWatchWorkOverUdpWhenTheExchangesAddressIsNotTheClients() throws Exception {
        try (LiveExchange exchange =
                new LiveExchange(dir, Map.of("orders.udp", "127.0.0.2:0", "feed.udp", "127.0.0.2:0"))) {
            exchange.logOn("A").order(1, Side.SELL, 5_000, 10_000);
            Path watched = dir.resolve("watched.txt");
            Process watch = Cli.command("watch", "--udp", exchange.endpoints().feed())
                    .redirectOutput(watched.toFile())
                    .start();
            try {
                LiveExchange.await("the book", () -> contentOf(watched.toFile()).contains("book"));
                Path order = Files.writeString(
                        dir.resolve("order.jsonl"),
                        Scenarios.json("order id=7 account=UB contract=20261222-H12-QH45 side=buy qty=5 price=101"));
                Cli.Outcome sent = Cli.run(
                        dir,
                        "send",
                        order,
                        "--udp",
                        exchange.endpoints().orders(),
                        "--key",
                        Keys.file(exchange.dir, "B"));
                assertThat(sent.out()).as(sent.err()).contains("accepted", "fill");
                LiveExchange.await(
                        "the emptied book",
                        () -> contentOf(watched.toFile()).lines().count() == 4);
                assertThat(Files.readAllLines(watched))
                        .map(line -> line.replaceAll("\\d\\d:[\\d:.]+", "")
                                .replaceAll(" +", " ")
                                .strip())
                        .containsExactly(
                                "In step with the exchange.",
                                "book 20261222-H12-QH45 bid ask 5.0 at 100.00",
                                "trade 20261222-H12-QH45 5.0 MW at 100.00 EUR/MWh",
                                "book 20261222-H12-QH45 bid ask");
            } finally {
                watch.destroyForcibly();
            }
        }
    }

    private static void assertEachOrderIsJournalledWhenAcknowledged(LiveExchange exchange, TestClient firm)
            throws IOException {
        try (JournalReader journal = new JournalReader(new JournalFolder(exchange.dir))) {
            for (int id = 10; id < 60; id++) {
                firm.order(id, Side.SELL, 100, 20_000);
                long last = 0;
                while (journal.poll()) {
                    last = journal.command().templateId() == NewOrderDecoder.TEMPLATE_ID
                            ? journal.command().as(new NewOrderDecoder()).id()
                            : last;
                }
                assertThat(last).isEqualTo(id);
            }
        }
    }
}
