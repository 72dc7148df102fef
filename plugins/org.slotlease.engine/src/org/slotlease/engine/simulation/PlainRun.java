package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;

/** Plain broadcast, node by node. No slot changes hands, so one check rules out collisions, and nodes never meet. */
record PlainRun(Network network, Station[] stations, Ledger ledger, Progress progress) {
    /** About so many of a node's packets count as one step of progress. */
    private static final double PACKETS_PER_STRIDE = 1 << 16;

    /** Pinned colours may clash. If none does, no two nodes that share a slot share a listener. */
    static boolean isFreeOfClashes(Network network) {
        int[] seenAround = new int[network.frame().slots()];
        Arrays.fill(seenAround, -1);
        for (int node = 0; node < network.size(); node++) {
            seenAround[network.colour(node)] = node;
            for (int neighbour : network.graph().neighbours(node)) {
                if (seenAround[network.colour(neighbour)] == node) {
                    return false;
                }
                seenAround[network.colour(neighbour)] = node;
            }
        }
        return true;
    }

    /** Runs every node from one slot until just before another. */
    void run(long from, long until) {
        Frame frame = network.frame();
        DataSlots slots = new DataSlots(new Cadence(frame, 1));
        for (Station station : stations) {
            long stride = Math.max(frame.slots(), frame.wholeSlotsIn(PACKETS_PER_STRIDE / network.rate(station.id)));
            slots.follow(network.colour(station.id));
            for (long start = from; start < until; start += stride) {
                progress.reach(from + ((double) station.id * (until - from) + (start - from)) / stations.length);
                ledger.settle(station, slots, start, Math.min(until, start + stride));
            }
        }
    }
}
