package org.slotlease.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Topology;

/** Where the generated topologies put their nodes. */
final class Placement {
    private Placement() {}

    /** Each call of the supplier draws the field anew. */
    static Supplier<List<Position>> scatter(Topology.Random field, RandomStreams streams) {
        List<UniformRandomProvider> nodes = IntStream.range(0, field.nodeCount())
                .mapToObj(node -> streams.of(node, Purpose.POSITION))
                .toList();
        UniformRandomProvider shared = streams.of(0, Purpose.CLUSTERS);
        return () -> {
            List<Position> centres = Stream.generate(() -> anywhere(field, shared))
                    .limit(field.clusters().map(Topology.Clusters::count).orElse(0))
                    .toList();
            List<Position> positions = new ArrayList<>();
            for (UniformRandomProvider random : nodes) {
                positions.add(
                        centres.isEmpty()
                                ? anywhere(field, random)
                                : near(
                                        centres.get(positions.size() % centres.size()),
                                        field.clusters().get().radius(),
                                        random));
            }
            if (field.centred()) {
                positions.set(0, new Position(field.width() / 2, field.height() / 2));
            }
            return positions;
        };
    }

    private static Position anywhere(Topology.Random field, UniformRandomProvider random) {
        return new Position(random.nextDouble() * field.width(), random.nextDouble() * field.height());
    }

    private static Position near(Position centre, double radius, UniformRandomProvider random) {
        double distance = radius * Math.sqrt(random.nextDouble());
        double angle = 2 * Math.PI * random.nextDouble();
        return new Position(
                centre.x() + distance * StrictMath.cos(angle), centre.y() + distance * StrictMath.sin(angle));
    }

    static List<Position> lattice(Topology.Grid grid, RandomStreams streams) {
        long[] draws = new long[grid.nodeCount()];
        if (grid.shuffled()) {
            Arrays.setAll(draws, node -> streams.of(node, Purpose.POSITION).nextLong());
        }
        List<Integer> order = IntStream.range(0, draws.length)
                .boxed()
                .sorted(Comparator.comparingLong(node -> draws[node]))
                .toList();
        Position[] positions = new Position[draws.length];
        for (int place = 0; place < positions.length; place++) {
            int row = place / grid.columns();
            positions[order.get(place)] = new Position(place % grid.columns() * grid.spacing(), row * grid.spacing());
        }
        return List.of(positions);
    }

    /** Rings around the root, a metre apart. They serve only to draw the tree. */
    static List<Position> rings(Topology.Tree tree) {
        List<Position> positions = new ArrayList<>();
        int count = tree.nodeCount();
        long width = 1;
        for (int level = 0; positions.size() < count; level++, width *= tree.fanout()) {
            for (int place = 0; place < width && positions.size() < count; place++) {
                double angle = 2 * Math.PI * (place + 0.5) / width;
                positions.add(new Position(level * StrictMath.cos(angle), level * StrictMath.sin(angle)));
            }
        }
        return positions;
    }
}
