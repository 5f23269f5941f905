package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.continua.tools.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of MPEG and MTE that the conformance cases and the naive model do not reach. */
class ForwardMarketsTest {
    private final Scenarios market = new Scenarios();

    @BeforeEach
    void setUp() {
        market.run("""
                tick at=2026-12-21T10:00:00+01:00
                controlPrice contract=BL-M-2027-01 price=100
                controlPrice contract=BL-2026-12-23 price=100
                """);
        for (String firm : List.of("A", "B")) {
            market.run("""
                    operator code=@ vatBuy=10
                    energyAccount operator=@ code=E@ kind=injection priority=1 up=10 down=10
                    bookMargin operator=@ day=2026-12-23 up=10 down=10
                    guarantee operator=@ market=MPEG eur=100000
                    guarantee operator=@ market=MTE eur=2000000
                    """.replace("@", firm));
        }
    }

    private void trade(String contract, int mw, int price) {
        String rest = " id=1 contract=" + contract + " qty=" + mw + " price=" + price;
        assertThat(market.run("order operator=A side=sell" + rest + "\norder operator=B side=buy" + rest))
                .last()
                .asString()
                .startsWith("trade");
    }

    /** Each test also checks that its state can be saved and restored. */
    @AfterEach
    void stateSurvivesARestore() {
        assertThat(market.engine.copy().stateHash()).isEqualTo(market.engine.stateHash());
    }

    @Test
    void listsTheSixteenContractsThatGmeDidOn30August2021() {
        JsonNode listed = Scenarios.parse(new Scenarios()
                .lines(List.of(Scenarios.json("listed market=MTE at=2021-08-30T10:00:00+02:00")))
                .get(0));
        assertThat(listed.get("contracts"))
                .extracting(JsonNode::asText)
                .containsExactlyInAnyOrderElementsOf(Stream.of(
                                "M-2021-09",
                                "M-2021-10",
                                "M-2021-11",
                                "Q-2021-04",
                                "Q-2022-01",
                                "Q-2022-02",
                                "Q-2022-03",
                                "Y-2022")
                        .flatMap(name -> Stream.of("BL-" + name, "PL-" + name))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"BL-Q-2021-04, 2209", "PL-Q-2021-04, 792", "BL-Q-2022-01, 2159", "BL-Y-2022, 8760"})
    void contractDeliversInEachOfItsHours(String contract, int hours) {
        Scenarios then = new Scenarios();
        then.run("controlPrice contract=" + contract + " price=100 at=2021-08-30T10:00:00+02:00");
        for (String side : List.of("buy", "sell")) {
            then.run("""
                    operator code=@
                    energyAccount operator=@ code=E kind=injection priority=1 up=1 down=1
                    guarantee operator=@ market=MTE eur=1000000
                    order operator=@ id=1 side=@ qty=1 price=100 contract=""".replace("@", side) + contract);
        }
        assertThat(then.run("tick at=2021-08-30T14:00:00+02:00"))
                .contains("result " + contract + " 1 100 100 100 " + hours + " " + hours);
    }

    @Test
    void differentialIsRevaluedOnceAllItsHoursHaveTheirPun() {
        trade("BL-2026-12-23", 10, 2);
        assertThat(market.run("""
                pun day=2026-12-23 last=95 price=400
                exposure operator=B market=MPEG
                pun day=2026-12-23 first=96 price=496.000096
                """))
                .containsExactly(
                        "meanPun PL-2026-12-23 400",
                        "exposure 26928 97000",
                        "meanPun BL-2026-12-23 401.000001",
                        "marginCall B MPEG 106392 97000");
    }

    @Test
    void paidMonthIsNotRevalued() {
        trade("BL-2026-12-23", 10, 2);
        market.run(
                "settled operator=B market=MPEG day=2026-12-23 at=2027-01-02T00:00:00+01:00\npun day=2026-12-23 price=400");
        assertThat(market.run("exposure operator=B market=MPEG")).containsExactly("exposure 0 97000");
    }

