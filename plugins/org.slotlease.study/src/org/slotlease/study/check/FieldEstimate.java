package org.slotlease.study.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Colouring;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Layout;
import org.slotlease.engine.network.RandomStreams;
import org.slotlease.engine.scenario.Topology;

/** The maximum degree and the number of colours that a topology typically has. */
record FieldEstimate(int maxDegree, int colours) {
    private static final int MOST_SAMPLES = 5;

    /** Draws the first few replications while that fits into the given number of steps, and else goes by density. */
    static FieldEstimate of(Topology topology, long seed, double steps) {
        int wanted = topology instanceof Topology.Random ? MOST_SAMPLES : 1;
        int samples = (int) Math.min(wanted, steps / cost(topology));
        if (samples == 0) {
            double mean = meanDegree(topology);
            double spread = topology instanceof Topology.Random ? 3 * Math.sqrt(mean) : 0;
            int degree = (int) Math.min(topology.nodeCount() - 1, Math.round(mean + spread));
            return new FieldEstimate(degree, Math.min(topology.nodeCount(), degree + 2));
        }
        List<Layout> layouts = IntStream.range(0, samples)
                .mapToObj(replication -> Layout.of(topology, new RandomStreams(seed, replication)))
                .toList();
        return new FieldEstimate(
                median(layouts.stream().mapToInt(layout -> layout.graph().maxDegree())),
                median(layouts.stream().mapToInt(FieldEstimate::colours)));
    }

    /** The steps that one drawing takes, roughly. */
    static double cost(Topology topology) {
        return twoHopPaths(topology) + 200.0 * topology.nodeCount();
    }

    static double twoHopPaths(Topology topology) {
        if (topology instanceof Topology.Explicit explicit) {
            Graph graph = Layout.of(explicit).graph();
            return IntStream.range(0, graph.size())
                    .mapToDouble(node -> Math.pow(graph.neighbours(node).length, 2))
                    .sum();
        }
        return topology.nodeCount() * Math.pow(meanDegree(topology), 2);
    }

    /** Errs on the high side, by ignoring the field's edges. */
    private static double meanDegree(Topology topology) {
        int others = topology.nodeCount() - 1;
        if (topology instanceof Topology.Random field) {
            double across = 2 * field.range();
            double strip = Math.min(across, field.width()) * Math.min(across, field.height());
            return others * Math.min(Math.PI * field.range() * field.range(), strip) / field.width() / field.height();
        }
        if (topology instanceof Topology.Grid grid) {
            double reach = grid.range() / grid.spacing();
            double across = 2 * Math.floor(reach + 1e-9) + 1;
            double rows = Math.ceil((double) grid.nodeCount() / grid.columns());
            double strip = Math.min(across, grid.columns()) * Math.min(across, rows) - 1;
            return Math.min(others, Math.min(Math.ceil(Math.PI * reach * reach), strip));
        }
        return Layout.of((Topology.Explicit) topology).graph().maxDegree();
    }

    private static int colours(Layout layout) {
        return Arrays.stream(Colouring.of(layout.graph(), layout.pinned()))
                        .max()
                        .orElse(0)
                + 1;
    }

    private static int median(IntStream values) {
        int[] sorted = values.sorted().toArray();
        return sorted[sorted.length / 2];
    }
}
