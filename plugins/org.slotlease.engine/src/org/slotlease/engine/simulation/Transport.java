package org.slotlease.engine.simulation;

import java.util.List;

/** What becomes of packets: broadcast over one hop, or forwarded to a gateway. */
interface Transport {
    /** The first slot from the given one on in which the node has packets and, it believes, someone to take them. */
    long readySlot(Station station, long from);

    /** Fills in the packets that the node sends in this slot, and to whom. */
    void load(Transmission transmission, long now);

    /** How many packets the node holds. */
    int holding(Station station);

    /** Sees all that is on the air in one slot, before any of it is sent on. */
    default void resolve(long now, Transmission[] onAir, int count) {}

    /** Moves the packets once the medium has carried the slot. */
    void send(Transmission transmission, long now);

    /** The node crashed or left. */
    void dropAll(Station station, long now);

    /** Completes the stations' outcomes, and gives each class's latencies. */
    List<Histogram> finish();
}
