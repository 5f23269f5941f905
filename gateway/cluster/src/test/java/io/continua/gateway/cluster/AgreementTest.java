package io.continua.gateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AgreementTest {
    private final Agreement agreement = new Agreement("state hash", 1, 2);

    @Test
    void memberThatAMajorityOutvotesStopsAtOnce() {
        note("a", "b", "b");
        assertThat(agreement.objection(0).orElseThrow()).contains("state hash after sequence 7", "{1=a, 2=b, 3=b}");
    }

    @Test
    void memberWithAMajorityOnItsSideGoesOn() {
        note("a", "b", "a");
        assertThat(agreement.objection(2 * Agreement.PATIENCE_NS)).isEmpty();
    }

    @Test
    void disputeThatNoThirdMemberSettlesStopsBothSides() {
        note("a", "b");
        assertThat(agreement.objection(Agreement.PATIENCE_NS)).isEmpty();
        assertThat(agreement.objection(Agreement.PATIENCE_NS + 1)).isPresent();
    }

    @Test
    void digestsOfOtherCommandsAreNoDispute() {
        note("a");
        agreement.note(2, new Status.Check(8, "b"), 0);
        agreement.note(3, new Status.Check(8, "c"), 0);
        assertThat(agreement.objection(2 * Agreement.PATIENCE_NS)).isEmpty();
    }

    private void note(String... digests) {
        for (int member = 1; member <= digests.length; member++) {
            agreement.note(member, new Status.Check(7, digests[member - 1]), 0);
        }
    }
}
