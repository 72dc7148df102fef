package org.slotlease.engine.mac;

import java.util.List;

/** A MAC that finds its neighbours and its colour by itself. */
public interface Discovery extends Mac {
    int NO_COLOUR = -1;

    /** As it stands. The same object until something changes. */
    Seat seat();

    /** The colour that it has announced and sends in, or {@link #NO_COLOUR}. */
    int colourInUse();

    /**
     * Sees a frame's messages before they are handled.
     *
     * @return this node's rank among the sender's neighbours as last heard, or a negative number for a stranger
     */
    int greet(long now, int sender, List<Message> said);

    /** Its radio picked up a signal that it could not make out. */
    void onGarbled(long now);
}
