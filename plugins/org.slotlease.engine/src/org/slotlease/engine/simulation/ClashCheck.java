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
    private final int frameSlots;
    private final NodeSet suspects;

    /** By node, then outside or in the turns, then by colour: how many of it and its neighbours may send there. */
    private final char[] senders;

    /** By node, then outside or in the turns: a bit for each colour that has more than one. */
    private final long[] crowded;

    ClashCheck(Graph graph, Plans plans) {
        this.graph = graph;
        this.plans = plans;
        frameSlots = plans.turns().frame().slots();
        suspects = new NodeSet(graph.size());
        crowded = new long[2 * graph.size()];
        senders = new char[crowded.length * frameSlots];
    }

    void note(int node, SlotPlan earlier, SlotPlan plan) {
        suspects.add(node);
        // Where every slot is a turn, there are no others.
        if (plans.turns().frames() > 1) {
            recount(node, 0, earlier.data(), plan.data());
        }
        recount(node, Plans.IN_TURNS, earlier.sendingInTurns(), plan.sendingInTurns());
    }

    private void recount(int node, int kind, long before, long after) {
        for (long changed = before ^ after; changed != 0; changed &= changed - 1) {
            int colour = Long.numberOfTrailingZeros(changed);
            int change = (after >> colour & 1) == 0 ? -1 : 1;
            count(node, kind, colour, change);
            for (int neighbour : graph.neighbours(node)) {
                count(neighbour, kind, colour, change);
            }
        }
    }

    private void count(int node, int kind, int colour, int change) {
        int set = 2 * node + kind;
        int before = senders[set * frameSlots + colour];
        senders[set * frameSlots + colour] += (char) change;
        if (Math.min(before, before + change) == 1) {
            crowded[set] ^= 1L << colour;
            suspects.add(node);
        }
    }

    /** Due once all the plans of a slot are noted. */
    void run() {
        while (!suspects.isEmpty()) {
            int node = suspects.take();
            for (int kind = 0; kind <= Plans.IN_TURNS; kind++) {
                long exposed = plans.set(node, Plans.SENDING + kind) | plans.set(node, Plans.LISTENING + kind);
                if ((crowded[2 * node + kind] & exposed) != 0) {
                    throw new Clash();
                }
            }
        }
    }
}
