package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotlease.engine.simulation.AdaptiveTest.both;
import static org.slotlease.engine.simulation.AdaptiveTest.poisson;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;
import static org.slotlease.engine.simulation.Scenarios.locked;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying.Routing;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** Learned leasing in whole networks. */
class LearnedTest {
    private static final Policy.Adaptive LEARNED = new Policy.Adaptive(0.9, 0.5, Policy.Source.ANY, true);

    /** Silence, and a burst in each period. */
    static Traffic recurring(double first, double period, double length, double rate, double until) {
        return poisson(
                0,
                DoubleStream.iterate(first, start -> start < until, start -> start + period)
                        .boxed()
                        .flatMap(start -> Stream.of(
                                new Traffic.Change(start, Range.of(rate)),
                                new Traffic.Change(start + length, Range.of(0))))
                        .toArray(Traffic.Change[]::new));
    }

    /** A source two relays from its gateway, in frames of 20 ms with one packet a slot. */
    private static Network line(Traffic traffic, double warmup) {
        TrafficClass relay = both(poisson(0), 16, false);
        Network line = Scenarios.network(
                List.of(gateway(), relay, relay, both(traffic, 8, false)),
                explicit(new int[] {0, 1, 2, 3}, 0, 1, 1, 2, 2, 3),
                20,
                50,
                0);
        return Scenarios.warmedUp(
                Scenarios.withRetries(Scenarios.with(line, LinkLoss.NONE, 1), Routing.FIXED, 7), warmup);
    }

    private static Outcome withoutLearning(Network network, Policy.Adaptive learned) {
        return Scenarios.run(
                network, locked(new Policy.Adaptive(learned.loss(), learned.longestWait(), learned.source())));
    }

    /**
     * A burst of 60 packets fills the buffer in 40 ms, and a lender's turn is up to 200 ms away, which costs about a
     * fifth of it. Five of the twenty colours carry it, so three hops that have them beforehand lose next to nothing.
     */
    @Test
    void theWholeRouteIsReadyForALearnedBurst() {
        Network line = line(recurring(2, 5.03, 0.3, 200, 50), 15);
        Outcome learned = Scenarios.run(line, locked(LEARNED));
        assertThat(learned.total(NodeOutcome::dropped)).isLessThan(learned.total(NodeOutcome::generated) / 100);
        assertThat(withoutLearning(line, LEARNED).total(NodeOutcome::dropped))
                .isGreaterThan(learned.total(NodeOutcome::generated) / 10);
    }

    /** The declaration shows the period from the start, so a learner that read it would act before the fourth burst. */
    @Test
    void theFirstThreeBurstsAreMetAsWithoutLearning() {
        Network line = line(recurring(36, 5, 0.3, 200, 50), 0);
        assertThat(Scenarios.run(line, locked(LEARNED)))
                .usingRecursiveComparison()
                .isEqualTo(withoutLearning(line, LEARNED));
    }

    /** Their replay of each node from what it saw also shows that the learner is local and repeatable. */
    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theFiveGuaranteesHold(@ForAll long seed) {
        Network network = AdaptiveInvariantsTest.acknowledged(Deployment.learning(seed, 40));
        Outcome learned = AdaptiveInvariantsTest.runWithinGuarantees(network).outcome();
        Outcome adaptive = withoutLearning(
                network, (Policy.Adaptive) network.setup().lending().policy());
        Statistics.label("acted on a forecast")
                .collect(learned.total(NodeOutcome::controlBytes) != adaptive.total(NodeOutcome::controlBytes))
                .coverage(share -> share.check(true).percentage(percent -> percent > 30));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void noCaseLosesHalfAPointMoreThanPlainTdma(@ForAll long seed) {
        NeverWorseTest.checkedExcessLoss(seed, Deployment.learning(seed, 100));
    }
}