    @Test
    void mpegEnergyThatNoLongerFitsIsReportedOnce() {
        trade("BL-2026-12-23", 10, 0);
        market.run("energyAccount operator=A code=EA kind=injection priority=1 up=7.5 down=0");
        assertThat(market.run("tick at=2026-12-21T17:00:00+01:00"))
                .contains("delivery A MPEG 2026-12-23 EA 180 0", "unregistered A 2026-12-23 60 0");
        assertThat(market.run("tick at=2026-12-22T09:00:00+01:00")).isEmpty();
    }

    @Test
    void marginCallComesEachTimeThatTheGapGrows() {
        trade("BL-M-2027-01", 10, 100);
        assertThat(market.run("""
                controlPrice contract=BL-M-2027-01 price=300
                controlPrice contract=BL-M-2027-01 price=290
                controlPrice contract=BL-M-2027-01 price=291
                """))
                .containsExactly("marginCall A MTE 2250600 1800000", "marginCall A MTE 2158530 1800000");
    }

    @Test
    void otcHalvesTradeOffTheBookAndLeaveTheSessionsPricesAlone() {
        assertThat(market.run("""
                otc operator=A id=1 contract=BL-M-2027-01 counterparty=B side=sell qty=2 price=104
                otc operator=B id=1 contract=BL-M-2027-01 counterparty=A side=buy qty=3 price=104
                book contract=BL-M-2027-01
                otc operator=B id=2 contract=BL-M-2027-01 counterparty=A side=buy qty=2 price=104
                position operator=A contract=BL-M-2027-01
                tick at=2026-12-21T17:30:00+01:00
                """))
                .containsExactly(
                        "otcWaiting A BL-M-2027-01 1 B 2 104 sell",
                        "otcWaiting B BL-M-2027-01 1 A 3 104 buy",
                        "book [] []",
                        "trade 2 104 B 2 A 1",
                        "position 2",
                        "otcEnded B BL-M-2027-01 1 NOT_TRADING");
    }

    @Test
    void waitingOtcHalfIsCheckedAgainWhenTheOtherComes() {
        assertThat(market.run("""
                otc operator=A id=1 contract=BL-M-2027-01 counterparty=B side=sell qty=2 price=100
                guarantee operator=A market=MTE eur=0
                otc operator=B id=1 contract=BL-M-2027-01 counterparty=A side=buy qty=2 price=100
                otc operator=B id=2 contract=BL-M-2027-01 counterparty=B side=buy qty=2 price=100
                withdrawOtc operator=A id=1
                """))
                .containsSubsequence(
                        "otcEnded A BL-M-2027-01 1 INSUFFICIENT_GUARANTEE",
                        "otcWaiting B BL-M-2027-01 1 A 2 100 buy",
                        "rejected B 2 BAD_ORDER",
                        "rejected A 1 UNKNOWN_ORDER");
    }

    @Test
    void earlyDeliveryLeavesOnlyLaterTradesForTheUsualTime() {
        trade("BL-M-2027-01", 4, 100);
        assertThat(
                        market.run(
                                "deliverEarly operator=B month=2027-01\nexposure operator=B market=MTE\ndeliverEarly operator=B month=2027-04"))
                .containsExactly(
                        "delivery B MTE 2027-01 EB 0 2976", "exposure 327360 1800000", "rejected B NOT_TRADING");
        trade("BL-M-2027-01", 7, 100);
        assertThat(market.run("tick at=2026-12-29T14:00:00+01:00"))
                .containsSubsequence(
                        "delivery A MTE 2027-01 EA 7440 0",
                        "undelivered A 2027-01 744 1488",
                        "delivery B MTE 2027-01 EB 0 4464",
                        "undelivered B 2027-01 744 1488");
    }

    @Test
    void earlyDeliveryThatCannotBeCoveredChangesNothing() {
        trade("BL-M-2027-01", 30, 100);
        String before = market.engine.stateHash();
        assertThat(market.run("deliverEarly operator=B month=2027-01"))
                .containsExactly("rejected B INSUFFICIENT_GUARANTEE");
        assertThat(market.engine.stateHash()).isEqualTo(before);
    }

