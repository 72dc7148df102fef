package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** The slot-by-slot path is the reference for the quicker ones. */
class RunAheadTest {
    private static Traffic traffic(SplittableRandom random) {
        double rate = List.of(0.0, 0.3, 40.0, 500.0, 1000.0, 30_000.0).get(random.nextInt(6));
        Traffic.Process process = List.of(
                        new Traffic.Poisson(),
                        new Traffic.Periodic(0),
                        new Traffic.Bursts(0.1, 0.3),
                        new Traffic.Recorded(Map.of(
                                "",
                                IntStream.range(0, 900)
                                        .mapToObj(packet -> packet / 3 * Scenarios.SLOT)
                                        .toList())))
                .get(random.nextInt(4));
        return new Traffic(
                process,
                Range.of(rate),
                random.nextBoolean() ? List.of() : List.of(new Traffic.Change(1, Range.of(200))));
    }

    private static TrafficClass nodes(SplittableRandom random) {
        int buffer = List.of(1, 5, 40, 2000).get(random.nextInt(4));
        return Scenarios.with(Scenarios.bystander(1, buffer), traffic(random), Faults.NONE);
    }

    private static TrafficClass leasing(SplittableRandom random, double rate, boolean lends, boolean borrows) {
        Traffic traffic = random.nextInt(4) == 0
                ? traffic(random)
                : new Traffic(new Traffic.Poisson(), Range.of(rate), List.of());
        Range buffer = Range.of(List.of(1, 5, 5, 40).get(random.nextInt(4)));
        return new TrafficClass(
                "Leasing",
                traffic,
                buffer,
                buffer,
                lends,
                borrows,
                false,
                Faults.NONE,
                lends && random.nextInt(4) == 0);
    }

    /** With so many nodes of each class, and a range of 10 m. */
    private static Topology field(double width, double height, int... nodes) {
        return new Topology.Random(
                width,
                height,
                10,
                IntStream.range(0, nodes.length)
                        .mapToObj(index -> new Topology.Group(index, nodes[index]))
                        .toList());
    }

    private static Network varied(Network drawn, SplittableRandom random) {
        return Scenarios.warmedUp(
                Scenarios.with(
                        drawn, LinkLoss.NONE, List.of(1, 5, Schedule.UNLIMITED).get(random.nextInt(3))),
                random.nextInt(2) * random.nextDouble(drawn.setup().duration()));
    }

    /** Busy borrowers, quiet lenders and some that are both, in a field several hops across. */
    private static Network leasingNetwork(SplittableRandom random) {
        List<TrafficClass> classes = List.of(
                leasing(random, 400, false, true), leasing(random, 2, true, false), leasing(random, 20, true, true));
        Topology field = field(40, 25, random.nextInt(1, 8), random.nextInt(1, 10), random.nextInt(4));
        return varied(
                Scenarios.network(
                        classes, field, random.nextInt(8) == 0 ? 64 : 1, random.nextDouble(1, 8), random.nextInt(1000)),
                random);
    }

    private static Lending offers(SplittableRandom random) {
        return Scenarios.locked(List.of(new Policy.Paper(0.5), new Policy.BoundedByRisk(0.01), new Policy.Fixed(0.2))
                .get(random.nextInt(3)));
    }

    private static Outcome reference(Network network, Lending lending) {
        return Simulation.run(network, lending, Pace.SLOT_BY_SLOT);
    }

    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void plainTdmaGivesTheSameBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology field = field(30, 30, random.nextInt(1, 5), random.nextInt(5));
        Network drawn = Scenarios.network(
                List.of(nodes(random), nodes(random)), field, random.nextInt(1, 50), random.nextDouble(0.01, 3), 0);
        Network network = varied(drawn, random);

