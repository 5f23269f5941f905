package io.continua.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "20261222-H12-QH45",
                "20261025-H25-QH100",
                "20261222-H01",
                "BL-2026-12-22",
                "PL-2026-12-22-FULL",
                "BL-M-2027-01",
                "PL-Q-2027-04",
                "BL-Y-2027"
            })
    void nameAndIdGoBothWays(String name) {
        assertThat(Contracts.name(Contracts.parse(name))).isEqualTo(name);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "20261222-H13-QH45",
                "20261222-H1",
                "20261222-H00",
                "20261222-H26",
                "20261222-H01-QH001",
                "20261222-H01-QH129",
                "20260230-H01",
                "19991231-H01",
                "99991231-H01",
                "BL-M-2027-13",
                "BL-Q-2027-05",
                "BL-Y-2027-01",
                "BL-M-2027"
            })
    void nameThatIsNotCanonicalIsNoContract(String name) {
        assertThat(Contracts.parse(name)).isEqualTo(Contracts.NONE);
    }

    /** Ids are on the wire and in journals, so these may never change. */
    @Test
    void idIsKindDayAndNumber() {
        assertThat(Contracts.parse("20261222-H12-QH45")).isEqualTo(1 << 24 | 20_809 << 7 | 45);
        assertThat(Contracts.parse("PL-Y-2027")).isEqualTo(12 << 24 | 20_819 << 7);
    }
}
