package org.slotlease.engine.mac;

/** What a node knows of the links and colours around it: by the plan, or from what it has heard. */
public interface Vicinity {
    Seat seat();

    /** The ids of a neighbour's neighbours, in ascending order. */
    int[] neighboursOf(int rank);

    /** Their colours, in the same order. */
    int[] coloursAround(int rank);

    /** Whether another owner of this node's colour is two hops from a neighbour. */
    boolean hasRivalBeyond(int rank);
}
