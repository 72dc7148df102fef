package org.slotlease.engine.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;

class LeaseLengthTest {
    private static long slots(Policy policy, int maxDegree, double rate, int buffer) {
        return new LeaseLength(policy, new Frame(20, 0.001), maxDegree).slots(rate, buffer);
    }

    /** 10 ln(19) / 0.5 = 58.8888 s. */
    @Test
    void thePapersFormula() {
        assertThat(slots(new Policy.Paper(10), 19, 0.5, 5)).isEqualTo(58_888);
    }

    @Test
    void thePapersFormulaIsZeroWithoutTwoNeighbours() {
        assertThat(slots(new Policy.Paper(10), 1, 0.5, 5)).isZero();
        assertThat(slots(new Policy.Paper(10), 0, 0, 5)).isZero();
    }

    /** With one place, P(overflow) = 1 - (1 + t) e^-t: 0.0963 at 0.52 s and 0.1026 at 0.54 s. */
    @Test
    void aBoundedLeaseEndsAtTheLastSafeOwnSlot() {
        assertThat(slots(new Policy.BoundedByRisk(0.1), 4, 1, 1)).isEqualTo(519);
        assertThat(slots(new Policy.BoundedByAlpha(1), 10, 1, 1)).isEqualTo(519);
    }

    @Test
    void aLenderThatIsAtRiskWithinOneFrameDoesNotLend() {
        assertThat(slots(new Policy.BoundedByRisk(0.1), 4, 100, 1)).isZero();
    }

    @Test
    void aSilentNodeLendsWithoutEnd() {
        assertThat(slots(new Policy.Paper(1), 4, 0, 5)).isEqualTo(Frame.NEVER);
        assertThat(slots(new Policy.BoundedByRisk(0.1), 4, 0, 5)).isEqualTo(Frame.NEVER);
    }
}