    @Test
    void undeliveredEnergyIsClosedAtThePunOnceTheMonthHasEnded() {
        trade("BL-M-2027-01", 1, 100);
        market.run("suspendFromPce operator=A");
        assertThat(market.run("tick at=2026-12-29T14:00:00+01:00\nexposure operator=A market=MTE"))
                .contains("undelivered A 2027-01 744 1488", "exposure 20088 1800000");
        for (int day = 1; day <= 31; day++) {
            assertThat(market.run("pun day=2027-01-%02d price=%d".formatted(day, day == 1 ? 141 : 110)))
                    .isEmpty();
        }
        // 744 MWh sold at 100 are bought back at 111, with VAT.
        assertThat(market.run("exposure operator=A market=MTE at=2027-02-01T00:00:00+01:00"))
                .endsWith("closingTrade A 2027-01 buy 744 111", "exposure 16442.4 1800000");
    }

    @Test
    void allotmentsStayWithinWhatIsLodgedAndShrinkWithIt() {
        trade("BL-M-2027-01", 10, 100);
        assertThat(market.run("""
                instrument operator=B code=DEPOSIT kind=cash eur=210000
                instrument operator=B code=BANK kind=bank eur=2100000 lastDay=2026-12-22
                instrument operator=B code=DEPOSIT kind=cash eur=210000
                allot operator=B market=XBID eur=210000.01
                allot operator=A market=XBID eur=1
                """))
                .containsExactly(
                        "rejected B INSUFFICIENT_GUARANTEE",
                        "rejected B INSUFFICIENT_GUARANTEE",
                        "rejected A INSUFFICIENT_GUARANTEE");
        assertThat(market.run("tick at=2026-12-23T00:00:00+01:00"))
                .containsSubsequence(
                        "instrumentExpired B BANK 2100000",
                        "allotmentCut B MPEG 10000 9700",
                        "allotmentCut B MTE 200000 180000",
                        "marginCall B MTE 204600 180000");
    }

    @Test
    void holidayThatPutsALastDayInThePastDelaysDeliveryButNeverSkipsIt() {
        trade("BL-M-2027-01", 1, 100);
        market.run("tick at=2026-12-29T08:00:00+01:00\nholiday calendar=MTE day=2026-12-29 closed=true");
        assertThat(market.run("listed market=MTE at=2026-12-29T15:00:00+01:00")).containsExactly("listed []");
        assertThat(market.run("tick at=2026-12-30T17:30:00+01:00")).contains("delivery A MTE 2027-01 EA 744 0");
    }

    @Test
    void exposureTooLargeToWorkOutIsBeyondAnyCover() {
        market.run("""
                parameter name=MTE_MAX_QUANTITY value=10000
                controlPrice contract=BL-Y-2027 price=0.01
                guarantee operator=A market=MTE eur=1000000000000
                """);
        String order = "order operator=A contract=BL-Y-2027 side=sell qty=10000 price=0.01 id=";
        market.run(IntStream.rangeClosed(1, 100).mapToObj(id -> order + id).collect(Collectors.joining("\n")));
        assertThat(market.run("controlPrice contract=BL-Y-2027 price=40000"))
                .singleElement()
                .asString()
                .startsWith("marginCall A MTE 5764607523034.23");
        assertThat(market.run(order + 101)).containsExactly("rejected A 101 INSUFFICIENT_GUARANTEE");
    }

    @Test
    void exampleFollowsAYearThroughItsCascadeToDelivery() throws IOException {
        List<String> events =
                new Scenarios().lines(Files.readAllLines(Scenarios.root().resolve("examples/year-to-delivery.jsonl")));
        assertThat(events)
                .map(event -> Scenarios.parse(event).get("event").asText())
                .containsSubsequence("trade", "cascade", "delivery", "undelivered", "cascade", "delivery")
                .doesNotContain("rejected");
    }
}
