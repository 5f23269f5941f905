package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.aeron.Aeron;
import io.aeron.driver.MediaDriver;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.ExchangeClient;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.PriceLevels;
import io.continua.gateway.server.session.Keys;
import io.continua.schemas.Contracts;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.Side;
import io.continua.tools.Cli;
import io.continua.tools.Scenarios;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lateSubscriberGetsEachZonesBookAndKeepsItThroughARestart(boolean overUdp) throws IOException {
        try (LiveExchange exchange = new LiveExchange(dir, Map.of())) {
            exchange.logOn("A").order(1, Side.SELL, 500_000, 10_000);
            List<Integer> trades = new ArrayList<>();
            MarketListener listener = new MarketListener() {
                @Override
                public void onTrade(PublicTradeDecoder trade) {
                    trades.add(trade.qty());
                }
            };
            MarketData market = exchange.own(
                    overUdp
                            ? new MarketData(
                                    exchange.udp(),
                                    Endpoint.feed(exchange.endpoints().feed()),
                                    listener)
                            : new MarketData(exchange.ipc(), Endpoint.IPC, listener));
            LiveExchange.await(
                    "the books",
                    () -> market.poll() >= 0 && asks(market, "SICI").equals(List.of(150_000L)));
            assertThat(asks(market, "NORD")).containsExactly(500_000L);
            exchange.logOn("B").order(2, Side.BUY, 200_000, 10_000);
            LiveExchange.await(
                    "the full border",
                    () -> market.poll() >= 0
                            && asks(market, "NORD").equals(List.of(350_000L))
                            && asks(market, "SICI").isEmpty());
            assertThat(trades).containsExactly(150_000);
            exchange.kill();
            exchange.start();
            exchange.logOn("A").order(3, Side.SELL, 1_000, 10_000);
            LiveExchange.await(
                    "the books again",
                    () -> market.poll() >= 0 && asks(market, "NORD").equals(List.of(351_000L)));
        }
    }

    @Test
    void lateAndLossyMulticastSubscribersEndWithTheEnginesBooks() throws Exception {
        Cli.Outcome run = Cli.runUnshared(
                dir,
                "--net",
                "ip link set lo up; ip link add probe type bridge; nft list tables",
                Cli.java(List.of(), MulticastRun.class, dir));
        assertThat(run.status()).as(run.out() + run.err()).isZero();
    }

    @Test
    void exampleMarketMakerQuotesAndTradesWithTheClientLibraryAlone() throws Exception {
        String libraries = Stream.of(
                        ExchangeClient.class, Contracts.class, Aeron.class, MediaDriver.class, DirectBuffer.class)
                .map(type -> Path.of(URI.create(type.getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toString()))
                        .toString())
                .collect(Collectors.joining(File.pathSeparator));
        try (LiveExchange exchange = new LiveExchange(dir, Map.of())) {
            Path said = dir.resolve("maker.txt");
            Process maker = new ProcessBuilder(
                            Cli.command().command().get(0),
                            "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED",
                            "--add-opens=java.base/java.util.zip=ALL-UNNAMED",
                            "-cp",
                            libraries,
                            Scenarios.root()
                                    .resolve("examples/MarketMaker.java")
                                    .toString(),
                            exchange.endpoints().orders(),
                            exchange.endpoints().feed(),
                            Keys.file(exchange.dir, "A").toString(),
                            "UA",
                            "20261222-H12-QH45",
                            "100",
                            "150")
                    .redirectErrorStream(true)
                    .redirectOutput(said.toFile())
                    .start();
            try {
                MarketData market = exchange.own(new MarketData(exchange.ipc(), Endpoint.IPC, new MarketListener() {}));
                LiveExchange.await(
                        "a quote", () -> market.poll() >= 0 && (!maker.isAlive() || bestAsk(market) == 10_050));
                assertThat(maker.isAlive()).as(Files.readString(said)).isTrue();
                assertThat(exchange.logOn("B").order(1, Side.BUY, 1_000, 10_050))
                        .contains("fill 1 1 100.5");
                LiveExchange.await("a new quote", () -> market.poll() >= 0 && bestAsk(market) == 10_100);
                assertThat(said).content().contains("SELL 1000 kW at 100.50");
            } finally {
                maker.destroy();
                maker.waitFor();
            }
        }
    }

    private static int bestAsk(MarketData market) {
        return asks(market, "NORD").isEmpty()
                ? 0
                : market.contract(LiveExchange.CONTRACT)
                        .book(market.directory().zones().id("NORD"))
                        .asks()
                        .price(0);
    }

    private static List<Long> asks(MarketData market, String zone) {
        if (!market.isInSync()) {
            return List.of();
        }
        PriceLevels asks = market.contract(LiveExchange.CONTRACT)
                .book(market.directory().zones().id(zone))
                .asks();
        return IntStream.range(0, asks.size()).mapToObj(asks::quantity).toList();
    }
}
