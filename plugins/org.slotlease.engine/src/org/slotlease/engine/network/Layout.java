package org.slotlease.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Topology;

/**
 * One drawing of a topology.
 *
 * @param positions one for each node, or none if some node has no position
 * @param pinned each node's stated colour, or {@link Colouring#FREE}
 */
public record Layout(Graph graph, int[] classIndex, List<Position> positions, int[] pinned) {
    public static Layout of(Topology topology, RandomStreams streams) {
        if (topology instanceof Topology.Random field) {
            return generated(field.groups(), scatter(field, streams), field.range());
        }
        if (topology instanceof Topology.Grid grid) {
            return generated(grid.groups(), lattice(grid, streams), grid.range());
        }
        return of((Topology.Explicit) topology);
    }

    public static Layout of(Topology.Explicit topology) {
        List<Topology.Node> nodes = topology.nodes();
        List<Position> stated =
                nodes.stream().flatMap(node -> node.position().stream()).toList();
        List<Position> positions = stated.size() == nodes.size() ? stated : List.of();
        Graph.Builder graph = new Graph.Builder(nodes.size());
        topology.links().forEach(link -> graph.link(link.first(), link.second()));
        topology.range().ifPresent(range -> UnitDisk.link(positions, range, graph));
        return new Layout(
                graph.build(),
                nodes.stream().mapToInt(Topology.Node::classIndex).toArray(),
                positions,
                nodes.stream()
                        .mapToInt(node -> node.slot().orElse(Colouring.FREE))
                        .toArray());
    }

    private static Layout generated(List<Topology.Group> groups, List<Position> positions, double range) {
        Graph.Builder graph = new Graph.Builder(positions.size());
        UnitDisk.link(positions, range, graph);
        int[] classIndex = groups.stream()
                .flatMapToInt(group -> IntStream.range(0, group.count()).map(member -> group.classIndex()))
                .toArray();
        int[] pinned = new int[positions.size()];
        Arrays.fill(pinned, Colouring.FREE);
        return new Layout(graph.build(), classIndex, positions, pinned);
    }

    private static List<Position> scatter(Topology.Random field, RandomStreams streams) {
        List<Position> positions = new ArrayList<>();
        for (int node = 0, count = field.nodeCount(); node < count; node++) {
            UniformRandomProvider random = streams.of(node, Purpose.POSITION);
            positions.add(new Position(random.nextDouble() * field.width(), random.nextDouble() * field.height()));
        }
        return positions;
    }

    private static List<Position> lattice(Topology.Grid grid, RandomStreams streams) {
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
}
