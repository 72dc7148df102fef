package org.slotlease.study.check;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Layout;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/** The maximum degree and the number of colours that a topology typically has. */
record FieldEstimate(int maxDegree, int colours) {
    static final double STEPS_PER_NODE = 200;

    private static final int MOST_SAMPLES = 5;

    /** All that an estimate depends on, but for the seed. */
    record Field(Topology topology, Interference interference, double clearance, boolean changes) {
        static Field of(Setup setup) {
            return new Field(
                    setup.topology(), setup.interference(), setup.schedule().clearance(), setup.changes());
        }

        boolean isPlain() {
            return clearance == 0 && !changes;
        }
    }

    /** Draws the first few replications while that fits into the given number of steps, and else goes by density. */
    static FieldEstimate of(Setup setup, double steps) {
        Topology topology = setup.topology();
        int wanted = topology instanceof Topology.Random ? MOST_SAMPLES : 1;
        int samples = (int) Math.min(wanted, steps / cost(topology));
        if (samples == 0) {
            double mean = meanDegree(topology);
            double spread = topology instanceof Topology.Random ? 3 * Math.sqrt(mean) : 0;
            int degree = (int) Math.min(topology.nodeCount() - 1, Math.round(mean + spread));
            return new FieldEstimate(degree, Math.min(topology.nodeCount(), degree + 2));
        }
        if (!Field.of(setup).isPlain()) {
            Network first = new Network(setup.twin(), 0);
            return new FieldEstimate(
                    first.graph().maxDegree(), setup.changes() ? first.frame().slots() : first.colourCount());
        }
        List<Layout> layouts = IntStream.range(0, samples)
                .mapToObj(replication -> Layout.of(setup, replication))
                .toList();
        return new FieldEstimate(
                median(layouts.stream().mapToInt(layout -> layout.graph().maxDegree())),
                median(layouts.stream().mapToInt(FieldEstimate::colours)));
    }

    /** The steps that one drawing takes, roughly. */
    static double cost(Topology topology) {
        return twoHopPaths(topology) + STEPS_PER_NODE * topology.nodeCount();
    }

    static double twoHopPaths(Topology topology) {
        if (topology instanceof Topology.Tree tree) {
            return tree.nodeCount() * (meanDegree(tree) + 2);
        }
        if (topology instanceof Topology.Explicit explicit) {
            double crowding = crowding(explicit);
            if (crowding > Limits.TWO_HOP_PATHS) {
                return crowding;
            }
            Graph graph = Layout.of(explicit).graph();
            return IntStream.range(0, graph.size())
                    .mapToDouble(node -> Math.pow(graph.neighbours(node).length, 2))
                    .sum();
        }
        return topology.nodeCount() * Math.pow(meanDegree(topology), 2);
    }

    /** A lower bound that needs no links: nodes that share a cube of half the range all hear each other. */
    private static double crowding(Topology.Explicit topology) {
        double side = topology.range().orElse(Double.NaN) / 2;
        return topology.nodes().stream()
                .flatMap(node -> topology.range().isPresent() ? node.position().stream() : Stream.<Position>empty())
                .collect(Collectors.groupingBy(
                        at -> List.of(Math.floor(at.x() / side), Math.floor(at.y() / side), Math.floor(at.z() / side)),
                        Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(count -> count * Math.pow(count - 1, 2))
                .sum();
    }

    /** Errs on the high side, by ignoring the field's edges. */
    private static double meanDegree(Topology topology) {
        int others = topology.nodeCount() - 1;
        if (topology instanceof Topology.Random field) {
            double across = 2 * field.range();
            double strip = Math.min(across, field.width()) * Math.min(across, field.height());
            double anywhere = Math.min(Math.PI * field.range() * field.range(), strip) / field.width() / field.height();
            double sameCluster = field.clusters()
                    .map(discs -> Math.min(1, Math.pow(field.range() / discs.radius(), 2)) / discs.count())
                    .orElse(0.0);
            return others * Math.min(1, anywhere + sameCluster);
        }
        if (topology instanceof Topology.Grid grid) {
            double reach = grid.range() / grid.spacing();
            double across = 2 * Math.floor(reach + 1e-9) + 1;
            double rows = Math.ceil((double) grid.nodeCount() / grid.columns());
            double strip = Math.min(across, grid.columns()) * Math.min(across, rows) - 1;
            return Math.min(others, Math.min(Math.ceil(Math.PI * reach * reach), strip));
        }
        return topology instanceof Topology.Tree tree
                ? Math.min(others, tree.fanout() + 1)
                : Layout.of((Topology.Explicit) topology).graph().maxDegree();
    }

    private static int colours(Layout layout) {
        return layout.colourCount(layout.colours(0));
    }

    private static int median(IntStream values) {
        int[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
