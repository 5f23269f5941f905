package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.gateway.client.OrderWriter;
import io.continua.schemas.Contracts;
import io.continua.schemas.MessageCursor;
import io.continua.schemas.event.TradeDecoder;
import io.continua.schemas.type.Side;
import io.continua.tools.Scenarios;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The rules that the conformance cases do not reach. */
class XbidRulesTest {
    private static final String QH = "contract=20261222-H12-QH45";

    private final Scenarios market = new Scenarios();

    @BeforeEach
    void setUp() {
        market.run("""
                tick at=2026-12-21T16:00:00+01:00
                zone code=NORD
                zone code=SUD
                border from=NORD to=SUD mw=10
                """);
        for (String firm : List.of("A NORD", "B NORD", "C SUD", "D SUD")) {
            market.run(firm.replaceAll("(\\w+) (\\w+)", """
                    operator code=$1
                    unit code=U$1 operator=$1 zone=$2 kind=mixed
                    guarantee operator=$1 market=XBID eur=100000000
                    bookGuarantee operator=$1 eur=90000000
                    """));
        }
    }

    private List<String> order(String firm, int id, String rest) {
        return market.run("order operator=" + firm + " account=U" + firm + " id=" + id + " "
                + (rest.contains("contract") ? "" : QH + " ") + rest);
    }

    @Test
    void hibernatedOrderFreesItsRoomAndCoverAndWakesAtTheBack() {
        order("A", 1, "side=buy qty=5 price=100");
        order("B", 2, "side=buy qty=5 price=100");

        assertThat(market.run("""
                hibernate operator=A id=1
                residual account=UA day=2026-12-22 period=45
                exposure operator=A market=XBID
                wake operator=A id=1
                """))
                .containsExactly("hibernated A 1", "residual 800 800", "exposure 0 90000000", "woken A 1");
        market.run("border from=SUD to=NORD mw=10");
        assertThat(order("C", 3, "side=sell qty=1 price=100"))
                .containsExactly("accepted C 3", "flow SUD NORD 1", "trade 1 100 B 2 C 3");
    }

    @Test
    void wakingIsRefusedWhenTheRoomHasGoneAndTheOrderStaysParked() {
        order("A", 1, "side=sell qty=500 price=100");
        market.run("hibernate operator=A id=1");
        order("A", 2, "side=sell qty=400 price=100");

        assertThat(market.run("wake operator=A id=1\ncancel operator=A id=1"))
                .containsExactly("rejected A 1 INSUFFICIENT_MARGIN", "cancelled A 1 500 USER");
    }

    @Test
    void modificationThatDoesNotGrowIsStillRefusedOnceRoomIsNegative() {
        order("A", 1, "side=sell qty=50 price=100");

        assertThat(market.run("""
                margins unit=UA day=2026-12-22 up=30 down=0
                modify operator=A id=1 qty=50 price=101
                modify operator=A id=1 qty=30 price=101
                """)).containsExactly("rejected A 1 INSUFFICIENT_MARGIN", "modified A 1");
    }

    @Test
    void phaseClosesWithResultsForTheContractAndEachZone() {
        order("A", 1, "side=sell qty=4 price=100");
        order("A", 2, "side=sell qty=8 price=100.01");
        order("B", 3, "side=buy qty=4 price=110");
        order("C", 4, "side=buy qty=8 price=110");

        assertThat(market.run("tick at=2026-12-21T21:40:00+01:00"))
                .containsExactly(
                        "result 20261222-H12-QH45 1 100 100.01 100.01 3 3",
                        "result 20261222-H12-QH45 NORD 1 100 100.01 100.01 1 3",
                        "result 20261222-H12-QH45 SUD 1 100.01 100.01 100.01 2 0");
    }

    @Test
    void dayAheadMarginsServeLaterDaysByTheClock() {
        assertThat(market.run("""
                margins unit=UA day=2027-03-27 first=13 last=13 up=7 down=3 session=MGP
                residual account=UA day=2027-03-28 period=9
                residual account=UA day=2027-03-28 period=13
                residual account=UA day=2027-03-26 period=13
                """)).containsExactly("residual 7 3", "residual 800 800", "residual 800 800");
    }

    @Test
    void namedSessionsDecideWhichResultsCountWhateverTheLoadingOrder() {
        assertThat(market.run("""
                auctionResult unit=UA day=2026-12-22 side=sell qty=1 session=MI-A1
                margins unit=UA day=2026-12-22 up=100 down=0 session=MI-A1
                auctionResult unit=UA day=2026-12-22 side=sell qty=20 session=MGP
                residual account=UA day=2026-12-22 period=1
                """)).containsExactly("residual 99 1");
    }

