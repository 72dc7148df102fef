package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.gateway;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.network.Exposure;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Propagation;
import org.slotlease.engine.network.RandomStreams;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/** Senders that disturb beyond the range of 10 m. */
class InterferenceTest {
    private static final double SATURATED = 20_000;

    private static Network under(Interference model, Network network) {
        Setup plain = network.setup();
        return new Network(
                new Setup(
                        plain.classes(),
                        plain.topology(),
                        plain.schedule(),
                        plain.lending(),
                        plain.linkLoss(),
                        plain.radio(),
                        plain.duration(),
                        plain.seed(),
                        plain.warmup(),
                        plain.relaying(),
                        model),
                0);
    }

    /** The first node is a gateway in slot 0. All others send in slot 1 without pause, if they have a way to one. */
    private static Network around(Interference model, double senderAt, double... interferersAt) {
        List<Topology.Node> nodes = new ArrayList<>(List.of(node(0, 0, 0), node(1, 1, senderAt)));
        for (double place : interferersAt) {
            nodes.add(node(1, 1, place));
            nodes.add(node(0, 0, place + Math.signum(place)));
        }
        Topology topology = new Topology.Explicit(nodes, List.of(), OptionalDouble.of(10));
        return under(model, Scenarios.network(List.of(gateway(), bystander(SATURATED, 1)), topology, 2, 0.2, 0));
    }

    private static Topology.Node node(int classIndex, int slot, double place) {
        return new Topology.Node("at " + place, classIndex, OptionalInt.of(slot), Optional.of(new Position(place, 0)));
    }

    private static boolean arrives(Network network) {
        return Scenarios.run(network, Lending.NONE).nodes().get(1).delivered() > 0;
    }

    @ParameterizedTest
    @CsvSource({"19.9, false", "20.1, true"})
    void aSenderDisturbsUpToTheStatedDistance(double interferer, boolean arrives) {
        assertThat(arrives(around(new Interference.Within(20), 5, -interferer))).isEqualTo(arrives);
    }

    /**
     * From 8 m the signal is (10/8)^3 = 1.953 times the weakest. Over a capture of 1.995 and less the noise of 0.1,
     * that leaves
     * 0.879 for interference: one sender at 10.44 m, or two at 13.15 m.
     */
    @ParameterizedTest
    @CsvSource({"10.4, 1000, false", "10.5, 1000, true", "13.1, 13.1, false", "13.2, 13.2, true"})
    void aFrameNeedsItsRatioOverNoiseAndAllOtherSenders(double first, double second, boolean arrives) {
        List<Position> places =
                List.of(new Position(0, 0), new Position(8, 0), new Position(-first, 0), new Position(0, second));
        Topology topology = new Topology.Grid(4, 1, 10, false, List.of(new Topology.Group(0, 4)));
        Propagation air = new Propagation(topology, new Interference.PathLoss(3, 0, 10, 3), new RandomStreams(1, 0));
        BitSet onAir = BitSet.valueOf(new long[] {0b1110});
        assertThat(air.disturbance(places, air.links(places)).orElseThrow().drowns(0, 1, onAir))
                .isEqualTo(!arrives);
    }

    /** As above; and from 2 m a frame outweighs even a neighbour's, by 64 times. */
    @ParameterizedTest
    @CsvSource({"8, 10.4, false", "8, 10.5, true", "2, 8, true"})
    void theRunFollowsThatRatio(double sender, double interferer, boolean arrives) {
        Network network = around(new Interference.PathLoss(3, 0, 10, 3), sender, -interferer);
        assertThat(arrives(network)).isEqualTo(arrives);
    }

    /** As above, with another gateway's acknowledgement in the place of the other sender. */
    @ParameterizedTest
    @CsvSource({"18.4, true", "18.5, false"})
    void acknowledgementsDisturbToo(double other, boolean repeated) {
        List<Topology.Node> nodes = List.of(node(0, 0, 0), node(1, 1, 8), node(1, 1, other + 1), node(0, 0, other));
        Network network = Scenarios.network(
                List.of(gateway(), bystander(SATURATED, 1)),
                new Topology.Explicit(nodes, List.of(), OptionalDouble.of(10)),
                2,
                0.2,
                0);
        Outcome run = Scenarios.run(
                under(
                        new Interference.PathLoss(3, 0, 10, 3),
                        Scenarios.withRetries(network, Relaying.Routing.FIXED, 2)),
                Lending.NONE);
        assertThat(run.nodes().get(0).duplicates() > 0).isEqualTo(repeated);
        assertThat(run.nodes().get(1).delivered()).isPositive();
    }

    /**
     * At 1.5 ranges a signal is 30 log 1.5 = 5.283 dB too weak, and shadowing of 6 dB makes that up with the chance
     * Q(0.8805) = 0.1893. Two crowds of 150 give 22,500 such pairs.
     */
    @Test
    void shadowingLinksPairsAsTheNormalDistributionSays() {
        Topology topology = new Topology.Grid(300, 1, 10, false, List.of(new Topology.Group(0, 300)));
        List<Position> places = IntStream.range(0, 300)
                .mapToObj(node -> new Position(node % 2 * 15, 0))
                .toList();
        Graph links = new Propagation(topology, new Interference.PathLoss(3, 6, 10, 3), new RandomStreams(1, 0))
                .links(places);
        assertThat((links.linkCount() - 150 * 149) / 22_500.0).isCloseTo(0.1893, within(0.008));
    }

    private static Setup field(long seed, double clearance) {
        SplittableRandom random = new SplittableRandom(seed);
        int gateways = random.nextInt(2);
        Policy policy = List.of(new Policy.Paper(1), new Policy.Adaptive(0.01, 0.5, Policy.Source.ANY))
                .get(random.nextInt(2));
        return new Setup(
                List.of(
                        gateway(),
                        AdaptiveTest.both(AdaptiveTest.poisson(80), 8, false),
                        AdaptiveTest.both(AdaptiveTest.poisson(0.5), 8, random.nextBoolean())),
                new Topology.Random(
                        random.nextDouble(30, 70),
                        35,
                        10,
                        List.of(new Topology.Group(0, gateways), new Topology.Group(1, 15), new Topology.Group(2, 30))),
                new Schedule(
                        Schedule.Stated.SLOT,
                        Scenarios.SLOT,
                        1,
                        1,
                        OptionalInt.of(random.nextInt(1, 4)),
                        new Design.Coloured(clearance)),
                Scenarios.locked(policy),
                new LinkLoss(LinkLoss.Model.CONSTANT, random.nextInt(2) * 0.1),
                Scenarios.RADIO,
                5,
                seed,
                0,
                new Relaying(random.nextBoolean() ? Relaying.Routing.ETX : Relaying.Routing.FIXED, OptionalInt.of(3)),
                new Interference.Within(17));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void aClearanceKeepsColouringAndLeasingSafe(@ForAll long seed) {
        Network cleared = new Network(field(seed, 17), 0);
        Outcome safe = Scenarios.run(cleared, cleared.setup().lending());
        assertThat(safe.collisions()).isZero();
        assertThat(Exposure.of(cleared).drowned()).isZero();
        Statistics.label("borrowed")
                .collect(safe.total(NodeOutcome::borrowedSlots) > 0)
                .coverage(share -> share.check(true).percentage(percent -> percent > 70));
        Network bare = new Network(field(seed, 0), 0);
        Statistics.label("collides without")
                .collect(Scenarios.run(bare, bare.setup().lending()).collisions() > 0)
                .coverage(share -> share.check(true).percentage(percent -> percent > 70));
    }
}
