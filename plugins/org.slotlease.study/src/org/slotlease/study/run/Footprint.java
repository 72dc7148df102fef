package org.slotlease.study.run;

import org.slotlease.engine.network.Graph;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * The heap that one replication takes, in bytes. The constants are fitted to the live heap after full collections, and
 * a test runs studies in the heap that they predict.
 *
 * @param finished its network and outcomes, which wait for their turn to be summed
 * @param running those and a simulation's state
 */
record Footprint(double finished, double running) {
    private static final int NETWORK = 110;
    private static final int NETWORK_PER_NEIGHBOUR = 4;
    private static final int OUTCOME = 290;
    private static final int FORWARDING = 260;
    private static final int CELL_TABLES = 20;
    private static final int LOSSES = 200;
    private static final int LOSSES_PER_NEIGHBOUR = 9;

    /** What a node's state takes for itself, for each neighbour and for each slot of the frame. */
    private record State(int own, int perNeighbour, int perSlot) {}

    private static final State PLAIN = new State(1660, 15, 0);
    private static final State LENDING = new State(3200, 114, 0);
    private static final State ADAPTIVE = new State(3490, 98, 72);

    /** A colouring takes about one slot more than the busiest node has neighbours. */
    static Footprint of(Setup setup, Graph graph) {
        return of(setup, 2.0 * graph.linkCount() / graph.size(), graph.maxDegree() + 1);
    }

    /** A lower bound that needs no drawing: it counts the links of a field's inner nodes, and else none. */
    static Footprint least(Setup setup) {
        double degree = 0;
        if (setup.topology() instanceof Topology.Random field
                && field.clusters().isEmpty()) {
            double range = field.range();
            double area = field.width() * field.height();
            double inner = Math.max(0, field.width() - 2 * range) * Math.max(0, field.height() - 2 * range);
            degree = inner > 0 ? (field.nodeCount() - 1) * Math.PI * range * range / area * inner / area : 0;
        }
        return of(setup, degree, (int) degree + 1);
    }

    static Footprint of(Setup setup, double meanDegree, int colours) {
        boolean plain = setup.lending().isPlain();
        State state = plain ? PLAIN : setup.lending().policy().adaptive().isPresent() ? ADAPTIVE : LENDING;
        double finished = NETWORK + NETWORK_PER_NEIGHBOUR * meanDegree + OUTCOME * (setup.hasTwin() ? 2 : 1);
        double simulation = state.own
                + state.perNeighbour * meanDegree
                + (double) state.perSlot * setup.schedule().frameSlots(colours)
                + (double) CELL_TABLES * tabledSlots(setup, colours)
                + (setup.classes().stream().anyMatch(TrafficClass::gateway) ? FORWARDING : 0)
                + (setup.linkLoss().loss() > 0 ? LOSSES + LOSSES_PER_NEIGHBOUR * meanDegree : 0);
        int nodes = setup.topology().nodeCount();
        return new Footprint(nodes * finished, nodes * (finished + simulation));
    }

    /** The slots of the frame, where each node keeps a table of them. */
    private static int tabledSlots(Setup setup, int colours) {
        Design design = setup.schedule().design();
        if (design instanceof Design.Weighted weighted) {
            return weighted.stretch() * setup.schedule().frameSlots(colours);
        }
        return design instanceof Design.Msf msf ? msf.slotframe() : 0;
    }

    Footprint max(Footprint other) {
        return new Footprint(Math.max(finished, other.finished), Math.max(running, other.running));
    }

    Footprint withoutSimulation() {
        return new Footprint(finished, 2 * finished);
    }

    /** Beside those that run, as many may wait, and the first is kept for the report's map. */
    double atOnce(int threads, long replications) {
        long active = Math.min(threads, replications);
        return active * running + (Math.min(replications, 2L * threads + 1) - active) * finished;
    }
}
