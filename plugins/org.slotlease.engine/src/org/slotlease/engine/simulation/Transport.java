package org.slotlease.engine.simulation;

import java.util.List;

/** What becomes of packets: broadcast over one hop, or forwarded to a gateway. */
interface Transport {
    /** The node goes on the air to call its parent, and gets no answer. */
    int UNANSWERED = -1;

    /** The first slot in which the node has packets and, as far as it knows, someone to send them to. */
    long readySlot(Station station);

    /** How many packets the node sends in this slot, or {@link #UNANSWERED}. */
    int load(Station station, long now);

    /** How many packets the node holds. */
    int holding(Station station);

    /** Moves the packets once the medium has carried the slot. Gives the node that must now be planned anew, or -1. */
    int send(Station station, long now, int packets);

    /** The node crashed or left. */
    void dropAll(Station station, long now);

    /** Completes the stations' outcomes, and gives each class's latencies. */
    List<Histogram> finish();
}
