package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/**
 * One drawing of a topology.
 *
 * @param positions one for each node, or none if some node has no position
 * @param pinned each node's stated colour, or {@link Colouring#FREE}
 * @param morePinned the further slots of the nodes that have several
 */
public record Layout(
        Graph graph, int[] classIndex, List<Position> positions, int[] pinned, Map<Integer, List<Integer>> morePinned) {
    private static final int MOST_DRAWS = 1000;

    /** Bounds the time spent on a large field that will never be connected. */
    private static final int MOST_NODES_DRAWN = 2_000_000;

    /** The field of one replication. */
    public static Layout of(Setup setup, int replication) {
        RandomStreams streams = new RandomStreams(setup.seed(), replication);
        return of(setup.topology(), streams, new Propagation(setup.topology(), setup.interference(), streams));
    }

    /** As below, where only neighbours disturb each other. */
    public static Layout of(Topology topology, RandomStreams streams) {
        return of(topology, streams, new Propagation(topology, Interference.NEIGHBOURS, streams));
    }

    /** Throws a {@link ScenarioException} if a field that must be connected is not, draw after draw. */
    static Layout of(Topology topology, RandomStreams streams, Propagation propagation) {
        if (topology instanceof Topology.Random field) {
            return scattered(field, streams, propagation);
        }
        if (topology instanceof Topology.Grid grid) {
            List<Position> positions = Placement.lattice(grid, streams);
            return generated(grid, positions, propagation.links(positions));
        }
        if (topology instanceof Topology.Tree tree) {
            return generated(tree, Placement.rings(tree), propagation.links(List.of()));
        }
        return listed((Topology.Explicit) topology, propagation);
    }

    public static Layout of(Topology.Explicit topology) {
        return of(topology, new RandomStreams(0, 0));
    }

    private static Layout listed(Topology.Explicit topology, Propagation propagation) {
        List<Topology.Node> nodes = topology.nodes();
        List<Position> stated =
                nodes.stream().flatMap(node -> node.position().stream()).toList();
        List<Position> positions = stated.size() == nodes.size() ? stated : List.of();
        return new Layout(
                propagation.links(positions),
                nodes.stream().mapToInt(Topology.Node::classIndex).toArray(),
                positions,
                nodes.stream()
                        .mapToInt(node -> node.slot().orElse(Colouring.FREE))
                        .toArray(),
                IntStream.range(0, nodes.size())
                        .filter(node -> !nodes.get(node).moreSlots().isEmpty())
                        .boxed()
                        .collect(Collectors.toMap(
                                node -> node, node -> nodes.get(node).moreSlots())));
    }

    /** Each node's colour, and the first of its slots if it has several. */
    public int[] colours(double clearance) {
        return colours(clearance, share -> {});
    }

    int[] colours(double clearance, DoubleConsumer progress) {
        return Colouring.of(new Conflicts(graph, positions, clearance), pinned, morePinned, progress);
    }

    /** The same nodes in other places. */
    Layout at(List<Position> places, Propagation propagation) {
        return new Layout(propagation.links(places), classIndex, places, pinned, morePinned);
    }

    /** The highest of these colours and of the pinned slots, plus one. */
    public int colourCount(int[] colours) {
        return IntStream.concat(
                                Arrays.stream(colours),
                                morePinned.values().stream()
                                        .flatMap(List::stream)
                                        .mapToInt(slot -> slot))
                        .max()
                        .orElse(0)
                + 1;
    }

    private static Layout scattered(Topology.Random field, RandomStreams streams, Propagation propagation) {
        Supplier<List<Position>> draws = Placement.scatter(field, streams);
        int most = Math.min(MOST_DRAWS, MOST_NODES_DRAWN / field.nodeCount());
        for (int draw = 0; draw < most; draw++) {
            List<Position> positions = draws.get();
            Layout layout = generated(field, positions, propagation.links(positions));
            if (!field.connected() || layout.graph().isConnected()) {
                return layout;
            }
        }
        throw new ScenarioException("none of " + most + " fields drawn for replication " + streams.replication()
                + " was connected; raise the range or add nodes");
    }

    private static Layout generated(Topology topology, List<Position> positions, Graph graph) {
        int[] classIndex = topology.groups().stream()
                .flatMapToInt(group -> IntStream.range(0, group.count()).map(member -> group.classIndex()))
                .toArray();
        int[] pinned = new int[positions.size()];
        Arrays.fill(pinned, Colouring.FREE);
        return new Layout(graph, classIndex, positions, pinned, Map.of());
    }
}
