package org.slotlease.engine.mac;

import java.util.BitSet;

/**
 * A node's place in the routes, as its MAC needs it.
 *
 * @param parent the id of the next hop, or {@link #NOBODY}
 * @param followers the ranks of the neighbours whose packets it must be ready for; never changed once given
 */
public record Route(int parent, BitSet followers) {
    public static final int NOBODY = -1;

    /** The same place in the routes, for a node whose neighbours have changed. */
    public Route moved(Seat from, Seat to) {
        BitSet kept = new BitSet();
        followers.stream()
                .map(rank -> to.rankOf(from.neighbours()[rank]))
                .filter(rank -> rank >= 0)
                .forEach(kept::set);
        return new Route(to.rankOf(parent) < 0 ? NOBODY : parent, kept);
    }

    /** Without gateways every neighbour's packets are for the node. */
    public static Route broadcast(int neighbours) {
        BitSet all = new BitSet();
        all.set(0, neighbours);
        return new Route(NOBODY, all);
    }
}
