package org.slotlease.engine.mac;

/**
 * A MAC that can say beforehand which slots it will use, in a frame of up to {@link SlotPlan#MOST_COLOURS} slots. The
 * kernel asks again whenever the node has acted, a message has changed it, or its plan has run out.
 */
public interface Foreseeable extends Mac {
    /** The slots that a plan treats apart, the same for all nodes. If all slots are turns, both its sets are alike. */
    Cadence turns();

    /** From this slot on, without gateways. */
    SlotPlan plan(long from);
}
