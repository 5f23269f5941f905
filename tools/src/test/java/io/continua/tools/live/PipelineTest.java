package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.gateway.client.Connection;
import io.continua.gateway.client.Credentials;
import io.continua.gateway.client.Endpoint;
import io.continua.gateway.client.MarketData;
import io.continua.gateway.client.MarketListener;
import io.continua.gateway.client.PriceLevels;
import io.continua.journal.JournalFolder;
import io.continua.journal.JournalReader;
import io.continua.schemas.command.NewOrderDecoder;
import io.continua.schemas.feed.PublicTradeDecoder;
import io.continua.schemas.type.Side;
import io.continua.tools.json.Times;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    @TempDir
    Path dir;

    private LiveExchange exchange;

    @AfterEach
    void stop() {
        exchange.close();
    }

    private void start(String profile) throws IOException {
        exchange = new LiveExchange(dir, Map.of("profile", profile));
    }

    @ParameterizedTest
    @ValueSource(strings = {"compact", "dedicated"})
    void firmsTradeOverIpcAndUdpAndEachHearsOnlyItsOwnSide(String profile) throws IOException {
        start(profile);
        exchange.admit("C", "NORD");
        TestClient seller = exchange.logOn("A");
        TestClient bystander = exchange.logOn("C");
        Connection udp = exchange.own(Connection.udp());
        TestClient buyer = exchange.own(new TestClient(
                udp, Endpoint.orders(exchange.server().endpoints().orders()), exchange.key("B")));

        assertThat(seller.order(1, Side.SELL, 5_000, 10_000)).containsExactly("accepted 1 5 100");
        assertThat(buyer.order(7, Side.BUY, 2_000, 10_100)).containsExactly("accepted 7 2 101", "fill 7 2 100");
        assertThat(seller.hear(1)).containsExactly("fill 1 2 100");
        bystander.writer.cancel(1);
        assertThat(bystander.ask(bystander.writer.command())).containsExactly("rejected 1 UNKNOWN_ORDER");
        assertThat(bystander.client.directory().accounts().codes()).containsExactly("UC");
    }

    @Test
    void orderIsInTheJournalWhenItIsAcknowledged() throws IOException {
        start("dedicated");
        TestClient firm = exchange.logOn("A");
        try (JournalReader journal = new JournalReader(new JournalFolder(dir))) {
            for (int id = 1; id <= 50; id++) {
                firm.order(id, Side.SELL, 100, 10_000);
                long lastJournalled = 0;
                while (journal.poll()) {
                    lastJournalled = journal.command().templateId() == NewOrderDecoder.TEMPLATE_ID
                            ? journal.command().as(new NewOrderDecoder()).id()
                            : 0;
                }
                assertThat(lastJournalled).isEqualTo(id);
            }
        }
    }

    @Test
    void malformedCommandIsRefusedWithItsCauseAndTheSessionGoesOn() throws IOException {
        start("compact");
        TestClient firm = exchange.logOn("A");
        firm.writer.order(1, LiveExchange.CONTRACT, firm.unit(), Side.NULL_VAL, 100, 100);

        assertThat(firm.ask(firm.writer.command())).containsExactly("refused MALFORMED: 'side' has no value 255");
        assertThat(firm.order(1, Side.BUY, 100, 100)).containsExactly("accepted 1 0.1 1");
    }

    @Test
    void wrongKeyIsRefused() throws IOException {
        start("compact");
        Credentials forged = new Credentials("A", new byte[Credentials.DIGEST_BYTES]);

        assertThatThrownBy(() -> new TestClient(exchange.ipc(), Endpoint.IPC, forged))
                .hasMessage("logged out: unknown user or wrong key");
    }

    @Test
    void firmCannotActForAnotherOrAsStaff() throws IOException {
        start("compact");
        TestClient other = exchange.logOn("B");
        TestClient firm = exchange.logOn("A");

        firm.writer.cancel(1).operatorId(other.client.identity().operator());
        assertThat(firm.ask(firm.writer.command())).singleElement().asString().startsWith("refused NOT_PERMITTED");
        firm.writer.order(1, LiveExchange.CONTRACT, other.unit(), Side.BUY, 100, 100);
        assertThat(firm.ask(firm.writer.command())).containsExactly("rejected 1 NOT_ENTITLED");
        assertThatThrownBy(() -> exchange.send("A", "halt market=XBID"))
                .hasMessageContaining("the role trader may not send halt");
    }

    @Test
    void clockAloneEndsAnOrderAtItsPhasesClose() throws IOException {
        start("compact");
        TestClient firm = exchange.logOn("A");
        firm.order(1, Side.BUY, 100, 100);

        exchange.clock.set(Times.parse("2026-12-21T21:40:00+01:00"));

        assertThat(firm.hear(1)).containsExactly("cancelled 1 0.1 SESSION_END");
    }

    @Test
    void restartedExchangeHasItsOrdersAndKeys() throws IOException {
        start("compact");
        exchange.logOn("A").order(1, Side.SELL, 5_000, 10_000);
        exchange.close();

        exchange.start();

        assertThat(exchange.logOn("B").order(2, Side.BUY, 1_000, 10_000))
                .containsExactly("accepted 2 1 100", "fill 2 1 100");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void lateSubscriberGetsEachZonesBookAndThenTrades(boolean overUdp) throws IOException {
        start("compact");
        TestClient seller = exchange.logOn("A");
        seller.order(1, Side.SELL, 500_000, 10_000);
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
                                exchange.own(Connection.udp()),
                                Endpoint.feed(exchange.server().endpoints().feed()),
                                listener)
                        : new MarketData(exchange.ipc(), Endpoint.IPC, listener));

        LiveExchange.await(
                "the books",
                () -> market.poll() >= 0
                        && market.isInSync()
                        && asks(market, "SICI").equals(List.of(150_000L)));
        assertThat(asks(market, "NORD")).containsExactly(500_000L);
        exchange.logOn("B").order(2, Side.BUY, 200_000, 10_000);

        LiveExchange.await(
                "the full border",
                () -> market.poll() >= 0 && asks(market, "SICI").isEmpty());
        assertThat(trades).containsExactly(150_000);
    }

    private static List<Long> asks(MarketData market, String zone) {
        PriceLevels asks = market.contract(LiveExchange.CONTRACT)
                .book(market.directory().zones().id(zone))
                .asks();
        return IntStream.range(0, asks.size()).mapToObj(asks::quantity).toList();
    }
}
