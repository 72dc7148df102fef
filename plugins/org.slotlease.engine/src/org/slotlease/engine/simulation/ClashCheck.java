package org.slotlease.engine.simulation;

import java.util.Arrays;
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

    /** The binary digits of a count. A sleeper with more senders of one colour around it counts as a clash too. */
    private static final int DIGITS = 4;

    private final Graph graph;
    private final Plans plans;
    private final NodeSet suspects;

    /** Where every slot is a turn, there are no others. */
    private final int firstKind;

    /**
     * Outside or in the turns, then by node: how many of it and its neighbours may send in each colour. A word holds
     * one digit of the counts of all colours.
     */
    private final long[][] senders = new long[Plans.IN_TURNS + 1][];

    ClashCheck(Graph graph, Plans plans) {
        this.graph = graph;
        this.plans = plans;
        suspects = new NodeSet(graph.size());
        firstKind = plans.turns().frames() > 1 ? 0 : Plans.IN_TURNS;
        Arrays.setAll(senders, kind -> new long[kind < firstKind ? 0 : DIGITS * graph.size()]);
    }

    void note(int node, SlotPlan earlier, SlotPlan plan) {
        suspects.add(node);
        if (firstKind == 0) {
            recount(node, senders[0], earlier.data(), plan.data());
        }
        recount(node, senders[Plans.IN_TURNS], earlier.sendingInTurns(), plan.sendingInTurns());
    }

    private void recount(int node, long[] counts, long before, long after) {
        if (before != after) {
            count(node, counts, before ^ after, before);
            for (int neighbour : graph.neighbours(node)) {
                count(neighbour, counts, before ^ after, before);
            }
        }
    }

    /** Adds one in each changed colour, or takes one away where it was used before. */
    private void count(int node, long[] counts, long changed, long before) {
        long carry = changed;
        for (int digit = DIGITS * node; digit < DIGITS * node + DIGITS; digit++) {
            long was = counts[digit];
            counts[digit] = was ^ carry;
            carry &= was ^ before;
        }
        if (carry != 0) {
            throw new Clash();
        }
        if ((crowded(node, counts) & changed) != 0) {
            suspects.add(node);
        }
    }

    /** A bit for each colour that has more than one. */
    private static long crowded(int node, long[] counts) {
        return counts[DIGITS * node + 1] | counts[DIGITS * node + 2] | counts[DIGITS * node + 3];
    }

    long touch(int node) {
        return senders[Plans.IN_TURNS][DIGITS * node] + senders[Plans.IN_TURNS][DIGITS * node + DIGITS - 1];
    }

    /** Due once all the plans of a slot are noted. */
    void run() {
        while (!suspects.isEmpty()) {
            int node = suspects.take();
            for (int kind = firstKind; kind <= Plans.IN_TURNS; kind++) {
                long exposed = plans.set(node, Plans.SENDING + kind) | plans.set(node, Plans.LISTENING + kind);
                if ((crowded(node, senders[kind]) & exposed) != 0) {
                    throw new Clash();
                }
            }
        }
    }
}
