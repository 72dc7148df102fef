package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.ExpectedLoss;
import org.slotlease.engine.theory.LeaseLength;

/** The engine against queueing theory, within five standard errors of 20 replications. */
class ClosedFormsTest {
    private static final int REPLICATIONS = 20;
    private static final int FRAMES = 50_000;

    static List<Arguments> grid() {
        List<Arguments> grid = new ArrayList<>();
        for (double rate : new double[] {20, 75, 300}) {
            for (int slots : new int[] {4, 24, 100}) {
                for (int buffer : new int[] {1, 5, 1000}) {
                    grid.add(Arguments.of(rate, slots, buffer));
                }
            }
        }
        return grid;
    }

    /** The k-th packet of a frame waits E[max(N - k, 0)] / rate, counting a packet that never comes as 0. */
    @ParameterizedTest
    @MethodSource("grid")
    void plainTdmaLosesAndWaitsAsPoissonSays(double rate, int slots, int buffer) {
        double frame = slots * Scenarios.SLOT;
        double mean = rate * frame;
        List<NodeOutcome> runs = IntStream.range(0, REPLICATIONS)
                .mapToObj(replication -> Scenarios.network(
                        List.of(Scenarios.bystander(rate, buffer)),
                        Scenarios.explicit(new int[] {0}),
                        slots,
                        FRAMES * frame,
                        replication))
                .map(network -> Scenarios.run(network, Lending.NONE).nodes().get(0))
                .toList();

        double waits = IntStream.rangeClosed(1, buffer)
                .mapToDouble(k -> beyond(mean, k) / rate)
                .sum();
        double onePacket = 1 / (mean * FRAMES * REPLICATIONS);
        assertAgrees(runs, node -> (double) node.dropped() / node.generated(), beyond(mean, buffer) / mean, onePacket);
        assertAgrees(runs, node -> node.totalWait() / node.sent(), waits / (mean - beyond(mean, buffer)), 0);
    }

    @Test
    void theSeriesGivesTheKnownValues() {
        assertThat(beyond(1.8, 5) / 1.8).isCloseTo(0.007579, within(5e-7));
        TrafficClass busy = Scenarios.bystander(75, 5);
        assertThat(ExpectedLoss.ofPlainTdma(busy, new Frame(24, 0.001))).isCloseTo(0.007579, within(5e-7));
    }

    /** A lender with two neighbours, so that Delta is 2. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 40})
    void lendersLoseWhatTheValidatorPredicts(double alpha) {
        Policy policy = new Policy.Paper(alpha);
        List<NodeOutcome> runs = lenderRuns(policy);
        LeaseLength lease = new LeaseLength(policy, new Frame(20, Scenarios.SLOT), 2);
        double predicted = ExpectedLoss.ofLenders(Scenarios.lender(5), lease, Frame.NEVER);
        assertAgrees(runs, node -> (double) node.dropped() / node.generated(), predicted, 0);
    }

    /** A cycle is 2 s asleep, then 0.2 s until a packet, then half a frame until the own slot. */
    @Test
    void aLenderSleepsAndThenWaitsForANewPacket() {
        double share = lenderRuns(new Policy.Fixed(2)).stream()
                .mapToDouble(NodeOutcome::sleep)
                .average()
                .orElseThrow();
        assertThat(share).isCloseTo(2 / (2 + 0.2 + 0.01), within(0.001));
    }

    private static List<NodeOutcome> lenderRuns(Policy policy) {
        List<TrafficClass> classes = List.of(Scenarios.lender(5), Scenarios.bystander(0, 1), Scenarios.bystander(0, 1));
        List<NodeOutcome> runs = new ArrayList<>();
        for (int replication = 0; replication < REPLICATIONS; replication++) {
            Network network = Scenarios.network(
                    classes, Scenarios.explicit(new int[] {0, 1, 2}, 0, 1, 0, 2), 20, 20_000, replication);
            runs.add(Scenarios.run(network, Scenarios.locked(policy)).nodes().get(0));
        }
        return runs;
    }

    /** E[max(N - k, 0)] summed term by term, apart from the engine's use of the gamma function. */
    private static double beyond(double mean, int k) {
        double sum = 0;
        double chance = Math.exp(-mean);
        for (int n = 1; n < 300; n++) {
            chance *= mean / n;
            sum += Math.max(n - k, 0) * chance;
        }
        return sum;
    }

    /** An event too rare to occur leaves no spread to measure, so the error is never less than the resolution. */
    private static void assertAgrees(
            List<NodeOutcome> runs, ToDoubleFunction<NodeOutcome> measure, double expected, double resolution) {
        double mean = runs.stream().mapToDouble(measure).average().orElseThrow();
        double squares = runs.stream()
                .mapToDouble(measure)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        double standardError = Math.sqrt(squares / (runs.size() - 1) / runs.size());
        assertThat(mean).isCloseTo(expected, within(5 * Math.max(standardError, resolution)));
    }
}
