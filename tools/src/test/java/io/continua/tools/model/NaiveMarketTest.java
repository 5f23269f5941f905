package io.continua.tools.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NaiveMarketTest {
    private static final String CONTRACT = "'contract':'20261222-H12-QH45'";

    private final NaiveMarket market = new NaiveMarket();

    static List<String> cases() throws IOException, URISyntaxException {
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".expected.jsonl"))
                    .map(name -> name.replace(".expected.jsonl", ""))
                    .sorted()
                    .toList();
        }
    }

    @BeforeEach
    void openMarket() {
        apply("'cmd':'zone','code':'NORD','at':'2026-12-21T16:00:00+01:00'");
        apply("'cmd':'operator','code':'A'");
        apply("'cmd':'unit','code':'U','operator':'A','zone':'NORD','kind':'mixed'");
        apply("'cmd':'unit','code':'V','operator':'A','zone':'NORD','kind':'mixed'");
        apply("'cmd':'guarantee','operator':'A','market':'XBID','eur':10000");
        apply("'cmd':'bookGuarantee','operator':'A','eur':5000");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void passesConformanceCase(String name) throws IOException, URISyntaxException {
        List<String> scenario = Files.readAllLines(folder().resolve(name + ".jsonl"));
        List<JsonNode> expected = ExpectedEvents.parse(Files.readAllLines(folder().resolve(name + ".expected.jsonl")));

        assertThat(ExpectedEvents.firstDifference(scenario, expected, NaiveMarket.run(scenario)))
                .isEmpty();
    }

    @Test
    void parkedOrderFreesItsMarginAndTradesWhenWoken() {
        order(1, "U", "sell", 10, 50);
        assertThat(apply("'cmd':'hibernate','operator':'A','id':1")).containsExactly("hibernated operator='A' id=1");
        assertThat(residual("2026-12-22", 45)).containsExactly("residual up=800 down=800");
        assertThat(order(2, "V", "buy", 4, 60)).containsExactly("accepted operator='A' id=2");

        assertThat(apply("'cmd':'wake','operator':'A','id':1"))
                .containsExactly(
                        "trade contract='20261222-H12-QH45' qty=4 price=60 buyer='A' buyId=2 seller='A' sellId=1",
                        "woken operator='A' id=1");
    }

    @Test
    void parkedOrderMeetsItsMarginOnlyWhenWoken() {
        order(1, "U", "sell", 10, 50);
        apply("'cmd':'hibernate','operator':'A','id':1");

        assertThat(apply("'cmd':'modify','operator':'A','id':1,'qty':900,'price':50"))
                .containsExactly("modified operator='A' id=1");
        assertThat(apply("'cmd':'wake','operator':'A','id':1"))
                .containsExactly("rejected operator='A' id=1 reason='INSUFFICIENT_MARGIN'");
        assertThat(apply("'cmd':'tick','at':'2026-12-21T21:40:00+01:00'"))
                .containsExactly("cancelled operator='A' id=1 qty=900 reason='SESSION_END'");
    }

    @Test
    void namedSessionsDecideInsteadOfLoadingOrder() {
        apply("'cmd':'auctionResult','unit':'U','day':'2026-12-22','side':'sell','qty':1,'session':'MI-A1'");
        apply("'cmd':'auctionResult','unit':'U','day':'2026-12-22','side':'sell','qty':2");
        apply("'cmd':'margins','unit':'U','day':'2026-12-22','up':50,'down':50,'session':'MI-A1'");
        apply("'cmd':'auctionResult','unit':'U','day':'2026-12-22','side':'sell','qty':4,'session':'MGP'");
        apply("'cmd':'auctionResult','unit':'U','day':'2026-12-22','side':'sell','qty':8");

        assertThat(residual("2026-12-22", 45)).containsExactly("residual up=41 down=59");
    }

    @Test
    void dayAheadMarginsServeLaterDaysByClockTime() {
        apply("'cmd':'margins','unit':'U','day':'2027-03-27','first':13,'last':13,'up':7,'down':3,'session':'MGP'");

        assertThat(residual("2027-03-28", 9)).containsExactly("residual up=7 down=3");
        assertThat(residual("2027-03-28", 13)).containsExactly("residual up=800 down=800");
        assertThat(residual("2027-03-26", 13)).containsExactly("residual up=800 down=800");
    }

    private List<String> order(int id, String account, String side, int qty, int price) {
        return apply("'cmd':'order','operator':'A','id':%d,%s,'account':'%s','side':'%s','qty':%d,'price':%d"
                .formatted(id, CONTRACT, account, side, qty, price));
    }

    private List<String> residual(String day, int period) {
        return apply("'cmd':'residual','account':'U','day':'" + day + "','period':" + period);
    }

    private List<String> apply(String fields) {
        List<ObjectNode> events = market.apply(Json.parse("{" + fields.replace('\'', '"') + "}"));
        return ExpectedEvents.normalise(events).stream()
                .map(event -> event.replace('"', '\''))
                .toList();
    }

    private static Path folder() throws URISyntaxException {
        return Path.of(NaiveMarketTest.class.getResource("/conformance").toURI());
    }
}
