package org.slotlease.engine.network;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Motion;
import org.slotlease.engine.scenario.Motion.Waypoint;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/** Where the nodes of one replication are as time goes on. */
public final class Movement {
    /** One node's way, of which it keeps the leg that it is on. */
    private static final class Track {
        private final Iterator<Waypoint> ahead;
        private Waypoint from;
        private Waypoint to;

        Track(Iterator<Waypoint> waypoints) {
            ahead = waypoints;
            from = waypoints.next();
            to = from;
        }

        Position at(double time) {
            while (to.time() <= time && ahead.hasNext()) {
                from = to;
                to = ahead.next();
            }
            if (time >= to.time() || from == to) {
                return to.position();
            }
            double share = (time - from.time()) / (to.time() - from.time());
            Position start = from.position();
            Position end = to.position();
            return new Position(
                    start.x() + share * (end.x() - start.x()),
                    start.y() + share * (end.y() - start.y()),
                    start.z() + share * (end.z() - start.z()));
        }
    }

    /** A field without extent must not hold a wanderer in legs that take no time. */
    private static final double SHORTEST_LEG = 1e-3;

    private final List<Position> start;
    private final Map<Integer, Track> tracks = new TreeMap<>();
    private final Range across;
    private final Range along;

    /** Wanderers keep to a random field's area, and else to the rectangle around all the nodes. */
    Movement(Setup setup, Layout drawn, RandomStreams streams) {
        start = drawn.positions();
        boolean scattered = setup.topology() instanceof Topology.Random;
        across = scattered ? new Range(0, ((Topology.Random) setup.topology()).width()) : extent(Position::x);
        along = scattered ? new Range(0, ((Topology.Random) setup.topology()).height()) : extent(Position::y);
        for (int node = 0; node < start.size(); node++) {
            Motion motion = setup.classes().get(drawn.classIndex()[node]).motion();
            if (motion instanceof Motion.Wandering wandering) {
                tracks.put(node, new Track(wander(start.get(node), wandering, streams.of(node, Purpose.MOVEMENT))));
            } else if (motion instanceof Motion.Recorded recorded) {
                List<Waypoint> track =
                        recorded.tracks().getOrDefault(setup.topology().nameOf(node), List.of());
                if (!track.isEmpty()) {
                    tracks.put(node, new Track(track.iterator()));
                }
            }
        }
    }

    private Range extent(ToDoubleFunction<Position> coordinate) {
        return new Range(
                start.stream().mapToDouble(coordinate).min().orElse(0),
                start.stream().mapToDouble(coordinate).max().orElse(0));
    }

    /** Walks and pauses take turns. */
    private Iterator<Waypoint> wander(Position first, Motion.Wandering motion, UniformRandomProvider random) {
        record Step(Waypoint reached, boolean walked) {}

        return Stream.iterate(new Step(new Waypoint(0, first), false), last -> {
                    Position here = last.reached().position();
                    if (last.walked()) {
                        double pause = motion.pause().at(random.nextDouble());
                        return new Step(new Waypoint(last.reached().time() + pause, here), false);
                    }
                    Position there =
                            new Position(across.at(random.nextDouble()), along.at(random.nextDouble()), here.z());
                    double seconds = Math.sqrt(here.squaredDistanceTo(there))
                            / motion.speed().at(random.nextDouble());
                    return new Step(new Waypoint(last.reached().time() + Math.max(SHORTEST_LEG, seconds), there), true);
                })
                .map(Step::reached)
                .iterator();
    }

    /** Times must come in order. */
    public List<Position> at(double seconds) {
        List<Position> positions = new ArrayList<>(start);
        tracks.forEach((node, track) -> positions.set(node, track.at(seconds)));
        return positions;
    }
}
