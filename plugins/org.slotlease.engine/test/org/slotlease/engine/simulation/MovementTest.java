package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slotlease.engine.simulation.AdaptiveTest.poisson;
import static org.slotlease.engine.simulation.Scenarios.gateway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Movement;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.roaming.Census;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Motion;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Recording.Visit;

/** Networks in which nodes move or join. Slots last 1 ms, and the range is 10 m. */
class MovementTest {
    /** The manual states this many for up to 64 nodes. */
    private static final int CENSUSES_TO_MEND = 20;

    private static TrafficClass nodes(double rate, Faults faults, Motion motion) {
        return new TrafficClass(
                "Node", poisson(rate), Range.of(64), Range.of(64), false, false, false, faults, false, motion);
    }

    /** Along a line, with a time and a place for each waypoint. */
    private static Motion walk(String name, double... timesAndPlaces) {
        return new Motion.Recorded(Map.of(
                name,
                IntStream.range(0, timesAndPlaces.length / 2)
                        .mapToObj(at -> new Motion.Waypoint(
                                timesAndPlaces[2 * at], new Position(timesAndPlaces[2 * at + 1], 0)))
                        .toList()));
    }

    /** One node of each class, named by its number, on a line. */
    private static Network line(List<TrafficClass> classes, double seconds, double... places) {
        List<Topology.Node> nodes = IntStream.range(0, places.length)
                .mapToObj(node -> new Topology.Node(
                        Integer.toString(node), node, OptionalInt.empty(), Optional.of(new Position(places[node], 0))))
                .toList();
        Network network = Scenarios.network(
                classes, new Topology.Explicit(nodes, List.of(), OptionalDouble.of(10)), 8, seconds, 0);
        return Scenarios.withRetries(network, Relaying.Routing.ETX, 3);
    }

