package org.slotlease.engine.simulation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Motion;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** Draws networks in which nodes move, join, crash and leave until a stated time, and then stay as they are. */
final class Wandering {
    static final double LAST_CHANGE = 10;
    static final int SLOTS = 24;

    private static final double SIDE = 100;

    private Wandering() {}

    static Network of(long seed, double loss, double seconds) {
        SplittableRandom random = new SplittableRandom(seed);
        int nodes = random.nextInt(3, 21);
        boolean forwards = random.nextBoolean();
        Map<String, List<Motion.Waypoint>> tracks = tracks(nodes, random);
        Faults faults = faults(random);
        List<TrafficClass> classes = List.of(
                Scenarios.gateway(),
                nodes(random.nextDouble(10, 80), Faults.NONE, new Motion.Recorded(tracks)),
                nodes(
                        random.nextDouble(0.1, 3),
                        faults,
                        random.nextBoolean() ? Motion.STILL : new Motion.Recorded(tracks)));
        List<Topology.Group> groups = List.of(
                new Topology.Group(0, forwards ? 1 : 0),
                new Topology.Group(1, nodes / 3),
                new Topology.Group(2, nodes - nodes / 3 - (forwards ? 1 : 0)));
        Policy policy = List.of(
                        new Policy.None(),
                        new Policy.Paper(random.nextDouble(0.1, 3)),
                        new Policy.Fixed(random.nextDouble(0.1, 20)),
                        new Policy.Adaptive(0.01, random.nextDouble(0.1, 1), Policy.Source.ANY),
                        new Policy.Adaptive(0.001, 0.3, Policy.Source.ANY, true))
                .get(random.nextInt(5));
        return new Network(
                new Setup(
                        classes,
                        new Topology.Random(SIDE, SIDE, random.nextDouble(20, 50), groups),
                        new Schedule(
                                Schedule.Stated.SLOT,
                                Scenarios.SLOT,
                                SLOTS,
                                random.nextBoolean() ? 1 : 4,
                                OptionalInt.of(random.nextBoolean() ? 1 : 4)),
                        Scenarios.locked(policy),
                        new LinkLoss(random.nextBoolean() ? LinkLoss.Model.CONSTANT : LinkLoss.Model.DISTANCE, loss),
                        Scenarios.RADIO,
                        seconds,
                        seed,
                        0,
                        new Relaying(
                                Relaying.Routing.ETX, random.nextBoolean() ? OptionalInt.of(3) : OptionalInt.empty())),
                0);
    }

    private static Map<String, List<Motion.Waypoint>> tracks(int nodes, SplittableRandom random) {
        Map<String, List<Motion.Waypoint>> tracks = new HashMap<>();
        for (int node = 0; node < nodes; node++) {
            tracks.put(
                    Integer.toString(node),
                    DoubleStream.of(0, random.nextDouble(LAST_CHANGE), LAST_CHANGE)
                            .mapToObj(time -> new Motion.Waypoint(
                                    time, new Position(random.nextDouble(SIDE), random.nextDouble(SIDE))))
                            .toList());
        }
        return tracks;
    }

    private static Faults faults(SplittableRandom random) {
        Optional<Range> early = Optional.of(new Range(0, LAST_CHANGE / 2));
        return List.of(
                        Faults.NONE,
                        new Faults(
                                0,
                                Optional.empty(),
                                Range.of(0),
                                Optional.empty(),
                                Optional.of(new Range(0, LAST_CHANGE))),
                        new Faults(0, early, new Range(0.1, LAST_CHANGE / 2), Optional.empty(), early),
                        new Faults(0, Optional.empty(), Range.of(0), early, early))
                .get(random.nextInt(4));
    }

    private static TrafficClass nodes(double rate, Faults faults, Motion motion) {
        return new TrafficClass(
                "Node", AdaptiveTest.poisson(rate), Range.of(8), Range.of(8), true, true, false, faults, false, motion);
    }
}
