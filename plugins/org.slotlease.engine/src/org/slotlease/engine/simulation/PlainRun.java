package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.network.Network;

/** Plain broadcast, node by node. No slot changes hands, so one check rules out collisions, and nodes never meet. */
record PlainRun(Network network, Station[] stations, Ledger ledger, Progress progress) implements Course {
    /** A single node may take long, so the bar moves on after about so many of its packets. */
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

    @Override
    public void run(long from, long until) {
        DataSlots slots = new DataSlots(new Cadence(network.frame(), 1));
        for (Station station : stations) {
            long stride = Math.max(
                    network.frame().slots(),
                    network.frame().wholeSlotsIn(PACKETS_PER_STRIDE / network.rate(station.id)));
            slots.follow(network.colour(station.id));
            for (long start = from; start < until; start += stride) {
                progress.reach(from + ((double) station.id * (until - from) + (start - from)) / stations.length);
                ledger.settle(station, slots, start, Math.min(until, start + stride));
            }
        }
    }
}