    private static List<Long> collisionSlots(Network network, Outcome[] outcome) {
        List<Long> slots = new ArrayList<>();
        Observer watcher = new Observer() {
            @Override
            public void collided(long now, int node) {
                slots.add(now);
            }
        };
        outcome[0] = Simulation.watch(network, network.setup().lending(), network.horizon(), watcher, done -> {});
        return slots;
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void collisionsEndSoonAfterTheLastChange(@ForAll long seed) {
        Network network = Wandering.of(seed, 0, 25);
        Outcome[] outcome = new Outcome[1];
        List<Long> collisions = collisionSlots(network, outcome);
        long mended = network.frame().wholeSlotsIn(Wandering.LAST_CHANGE)
                + CENSUSES_TO_MEND * new Census(network.frame()).period();
        assertThat(mended).isLessThan(network.horizon() - 1000);
        assertThat(collisions).allMatch(slot -> slot < mended);
        Statistics.label("collided")
                .collect(!collisions.isEmpty())
                .coverage(share -> share.check(true).percentage(percent -> percent > 50));
        Statistics.label("borrowed")
                .collect(outcome[0].total(NodeOutcome::borrowedSlots) > 0)
                .coverage(share -> share.check(true).percentage(percent -> percent > 40));
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void packetsAreConservedAndTheTwinSeesTheSame(@ForAll long seed) {
        Network network = Wandering.of(seed, 0.3, 15);
        Outcome run = Scenarios.run(network, network.setup().lending());
        assertThat(run.nodes()).allMatch(node -> node.generated() == node.delivered() + node.dropped() + node.queued());
        assertThat(run.nodes().stream().map(NodeOutcome::generated).toList())
                .isEqualTo(Scenarios.run(network, Lending.NONE).nodes().stream()
                        .map(NodeOutcome::generated)
                        .toList());
    }

    /** Both start alone with colour 0, and come into range at 2 s. Node 0 keeps silent in every eighth census. */
    @Test
    void twoStrangersOfOneColourFindEachOther() {
        Network network = line(
                List.of(nodes(50, Faults.NONE, Motion.STILL), nodes(50, Faults.NONE, walk("1", 0, 30, 2.5, 5))),
                10,
                0,
                30);
        Outcome[] outcome = new Outcome[1];
        long period = new Census(network.frame()).period();
        assertThat(collisionSlots(network, outcome))
                .isNotEmpty()
                .allMatch(slot -> slot >= 2000 && slot <= 2000 + 8 * period);
        assertThat(outcome[0].total(NodeOutcome::repairs)).isEqualTo(2);
        // They are neighbours for 8 s, in which 400 packets are sent. Those that collide are sent, and not heard.
        assertThat(outcome[0].nodes().get(0).audible()).isBetween(340L, 460L);
    }

    /** It listens to the next whole census and says hello in the one after, unless that is its silent one. */
    @Test
    void aNewcomerListensFirstAndNeverCollides() {
        Faults late = new Faults(0, Optional.empty(), Range.of(0), Optional.empty(), Optional.of(Range.of(5)));
        Network network = line(
                List.of(gateway(), nodes(5, Faults.NONE, Motion.STILL), nodes(20, late, Motion.STILL)), 15, 0, 8, 16);
        Recording run = Recording.of(network, Lending.NONE);
        long period = new Census(network.frame()).period();
        long firstWord = run.all(Visit.class).stream()
                .filter(visit -> visit.node() == 2 && visit.transmits())
                .findFirst()
                .orElseThrow()
                .slot();
        assertThat(firstWord).isBetween(5000 + period, 5000 + 3 * period);
        assertThat(run.outcome().collisions()).isZero();
        NodeOutcome newcomer = run.outcome().nodes().get(2);
        assertThat(newcomer.generated()).isBetween(160L, 240L);
        assertThat(newcomer.dropped()).isZero();
        assertThat(newcomer.queued()).isLessThan(3);
        assertThat(newcomer.repairTime()).isCloseTo((firstWord - 5000) * Scenarios.SLOT, within(0.02));
    }

    /**
     * It leaves the gateway's range at 8 s, and the first relay's at 24 s. Each break costs the packet that finds it.
     */
    @Test
    void aWalkerIsHandedFromParentToParent() {
        TrafficClass relay = nodes(0, Faults.NONE, Motion.STILL);
        Network network =
                line(List.of(gateway(), relay, relay, nodes(5, Faults.NONE, walk("3", 0, 6, 36, 24))), 40, 0, 8, 16, 6);
        NodeOutcome walker = Scenarios.run(network, Lending.NONE).nodes().get(3);
        assertThat(walker.generated()).isBetween(160L, 240L);
        assertThat(walker.dropped()).isLessThanOrEqualTo(4);
        assertThat(walker.queued()).isLessThan(3);
    }

    /**
     * Two random points of a unit square are 0.5214 apart on average, so with pauses of 52 s it walks for half the
     * time.
     */
    @Test
    void aWandererKeepsItsSpeedAndPauses() {
        Motion motion = new Motion.Wandering(Range.of(1), Range.of(52.14));
        Topology field = new Topology.Random(100, 100, 10, List.of(new Topology.Group(0, 1)));
        Movement movement = Scenarios.network(List.of(nodes(1, Faults.NONE, motion)), field, 1, 1, 0)
                .movement();
        List<Position> path = IntStream.rangeClosed(0, 200_000)
                .mapToObj(second -> movement.at(second).get(0))
                .toList();
        double[] steps = IntStream.range(1, path.size())
                .mapToDouble(at -> Math.sqrt(path.get(at).squaredDistanceTo(path.get(at - 1))))
                .toArray();
        assertThat(Arrays.stream(steps).max().orElseThrow()).isCloseTo(1, within(1e-6));
        assertThat(Arrays.stream(steps).average().orElseThrow()).isCloseTo(0.5, within(0.01));
        assertThat(path).allMatch(place -> place.x() >= 0 && place.x() <= 100 && place.y() >= 0 && place.y() <= 100);
    }
}
