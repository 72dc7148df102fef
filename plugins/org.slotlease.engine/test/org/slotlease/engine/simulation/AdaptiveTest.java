package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slotlease.engine.simulation.Scenarios.borrower;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;
import static org.slotlease.engine.simulation.Scenarios.lender;
import static org.slotlease.engine.simulation.Scenarios.locked;
import static org.slotlease.engine.simulation.Scenarios.network;
import static org.slotlease.engine.simulation.Scenarios.with;
import static org.slotlease.engine.simulation.Scenarios.withRetries;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Relaying.Routing;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** Adaptive leasing in small networks whose runs can be worked out on paper. Slots last 1 ms. */
class AdaptiveTest {
    private static final double SATURATED = 20_000;

    static Lending adaptive(double loss, double wait) {
        return locked(new Policy.Adaptive(loss, wait, Policy.Source.ANY));
    }

    static TrafficClass both(Traffic traffic, int buffer, boolean listens) {
        return new TrafficClass(
                "Both", traffic, Range.of(buffer), Range.of(buffer), true, true, false, Faults.NONE, listens);
    }

    static Traffic poisson(double rate, Traffic.Change... changes) {
        return new Traffic(new Traffic.Poisson(), Range.of(rate), List.of(changes));
    }

    /**
     * In rounds of 80 ms, 5 places keep 0.1 % up to 12 packets a second, and 1 % up to 24. Above that it keeps its
     * slot.
     */
    @ParameterizedTest
    @CsvSource({"0.001, 10, true", "0.01, 20, true", "0.001, 20, false"})
    void aLenderKeepsWithinItsLossBudget(double budget, double rate, boolean lends) {
        Network network = network(List.of(lender(rate)), explicit(new int[] {0}), 5, 10_000, 0);
        NodeOutcome lender =
                Scenarios.run(network, adaptive(budget, 100)).nodes().get(0);
        assertThat((double) lender.dropped() / lender.generated()).isLessThan(budget);
        assertThat(lender.sleep()).isCloseTo(lends ? 1 : 0, within(0.15));
    }

    /** Two and a half rounds must fit into the wait: 11 frames of 7 ms do, and 12 do not. */
    @Test
    void aLenderHasATurnInEveryRound() {
        Recording run =
                Recording.of(network(List.of(lender(0.2)), explicit(new int[] {0}), 7, 100, 0), adaptive(0.001, 0.2));
        assertThat(run.transmissions().stream()
                        .filter(visit -> visit.slot() > 5000)
                        .mapToLong(Recording.Visit::slot))
                .isEqualTo(LongStream.rangeClosed(5000 / 77 + 1, 99_999 / 77)
                        .map(round -> 77 * round)
                        .boxed()
                        .toList());
    }

    /** Lender - witness - borrower: the lent slot is two hops away, and slot 3 is nobody's. */
    private static boolean[][] twoHops(Policy.Source source) {
        TrafficClass busy = new TrafficClass("Busy", Range.of(SATURATED), Range.of(30), false, true);
        Network network = network(
                List.of(lender(0.1), bystander(0, 1), busy), explicit(new int[] {0, 1, 2}, 0, 1, 1, 2), 4, 6, 0);
        return Recording.of(network, locked(new Policy.Adaptive(0.001, 1, source)))
                .onAir();
    }

    @Test
    void aLentColourIsBorrowedInAllButItsOwnersTurns() {
        boolean[][] onAir = twoHops(Policy.Source.LENT);
        assertThat(IntStream.range(500, 1500))
                .allMatch(frame -> onAir[0][4 * frame] == (frame % 16 == 0)
                        && onAir[2][4 * frame] == (frame % 16 != 0)
                        && !onAir[2][4 * frame + 3]);
    }

    @Test
    void aColourThatNobodyNearbyOwnsIsBorrowedInEveryFrame() {
        boolean[] onAir = twoHops(Policy.Source.UNOWNED)[2];
        assertThat(IntStream.range(500, 1500)).allMatch(frame -> onAir[4 * frame + 3] && !onAir[4 * frame]);
    }

