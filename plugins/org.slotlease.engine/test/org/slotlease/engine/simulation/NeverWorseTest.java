package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Setup;

/** Adaptive leasing never loses half a point more than plain TDMA on the same packets. */
class NeverWorseTest {
    private static final double HALF_A_POINT = 0.005;
    private static final double SECONDS = 300;

    private static final int FEWEST_REPEATS = 10;
    private static final int MOST_REPEATS = 400;

    /** How much more adaptive leasing loses in one replication, as a share of the packets. */
    static double excessLoss(Setup setup, int replication) {
        Network network = new Network(setup, replication);
        Outcome leasing = Scenarios.run(network, setup.lending());
        assertThat(leasing.collisions()).isZero();
        double excess = leasing.total(NodeOutcome::dropped)
                - Scenarios.run(network, Lending.NONE).total(NodeOutcome::dropped);
        return excess / Math.max(1, leasing.total(NodeOutcome::generated));
    }

    /**
     * Which packets a link or a crash takes, and which routes form, is chance. So this adds fresh replications until
     * their mean is three standard errors from half a point, on either side.
     */
    static double meanExcessLoss(Setup setup) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        boolean sure = false;
        while (!sure && count < MOST_REPEATS) {
            double excess = excessLoss(setup, ++count);
            sum += excess;
            squares += excess * excess;
            double error = Math.sqrt(Math.max(0, squares - sum * sum / count) / count / count);
            sure = count >= FEWEST_REPEATS && Math.abs(sum / count - HALF_A_POINT) > 3 * error;
        }
        return sum / count;
    }

    /** The first replication's excess. A case that seems to lose too much is repeated. */
    static double checkedExcessLoss(long seed, Setup setup) {
        double excess = excessLoss(setup, 0);
        if (excess > HALF_A_POINT) {
            assertThat(meanExcessLoss(setup)).as("seed %d: %s", seed, setup).isLessThan(HALF_A_POINT);
        }
        return excess;
    }

    /** Broadcasters whose rate leaps to all that their slot carries, with long rounds and 30 % link loss. */
    @Test
    void aSlowRecallOverLossyLinksIsForeseen() {
        assertThat(meanExcessLoss(Deployment.of(40_258, SECONDS))).isLessThan(HALF_A_POINT);
    }

    /** Half the nodes are down at any time, so routes keep changing and checks take their longest. */
    @Test
    void aNewParentIsGivenTimeToListen() {
        assertThat(meanExcessLoss(Deployment.of(50_520, SECONDS))).isLessThan(HALF_A_POINT);
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void noCaseLosesHalfAPointMore(@ForAll long seed) {
        Statistics.label("gains a point")
                .collect(checkedExcessLoss(seed, Deployment.of(seed, SECONDS)) < -0.01)
                .coverage(share -> share.check(true).percentage(percent -> percent > 20));
    }
}
