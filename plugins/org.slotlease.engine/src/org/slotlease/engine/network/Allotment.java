package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Cell;
import org.slotlease.engine.msf.AutonomousCells;
import org.slotlease.engine.orchestra.OrchestraRules;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Setup;

/**
 * The frame of a design other than the colouring, and the cells that are each node's from the start.
 *
 * @param cells in order of their slots. Under Orchestra the one to its first parent, and under MSF the autonomous one
 *     in which it listens.
 */
record Allotment(int slots, List<List<Cell>> cells) {
    /** For the scenario's design, on the field of its twin. */
    static Allotment of(Setup setup, Network twin) {
        Design design = setup.schedule().design();
        int channels = setup.schedule().channelCount();
        if (design instanceof Design.Orchestra orchestra) {
            OrchestraRules rules = new OrchestraRules(orchestra);
            return byNode(orchestra.period(), twin, node -> {
                int parent = twin.routes().preferredParent(node);
                return parent < 0
                        ? List.of()
                        : List.of(new Cell(
                                rules.toParent(node, parent, twin.isGateway(parent))
                                        .slot(),
                                OrchestraRules.offsetOf(parent) % channels));
            });
        }
        if (design instanceof Design.Msf msf) {
            return byNode(msf.slotframe(), twin, node -> List.of(AutonomousCells.of(node, msf.slotframe(), channels)));
        }
        int[][] parties = new int[twin.size()][];
        Arrays.setAll(parties, node -> party(twin, node));
        return new WeightedCells(twin.graph(), parties, tries(twin), channels)
                .deal(twin.frame().slots(), ((Design.Weighted) design).stretch());
    }

    private static Allotment byNode(int slots, Network twin, IntFunction<List<Cell>> cells) {
        return new Allotment(
                slots, IntStream.range(0, twin.size()).mapToObj(cells).toList());
    }

    /** The node and all who may come to listen for it. */
    private static int[] party(Network twin, int node) {
        Routes routes = twin.routes();
        if (!routes.exist() || twin.routesAdapt()) {
            return with(node, twin.graph().neighbours(node));
        }
        if (routes.hops(node) == 0) {
            return new int[0];
        }
        int[] parents = routes.parents(node);
        return with(node, twin.setup().hasFaults() ? parents : Arrays.copyOf(parents, Math.min(1, parents.length)));
    }

    private static int[] with(int node, int[] others) {
        return IntStream.concat(IntStream.of(node), Arrays.stream(others)).toArray();
    }

    /**
     * The tries that each node needs in a second. A lossy link needs more, as the frame and its answer must both cross.
     */
    private static double[] tries(Network twin) {
        int retries = twin.setup().relaying().retries().orElse(0);
        double[][] losses = twin.linkLosses();
        double[] tries = new double[twin.size()];
        Arrays.setAll(tries, node -> {
            int parent = twin.routes().preferredParent(node);
            double crossing = parent < 0 ? 1 : 1 - losses[node][twin.graph().rank(node, parent)];
            return twin.load(node) * Math.min(retries + 1, 1 / (crossing * crossing));
        });
        return tries;
    }
}