    /** One free slot. The first node takes it, and gives it up when the second comes to need it far more. */
    @Test
    void theSlotGoesToTheNodeThatGainsMost() {
        List<TrafficClass> classes = List.of(
                borrower(600), with(borrower(0), poisson(1, new Traffic.Change(2, Range.of(3000))), Faults.NONE));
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

    /** A lender that listens hears every packet, also while it calls its colour back from the busy node. */
    @Test
    void aListenerHearsEverythingAndASleeperNextToNothing() {
        Traffic wavering = poisson(0.5, new Traffic.Change(20, Range.of(200)), new Traffic.Change(40, Range.of(0.5)));
        for (boolean listens : List.of(true, false)) {
            List<TrafficClass> classes = List.of(both(wavering, 64, listens), borrower(1500));
            List<NodeOutcome> nodes = Scenarios.run(
                            network(classes, explicit(new int[] {0, 1}, 0, 1), 0, 60, 0), adaptive(0.01, 1))
                    .nodes();
            assertThat(nodes.get(1).borrowedSlots()).isGreaterThan(10_000);
            assertThat(nodes.get(1).heard()).isEqualTo(nodes.get(1).audible());
            assertThat(nodes.get(0).heard() / nodes.get(0).audible())
                    .isBetween(listens ? 1.0 : 0.0, listens ? 1 : 0.45);
        }
    }

    /**
     * A frame of 20 slots carries 50 packets a second, and the alarm streams 150 through two sleeping relays. They have
     * their slots within a few rounds, long before 64 places fill.
     */
    @Test
    void aBurstWakesItsWholeRoute() {
        TrafficClass relay = both(poisson(0.01), 64, false);
        TrafficClass alarm = both(
                poisson(0.01, new Traffic.Change(10, Range.of(150)), new Traffic.Change(20, Range.of(0))), 64, false);
        Network line = withRetries(
                with(
                        network(
                                List.of(gateway(), relay, relay, alarm),
                                explicit(new int[] {0, 1, 2, 3}, 0, 1, 1, 2, 2, 3),
                                20,
                                40,
                                0),
                        LinkLoss.NONE,
                        1),
                Routing.FIXED,
                7);
        Outcome leasing = Scenarios.run(line, adaptive(0.001, 0.25));
        assertThat(leasing.total(NodeOutcome::dropped)).isZero();
        assertThat(leasing.nodes().get(3).delivered()).isGreaterThan(1300);
        assertThat(leasing.nodes().get(1).sleep()).isBetween(0.5, 0.75);
    }

    /** The source and the bystander hear one in a thousand of each other's notices, and the gateway repeats them. */
    @Test
    void aGoBetweenCarriesNoticesRoundADeadLink() {
        Topology.Explicit named = (Topology.Explicit) explicit(new int[] {0, 1, 2});
        Topology triangle = new Topology.Explicit(
                named.nodes(),
                List.of(new Topology.Link(0, 1), new Topology.Link(0, 2), new Topology.Link(1, 2, 0.001)),
                OptionalDouble.empty());
        List<TrafficClass> classes = List.of(gateway(), both(poisson(300), 32, false), lender(0.1));
        Network network = Scenarios.warmedUp(
                with(network(classes, triangle, 10, 60, 0), new LinkLoss(LinkLoss.Model.TRACE, 0), 1), 10);
        NodeOutcome source =
                Scenarios.run(network, adaptive(0.001, 0.1)).nodes().get(1);
        assertThat(source.dropped()).isZero();
        assertThat(source.delivered()).isGreaterThan(14_000);
    }

    /**
     * On a saturated line of three hops, one channel lets one link work at a time, which carries a third of a packet a
     * slot.
     * More channels leave only the relays' one radio as the limit: a half, less the turns.
     */
    @Test
    void moreChannelsLetNeighbouringLinksWorkTogether() {
        TrafficClass relay = both(poisson(0), 16, false);
        Setup line = network(
                        List.of(gateway(), relay, relay, both(poisson(400), 16, false)),
                        explicit(new int[] {0, 1, 2, 3}, 0, 1, 1, 2, 2, 3),
                        0,
                        30,
                        0)
                .setup();
        IntToDoubleFunction carried = channels -> Scenarios.run(
                                new Network(
                                        new Setup(
                                                line.classes(),
                                                line.topology(),
                                                new Schedule(
                                                        Schedule.Stated.SLOT,
                                                        Scenarios.SLOT,
                                                        18,
                                                        1,
                                                        OptionalInt.of(channels)),
                                                Lending.NONE,
                                                LinkLoss.NONE,
                                                Scenarios.RADIO,
                                                30,
                                                1,
                                                10,
                                                Relaying.PLAIN),
                                        0),
                                adaptive(0.001, 1))
                        .total(NodeOutcome::delivered)
                / 20_000.0;
        assertThat(carried.applyAsDouble(1)).isBetween(0.25, 1.0 / 3);
        assertThat(carried.applyAsDouble(16)).isBetween(0.38, 0.5);
    }

    /** A node that has left is heard no more, yet nobody waits for it. */
    @Test
    void theColourOfANodeThatLeftIsBorrowedForGood() {
        TrafficClass leaver = with(
                bystander(1, 5), poisson(1), new Faults(0, Optional.empty(), Range.of(0), Optional.of(Range.of(1))));
        boolean[] onAir = Recording.of(
                        network(List.of(leaver, borrower(SATURATED)), explicit(new int[] {0, 1}, 0, 1), 0, 6, 0),
                        adaptive(0.001, 1))
                .onAir()[1];
        assertThat(IntStream.range(0, 500)).noneMatch(frame -> onAir[2 * frame]);
        assertThat(IntStream.range(1000, 3000)).allMatch(frame -> onAir[2 * frame] == (frame % 16 != 0));
    }
}