    @Test
    void parametersChangeLimitsAtOnceAndTimetablesFromTheNextListedDay() {
        market.run("""
                parameter name=XBID_MAX_QUANTITY value=10
                parameter name=XBID_DEFAULT_MARGIN value=8.5
                parameter name=XBID_PHASE1_CLOSE value=17:00
                """);

        assertThat(order("A", 1, "side=buy qty=10.1 price=1")).containsExactly("rejected A 1 BAD_QUANTITY");
        assertThat(order("A", 1, "side=buy qty=8.6 price=1")).containsExactly("rejected A 1 INSUFFICIENT_MARGIN");
        assertThat(order("A", 1, "side=buy qty=8.5 price=1 at=2026-12-21T18:00:00+01:00"))
                .containsExactly("accepted A 1");
        assertThat(order("A", 2, "contract=20261223-H12 side=buy qty=1 price=1 at=2026-12-22T18:00:00+01:00"))
                .containsExactly("cancelled A 1 8.5 SESSION_END", "rejected A 2 NOT_TRADING");
    }

    @Test
    void limitOnOpenOrdersRefusesOnlyThoseThatCouldRest() {
        market.run("parameter name=MAX_OPEN_ORDERS value=1");
        order("A", 1, "side=sell qty=2 price=100");

        assertThat(order("B", 2, "side=buy qty=1 price=100")).containsExactly("rejected B 2 TOO_MANY_ORDERS");
        assertThat(order("B", 2, "side=buy qty=1 price=100 tif=IOC"))
                .containsExactly("accepted B 2", "trade 1 100 B 2 A 1");
    }

    @Test
    void finishedDayIsLetGoButItsDebtStays() {
        order("A", 1, "side=sell qty=4 price=100");
        order("B", 2, "side=buy qty=4 price=100");
        market.run("tick at=2026-12-24T23:59:59+01:00");

        assertThat(market.run("""
                position operator=B contract=20261222-H12-QH45
                position operator=B contract=20261222-H12-QH45 at=2026-12-25T00:00:00+01:00
                exposure operator=B market=XBID
                """)).containsExactly("position -4", "rejected B DAY_FINISHED", "exposure 100 90000000");
    }

    @Test
    void oneCommandCanCauseTensOfThousandsOfTrades() {
        market.run("border from=NORD to=SUD mw=0");
        for (String unit : List.of("UA", "UB", "UC", "UD")) {
            market.run("margins unit=" + unit + " day=2026-12-22 up=10000 down=10000");
        }
        for (int id = 1; id <= 2; id++) {
            order("A", id, "side=sell qty=999 price=10");
            order("C", id, "side=buy qty=999 price=20");
            order("D", id, "contract=20261222-H12 side=sell qty=999 price=10");
            order("B", id, "contract=20261222-H12 side=buy qty=999 price=20");
        }
        market.run("""
                capacity from=SUD to=NORD day=2026-12-22 first=46 last=48 mw=5000
                """);

        List<String> events = market.run("capacity from=NORD to=SUD day=2026-12-22 first=45 last=45 mw=0.1");

        assertThat(events.stream().filter(event -> event.startsWith("trade 0.1")))
                .hasSize(4 * 9_990);
    }

    @Test
    void restoredBookKeepsItsQueueAfterAModifyAndARefill() {
        order("A", 1, "side=sell qty=1 price=100");
        order("A", 2, "side=sell qty=2 price=100 peak=1");
        order("A", 3, "side=sell qty=1 price=100");
        market.run("modify operator=A id=1 qty=1 price=100");
        order("B", 4, "side=buy qty=1 price=100");
        OrderWriter writer = new OrderWriter();
        writer.order(5, Contracts.parse("20261222-H12-QH45"), 2, Side.BUY, 3_000, 10_000)
                .operatorId(2);
        List<Long> sellers = new ArrayList<>();
        for (MessageCursor event =
                        new MessageCursor().over(market.engine.copy().apply(market.engine.time(), writer.command()));
                event.next(); ) {
            if (event.templateId() == TradeDecoder.TEMPLATE_ID) {
                sellers.add(event.as(new TradeDecoder()).sellId());
            }
        }
        assertThat(sellers).containsExactly(3L, 1L, 2L);
    }

    @Test
    void swappingTwoEqualOrdersChangesTheStateHash() {
        XbidRulesTest other = new XbidRulesTest();
        other.setUp();
        order("A", 1, "side=buy qty=1 price=1");
        order("A", 2, "side=buy qty=1 price=1");
        other.order("A", 2, "side=buy qty=1 price=1");
        other.order("A", 1, "side=buy qty=1 price=1");

        assertThat(market.engine.stateHash()).isNotEqualTo(other.market.engine.stateHash());
    }
}
