package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.SlotPlan;

/**
 * Where each node may send and where it listens, by its latest plan. The sets lie side by side, so that a look at a
 * whole neighbourhood touches no node. They also tell the medium where a radio is, which is quicker than its MAC.
 */
final class Plans implements Medium.Tuning {
    /** The places of a node's sets. That for the turns follows each. */
    static final int SENDING = 0;

    static final int LISTENING = 2;
    static final int IN_TURNS = 1;
    private static final int SETS = 4;

    /** The nodes whose MACs have changed since. */
    final NodeSet stale;

    private final Station[] stations;
    private final Cadence turns;
    private final long[] sets;

    // Of the slot that was last asked about.
    private long known = -1;
    private int colour;
    private int listeningNow;

    Plans(Station[] stations, Cadence turns) {
        this.stations = stations;
        this.turns = turns;
        sets = new long[SETS * stations.length];
        stale = new NodeSet(stations.length);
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

    @Override
    public boolean listens(int node, long slot) {
        if (stale.contains(node)) {
            return stations[node].mac.listensIn(slot);
        }
        if (slot != known) {
            known = slot;
            colour = turns.frame().colourOf(slot);
            listeningNow = LISTENING + (turns.includes(slot) ? IN_TURNS : 0);
        }
        return (set(node, listeningNow) >> colour & 1) != 0;
    }
}
