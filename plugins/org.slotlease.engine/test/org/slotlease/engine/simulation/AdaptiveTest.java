package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotlease.engine.simulation.Scenarios.borrower;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.lender;
import static org.slotlease.engine.simulation.Scenarios.locked;
import static org.slotlease.engine.simulation.Scenarios.network;
import static org.slotlease.engine.simulation.Scenarios.with;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

class AdaptiveTest {
    private static final double SATURATED = 20_000;

    private static Lending adaptive(double loss, double wait) {
        return locked(new Policy.Adaptive(loss, wait, Policy.Source.ANY));
    }

    @ParameterizedTest
    @CsvSource({"0.001, 5", "0.01, 5", "0.05, 2"})
    void aLenderUsesItsLossBudgetAndKeepsWithinIt(double budget, double rate) {
        Network network = network(List.of(lender(rate)), explicit(new int[] {0}), 5, 200_000, 0);
        NodeOutcome lender =
                Scenarios.run(network, adaptive(budget, 100)).nodes().get(0);
        assertThat((double) lender.dropped() / lender.generated()).isBetween(budget / 2, budget);
        assertThat(lender.sleep()).isGreaterThan(0.98);
    }

    @Test
    void noPacketOfALenderWaitsLongerThanStated() {
        Network network = network(List.of(lender(0.2)), explicit(new int[] {0}), 7, 20_000, 0);
        Recording run = Recording.of(network, adaptive(0.001, 0.5));
        long[] turns = run.transmissions().stream()
                .mapToLong(Recording.Visit::slot)
                .dropWhile(slot -> slot < 1000)
                .toArray();
        assertThat(IntStream.range(1, turns.length)
                        .mapToLong(turn -> turns[turn] - turns[turn - 1])
                        .max())
                .hasValue(497);
    }

    /** Lender - witness - borrower: the lent slot is two hops away, and slot 3 is nobody's. */
    private static Recording twoHops(Policy.Source source) {
        TrafficClass busy = new TrafficClass("Busy", Range.of(SATURATED), Range.of(30), false, true);
        Network network = network(
                List.of(lender(0.1), bystander(0, 1), busy), explicit(new int[] {0, 1, 2}, 0, 1, 1, 2), 4, 6, 0);
        return Recording.of(network, locked(new Policy.Adaptive(0.001, 0.1, source)));
    }

    @Test
    void aLeaseIsRenewedWithoutAGap() {
        Recording run = twoHops(Policy.Source.LENT);
        boolean[][] onAir = run.onAir();
        assertThat(IntStream.range(250, 1500).map(frame -> 4 * frame))
                .allMatch(slot -> onAir[0][slot] != onAir[2][slot]);
        assertThat(IntStream.range(250, 1500).map(frame -> 4 * frame + 3)).noneMatch(slot -> onAir[2][slot]);
        assertThat(run.outcome().nodes().get(2).leases()).isEqualTo(1);
    }

    @Test
    void aColourThatNobodyNearbyOwnsIsBorrowedToo() {
        boolean[] onAir = twoHops(Policy.Source.UNOWNED).onAir()[2];
        assertThat(IntStream.range(250, 1500)).allMatch(frame -> onAir[4 * frame + 3] && !onAir[4 * frame]);
    }

    /** One free slot. The first node takes it, and gives it up when the second comes to need it far more. */
    @Test
    void theSlotGoesToTheNodeThatGainsMost() {
        Traffic wakes = new Traffic(new Traffic.Poisson(), Range.of(1), List.of(new Traffic.Change(2, Range.of(3000))));
        List<TrafficClass> classes = List.of(borrower(600), with(borrower(0), wakes, Faults.NONE));
        boolean[][] onAir = Recording.of(
                        network(classes, explicit(new int[] {0, 1}, 0, 1), 3, 4, 0), adaptive(0.001, 1))
                .onAir();
        assertThat(IntStream.range(200, 600))
                .anyMatch(frame -> onAir[0][3 * frame + 2])
                .noneMatch(frame -> onAir[1][3 * frame + 2]);
        assertThat(IntStream.range(900, 1300))
                .anyMatch(frame -> onAir[1][3 * frame + 2])
                .noneMatch(frame -> onAir[0][3 * frame + 2]);
    }

    @Test
    void aNodeSwitchesBetweenLendingAndBorrowing() {
        List<Traffic.Change> changes =
                List.of(new Traffic.Change(20, Range.of(200)), new Traffic.Change(40, Range.of(0.5)));
        TrafficClass both = with(
                new TrafficClass("Both", Range.of(0), Range.of(5), true, true),
                new Traffic(new Traffic.Poisson(), Range.of(0.5), changes),
                Faults.NONE);
        Recording run = Recording.of(network(List.of(both), explicit(new int[] {0}), 20, 60, 0), adaptive(0.01, 1));
        boolean[] asleep = run.asleep()[0];
        IntUnaryOperator sleepFrom = second -> (int) IntStream.range(second * 1000, second * 1000 + 15_000)
                .filter(slot -> asleep[slot])
                .count();

        assertThat(sleepFrom.applyAsInt(5)).isGreaterThan(14_000);
        assertThat(sleepFrom.applyAsInt(25)).isZero();
        assertThat(sleepFrom.applyAsInt(45)).isGreaterThan(14_000);
        assertThat(run.transmissions().stream().filter(visit -> visit.slot() % 20 != 0))
                .isNotEmpty()
                .allMatch(visit -> visit.slot() > 20_000 && visit.slot() < 45_000);
    }

    /** The first burst comes as a surprise, and after it the node lends for shorter times. */
    @Test
    void aBurstyLenderKeepsNearItsBudgetInTheLongRun() {
        TrafficClass bursty =
                with(lender(0), new Traffic(new Traffic.Bursts(5, 30), Range.of(75), List.of()), Faults.NONE);
        NodeOutcome node = Scenarios.run(
                        network(List.of(bursty), explicit(new int[] {0}), 10, 20_000, 0), adaptive(0.01, 2))
                .nodes()
                .get(0);
        assertThat((double) node.dropped() / node.generated()).isLessThan(0.02);
        assertThat(node.sleep()).isGreaterThan(0.7);
    }
}