        assertThat(Pace.quickestFor(network, Lending.NONE)).isEqualTo(Pace.NODE_BY_NODE);
        assertThat(Scenarios.run(network, Lending.NONE).fingerprint())
                .isEqualTo(reference(network, Lending.NONE).fingerprint());
    }

    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void thePapersLeasesGiveTheSameBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = leasingNetwork(random);
        Lending lending = offers(random);

        Outcome ahead = Simulation.run(network, lending, Pace.AHEAD);

        assertThat(Pace.quickestFor(network, lending)).isEqualTo(Pace.AHEAD);
        assertThat(ahead.fingerprint()).isEqualTo(reference(network, lending).fingerprint());
        expectSlotsToBeBorrowed(ahead);
    }

    /** A listener's air time is summed in another order, which shows in the last digits of its energy. */
    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void adaptiveLeasesGiveTheSameFigures(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = leasingNetwork(random);
        Lending lending = Scenarios.locked(
                new Policy.Adaptive(0.01, random.nextDouble(0.1, 1), Policy.Source.ANY, random.nextBoolean()));

        Outcome ahead = Simulation.run(network, lending, Pace.AHEAD);

        assertSameButForRounding(ahead, reference(network, lending), List.of(Fact.ENERGY, Fact.DUTY_CYCLE));
        expectSlotsToBeBorrowed(ahead);
    }

    private static void assertSameButForRounding(Outcome actual, Outcome expected, List<Fact> sums) {
        for (int node = 0; node < actual.nodes().size(); node++) {
            double[] figures = actual.nodes().get(node).values;
            double[] expectedFigures = expected.nodes().get(node).values;
            for (Fact summed : sums) {
                assertThat(figures[summed.ordinal()])
                        .isCloseTo(expectedFigures[summed.ordinal()], withinPercentage(1e-7));
                figures[summed.ordinal()] = expectedFigures[summed.ordinal()];
            }
        }
        assertThat(actual.fingerprint()).isEqualTo(expected.fingerprint());
    }

    private static void expectSlotsToBeBorrowed(Outcome outcome) {
        Statistics.collect(outcome.total(NodeOutcome::borrowedSlots) > 0);
        Statistics.coverage(cases -> cases.check(true).percentage(share -> share > 50));
    }

    private static Network collectingNetwork(SplittableRandom random) {
        List<TrafficClass> classes = List.of(
                leasing(random, 60, false, true),
                leasing(random, 2, true, false),
                leasing(random, 20, true, true),
                Scenarios.gateway());
        Topology field =
                field(40, 25, random.nextInt(4, 12), random.nextInt(4, 14), random.nextInt(4), random.nextInt(1, 4));
        return varied(Scenarios.network(classes, field, 1, random.nextDouble(1, 4), random.nextInt(1000)), random);
    }

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aScanForwardsTheSamePackets(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Network network = collectingNetwork(random);
        Lending lending = offers(random);

        Outcome scanned = Simulation.run(network, lending, Pace.SCAN);

        // Two gateways may get one node's packets in the same slot, and then add their latencies in either order.
        assertSameButForRounding(scanned, reference(network, lending), List.of(Fact.TOTAL_LATENCY));
        expectSlotsToBeBorrowed(scanned);
    }

    @Test
    void onlyABusyFieldIsScanned() {
        Topology line = Scenarios.explicit(new int[] {0, 1, 2}, 0, 1, 1, 2);
        DoubleFunction<Pace> paceAt = rate -> Pace.quickestFor(
                Scenarios.network(
                        List.of(Scenarios.gateway(), Scenarios.lender(rate), Scenarios.borrower(rate)), line, 3, 1, 0),
                Scenarios.locked(new Policy.Fixed(1)));

        assertThat(paceAt.apply(200)).isEqualTo(Pace.SCAN);
        assertThat(paceAt.apply(0.1)).isEqualTo(Pace.SLOT_BY_SLOT);
    }

    @Property(tries = 3, seed = "6", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aFieldThatIsReadAheadGivesTheSameBits(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Topology field = field(280, 280, ReadAhead.LEAST_NODES / 2, ReadAhead.LEAST_NODES / 2);
        Network network = Scenarios.network(
                List.of(Scenarios.borrower(100), Scenarios.lender(2)), field, 1, 2, random.nextInt(1000));
        Lending lending = offers(random);

        Outcome ahead = Simulation.run(network, lending, Pace.AHEAD);

        assertThat(ahead.total(NodeOutcome::borrowedSlots)).isPositive();
        assertThat(ahead.fingerprint()).isEqualTo(reference(network, lending).fingerprint());
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theClashCheckMissesNoCollisionOfThePrintedHandshake(@ForAll long seed) {
        Topology field = field(40, 40, 30, 30);
        Network network = Scenarios.network(
                List.of(Scenarios.borrower(20), Scenarios.lender(5)),
                field,
                1,
                20,
                new SplittableRandom(seed).nextInt(1000));
        Lending printed = new Lending(new Policy.Fixed(0.3), Lending.HandshakeKind.PRINTED);
        Outcome expected = reference(network, printed);

        assertThat(Scenarios.run(network, printed).fingerprint()).isEqualTo(expected.fingerprint());
        Statistics.collect(expected.collisions() > 0);
        Statistics.coverage(cases -> cases.check(true).count(count -> count >= 3));
    }

    @Test
    void clashingColoursAreLeftToTheMedium() {
        Topology line = Scenarios.explicit(new int[] {0, 1, 0}, 0, 1, 1, 2);
        Network network = Scenarios.network(Collections.nCopies(3, Scenarios.bystander(500, 5)), line, 2, 1, 0);
        assertThat(Scenarios.run(network, Lending.NONE).collisions()).isPositive();
        assertThat(Scenarios.run(network, Scenarios.locked(new Policy.Fixed(1))).collisions())
                .isPositive();
    }
}
