package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.network.Graph;

/**
 * The collision check for slots that are not visited. It knows the nodes' plans and nothing of the protocol: if no two
 * nodes that may send in a slot share a listener, or are neighbours, nothing can collide.
 */
final class ClashCheck {
    /** Two nodes might collide. Only the slot-by-slot path can tell whether they do. */
    static final class Clash extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Clash() {
            super(null, null, false, false);
        }
    }

    private final Graph graph;
    private final Plans plans;
    private final NodeSet suspects;

    ClashCheck(Graph graph, Plans plans) {
        this.graph = graph;
        this.plans = plans;
        suspects = new NodeSet(graph.size());
    }

    /** Only a slot that is gained can bring a clash. */
    void note(int node, SlotPlan earlier, SlotPlan plan) {
        long sendsMore = plan.data() & ~earlier.data() | plan.sendingInTurns() & ~earlier.sendingInTurns();
        long listensMore =
                plan.listening() & ~earlier.listening() | plan.listeningInTurns() & ~earlier.listeningInTurns();
        if ((sendsMore | listensMore) != 0) {
            suspects.add(node);
        }
        for (int rank = 0; sendsMore != 0 && rank < graph.neighbours(node).length; rank++) {
            suspects.add(graph.neighbours(node)[rank]);
        }
    }

    /** Due once all the plans of a slot are noted. */
    void run() {
        while (!suspects.isEmpty()) {
            int node = suspects.take();
            if (isCrowded(node)) {
                throw new Clash();
            }
        }
    }

    private boolean isCrowded(int node) {
        long once = plans.set(node, Plans.SENDING);
        long onceInTurns = plans.set(node, Plans.SENDING + Plans.IN_TURNS);
        long exposed = once | plans.set(node, Plans.LISTENING);
        long exposedInTurns = onceInTurns | plans.set(node, Plans.LISTENING + Plans.IN_TURNS);
        if ((exposed | exposedInTurns) == 0) {
            return false;
        }
        long clashes = 0;
        for (int neighbour : graph.neighbours(node)) {
            long sends = plans.set(neighbour, Plans.SENDING);
            long sendsInTurns = plans.set(neighbour, Plans.SENDING + Plans.IN_TURNS);
            clashes |= exposed & once & sends | exposedInTurns & onceInTurns & sendsInTurns;
            once |= sends;
            onceInTurns |= sendsInTurns;
        }
        return clashes != 0;
    }
}
