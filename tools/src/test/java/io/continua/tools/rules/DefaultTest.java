package io.continua.tools.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.continua.tools.Scenarios;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DefaultTest {
    private final Scenarios market = new Scenarios();

    /** B has bought 10 MW of January at 100, which is now worth 40. */
    @BeforeEach
    void setUp() {
        market.run(
                "controlPrice contract=BL-M-2027-01 price=100 at=2026-12-21T10:00:00+01:00\nfund eur=50000\nparameter name=OWN_MEANS_CAP value=60000");
        for (String side : List.of("A sell", "B buy")) {
            market.run(side.replaceAll("(\\w) (\\w+)", """
                    operator code=$1
                    energyAccount operator=$1 code=E kind=injection priority=1 up=10 down=10
                    guarantee operator=$1 market=MTE eur=300000
                    order operator=$1 id=1 contract=BL-M-2027-01 side=$2 qty=10 price=100
                    """));
        }
        market.run("controlPrice contract=BL-M-2027-01 price=40");
    }

    @AfterEach
    void stateSurvivesARestore() {
        assertThat(market.engine.copy().stateHash()).isEqualTo(market.engine.stateHash());
    }

    @Test
    void lossIsMetInOrderAndRepaidInReverse() {
        assertThat(market.run("default operator=B"))
                .containsSubsequence("closeOut B BL-M-2027-01 sell 10 40", "lossMet B 446400 300000 50000 60000 36400");
        assertThat(
                        market.run(
                                "position operator=B contract=BL-M-2027-01\nrecovery operator=B eur=100000\nrecovery operator=B eur=46400.01"))
                .containsExactly("position 0", "repaid B 36400 60000 3600", "rejected B NOTHING_TO_REPAY");
    }

    @Test
    void sixMonthsOfSuspensionExcludeADefaulter() {
        market.run("default operator=B eur=0\ntick at=2027-06-20T23:59:00+02:00");
        assertThat(market.run("reinstate operator=B at=2027-06-21T00:00:00+02:00"))
                .containsExactly("excluded B", "rejected B EXCLUDED");
    }

    @Test
    void paymentFreesAsMuchCoverAsItPays() {
        market.run("guarantee operator=B market=MTE eur=1000000");
        assertThat(market.run("payment operator=B market=MTE day=2027-01-01 eur=1"))
                .containsExactly("rejected B TOO_EARLY");
        market.run("tick at=2027-02-01T00:00:00+01:00");
        assertThat(market.run("""
                payment operator=B market=MTE day=2027-01-01 eur=700000
                exposure operator=B market=MTE
                payment operator=B market=MTE day=2027-01-01 eur=1 inFull=true
                exposure operator=B market=MTE
                """)).containsExactly("exposure 44000 900000", "exposure 0 900000");
    }

    @Test
    void ibanNeedsItsCheckDigits() {
        assertThat(market.run("billing operator=A name=Alfa iban=IT60X0542811101000000123456"))
                .isEmpty();
        assertThatThrownBy(() -> market.run("billing operator=A name=Alfa iban=IT61X0542811101000000123456"))
                .hasMessageContaining("BAD_IBAN");
    }
}
