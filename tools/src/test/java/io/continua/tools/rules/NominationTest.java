package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.continua.tools.Scenarios;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NominationTest {
    private static final String QUARTER = " day=2026-12-22 first=45 last=45 ";
    private static final String CLOSE = "tick at=2026-12-22T10:03:00+01:00";

    private final Scenarios market = new Scenarios();

    @BeforeEach
    void setUp() {
        market.run("""
                zone code=NORD at=2026-12-21T17:30:00+01:00
                operator code=A
                operator code=B
                operator code=C
                unit code=LOAD operator=C zone=NORD kind=withdrawal
                guarantee operator=C market=XBID eur=1000000
                bookGuarantee operator=C eur=900000
                """);
        market.withProgrammes = true;
    }

    @AfterEach
    void stateSurvivesARestore() {
        assertThat(market.engine.copy().stateHash()).isEqualTo(market.engine.stateHash());
    }

    private void unit(String code, String dispatch, String nomination) {
        market.run("unit operator=A zone=NORD kind=mixed code=" + code + "\ndispatch unit=" + code + " unitClass="
                + dispatch);
        if (!nomination.isEmpty()) {
            assertThat(market.run("nominate operator=A unit=" + code + QUARTER + "mw=" + nomination))
                    .isEmpty();
        }
    }

    private void sell(String unit, int mw) {
        market.run("auctionResult unit=" + unit + QUARTER + "side=sell qty=" + mw);
    }

    private List<String> order(String operator, String account, String rest) {
        return market.run("order id=1 contract=20261222-H12-QH45 price=50 operator=" + operator + " account=" + account
                + " " + rest);
    }

    @ParameterizedTest
    @CsvSource({"70, 0 0 22.5 7.5 70, 0", "40, 10 5 30 10 40, 5"})
    void excessIsCutClassByClassAndWhatIsLeftIsTheBalance(String uas, String programmes, String balance) {
        unit("U1", "UnAP", "10");
        unit("U2", "UnAP", "5");
        unit("U3", "UVZ rank=2", "30");
        unit("U4", "UVZ rank=2", "10");
        unit("U5", "UAS", uas);
        sell("U5", 100);
        List<String> events = market.run(CLOSE);
        assertThat(events.subList(0, 5)).map(event -> event.split(" ")[3]).containsExactly(programmes.split(" "));
        assertThat(events).last().isEqualTo("commercialPosition injection 100 " + balance);
    }

    @Test
    void injectionsGoInReverseMeritOrderAndTheLastKwByCode() {
        unit("SUN", "UVZ rank=1", "10");
        unit("GAS2", "UVZ rank=5", "10");
        unit("GAS1", "UVZ rank=5", "10");
        market.run("auctionResult unit=SUN" + QUARTER + "side=sell qty=29.999");
        assertThat(market.run(CLOSE))
                .startsWith("programme SUN 10 10", "programme GAS2 10 10", "programme GAS1 10 9.999");
    }

    @Test
    void limitsComeFirstAndWhatTheyProtectFallsOnTheOthers() {
        unit("U1", "UVN", "90");
        unit("U2", "UAS", "60");
        market.run("nominationMargins unit=U1" + QUARTER + "up=60 down=0\nfeasibility unit=U2" + QUARTER
                + "min=55 max=70");
        sell("U1", 80);
        assertThat(market.run(CLOSE))
                .containsExactly("programme U1 90 25", "programme U2 60 55", "commercialPosition injection 80 0");
    }

    @Test
    void sumWithTheWrongSignIsCutToZero() {
        unit("PUMP", "UAS", "-30");
        unit("DAM", "UAS", "10");
        sell("DAM", 50);
        assertThat(market.run(CLOSE))
                .containsExactly("programme PUMP -30 -10", "programme DAM 10 10", "commercialPosition injection 50 50");
    }

    @Test
    void portfoliosSalesAreNominatedInProportionToMargins() {
        market.run("""
                unit code=U1 operator=A zone=NORD kind=injection portfolio=P
                unit code=U2 operator=A zone=NORD kind=injection portfolio=P
                margins unit=U1 day=2026-12-22 up=100 down=0
                margins unit=U2 day=2026-12-22 up=200 down=0
                """);
        order("A", "P", "side=sell qty=10");
        order("C", "LOAD", "side=buy qty=10");
        assertThat(market.run("programmes operator=C day=2026-12-22 period=45"))
                .containsExactly("programme LOAD -10 -10", "commercialPosition withdrawal -10 0");
        assertThat(market.run(CLOSE))
                .containsSubsequence(
                        "programme U1 3.333 3.333", "programme U2 6.667 6.667", "commercialPosition injection 10 0");
    }

    @Test
    void onlyAnotherProviderNominatesItsUnitAndThereIsNoImplicitNomination() {
        unit("U1", "UAS bsp=B", "");
        unit("IMPORT", "UVZ foreign=true", "3");
        sell("U1", 20);
        sell("IMPORT", 7);
        assertThat(market.run("nominate operator=A unit=U1" + QUARTER
                        + "mw=20\nprogrammes operator=A day=2026-12-22 period=45"))
                .containsExactly(
                        "rejected A NOT_ENTITLED",
                        "programme U1 0 0",
                        "programme IMPORT 3 3",
                        "commercialPosition injection 27 20");
        assertThat(market.run("nominate operator=B unit=U1" + QUARTER
                        + "mw=20\nprogrammes operator=B day=2026-12-22 period=45"))
                .containsExactly("programme U1 20 20");
    }

    @Test
    void delegateAloneTradesAndNominatesAndItsTradesCountForTheBrp() {
        market.run(
                "unit code=U1 operator=A zone=NORD kind=injection portfolio=P\nunit code=U2 operator=A zone=NORD kind=injection portfolio=P");
        order("A", "P", "side=sell qty=1");
        assertThat(market.run("delegate operator=A unit=U1 to=B firstDay=2026-12-22 lastDay=2026-12-31"))
                .last()
                .isEqualTo("cancelled A 1 1 DELEGATED");
        assertThat(order("A", "U1", "side=sell qty=1")).containsExactly("rejected A 1 NOT_ENTITLED");
        assertThat(order("B", "P", "side=sell qty=1")).containsExactly("rejected B 1 NOT_ENTITLED");
        assertThat(market.run(
                        "delegate operator=B unit=U1 to=C firstDay=2026-12-22 lastDay=2026-12-22\nnominate operator=A unit=U1"
                                + QUARTER + "mw=1"))
                .containsExactly("rejected B NOT_ENTITLED", "rejected A NOT_ENTITLED");
        order("B", "U1", "side=sell qty=4");
        order("C", "LOAD", "side=buy qty=4");
        assertThat(market.lines(List.of(Scenarios.json(CLOSE))))
                .anyMatch(line -> line.contains("\"programme\",\"operator\":\"B\",\"brp\":\"A\""))
                .anyMatch(line -> line.contains("\"commercialPosition\",\"operator\":\"A\""));
    }

    @Test
    void nominationsCloseAt57MinutesAndCanBeHalted() {
        unit("U1", "UAS", "");
        String nominate = "nominate operator=A unit=U1" + QUARTER + "mw=0";
        assertThat(market.run("haltNominations\n" + nominate + "\nreopenNominations\n" + nominate
                        + " at=2026-12-22T10:02:59+01:00"))
                .containsExactly("rejected A HALTED");
        assertThat(market.run(nominate + " at=2026-12-22T10:03:00+01:00"))
                .containsExactly("programme U1 0 0", "commercialPosition injection 0 0", "rejected A TOO_LATE");
    }

    @Test
    void provisionalResultsAreRecordedAtFiveOnTheDayBefore() {
        unit("U1", "UAS", "");
        market.run("auctionResult unit=U1 day=2026-12-23 first=1 last=2 side=sell qty=5 at=2026-12-22T16:59:00+01:00");
        assertThat(market.lines(List.of(Scenarios.json("tick at=2026-12-22T17:00:00+01:00"))))
                .filteredOn(line -> line.contains("\"programme\""))
                .hasSize(2)
                .allMatch(line -> line.contains("\"closed\":false"));
    }

    @Test
    void punIsWeightedByWhatWithdrawalUnitsBought() {
        market.run("""
                zone code=SUD
                controlPrice contract=BL-2026-12-23 price=100
                zonalPrice zone=SUD day=2026-12-23 price=70 purchases=100
                auctionResult unit=LOAD day=2026-12-23 side=buy qty=200 session=MGP
                """);
        assertThat(market.run("computePun day=2026-12-23")).containsExactly("rejected NO_PRICES");
        assertThat(market.run("zonalPrice zone=NORD day=2026-12-23 price=120\ncomputePun day=2026-12-23"))
                .contains("meanPun BL-2026-12-23 103.333333");
    }
}
