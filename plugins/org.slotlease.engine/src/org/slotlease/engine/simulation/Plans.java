package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.SlotPlan;

/**
 * Where each node may send and where it listens, by its latest plan. The sets lie side by side, so that a look at a
 * whole neighbourhood touches no node.
 */
final class Plans {
    /** The places of a node's sets. That for the turns follows each. */
    static final int SENDING = 0;

    static final int LISTENING = 2;
    static final int IN_TURNS = 1;
    private static final int SETS = 4;

    private final Cadence turns;
    private final long[] sets;

    Plans(int nodes, Cadence turns) {
        this.turns = turns;
        sets = new long[SETS * nodes];
    }

    Cadence turns() {
        return turns;
    }

    long set(int node, int kind) {
        return sets[SETS * node + kind];
    }

    void put(int node, SlotPlan plan) {
        sets[SETS * node + SENDING] = plan.data();
        sets[SETS * node + SENDING + IN_TURNS] = plan.sendingInTurns();
        sets[SETS * node + LISTENING] = plan.listening();
        sets[SETS * node + LISTENING + IN_TURNS] = plan.listeningInTurns();
    }

    /** Lists the places of those of the nodes that plan to listen in a slot, and counts them. */
    int listListeners(int[] nodes, long slot, int[] places) {
        int colour = turns.frame().colourOf(slot);
        int kind = LISTENING + (turns.includes(slot) ? IN_TURNS : 0);
        int count = 0;
        for (int place = 0; place < nodes.length; place++) {
            places[count] = place;
            count += (int) (set(nodes[place], kind) >> colour) & 1;
        }
        return count;
    }
}
