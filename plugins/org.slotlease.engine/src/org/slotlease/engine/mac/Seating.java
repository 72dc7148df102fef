package org.slotlease.engine.mac;

import java.util.BitSet;

/** Builds one node's MAC for surroundings that it has found out for itself. */
public interface Seating {
    /**
     * The MAC from this slot on. It takes over what still holds of the earlier one's state.
     *
     * @param barred the colours that are owned exactly two hops away
     * @param earlier what this built last, or null if the node has just started
     */
    Mac seat(long now, Vicinity vicinity, BitSet barred, Route route, Mac earlier);
}
