package org.slotlease.engine.mac;

/**
 * A MAC that can say beforehand which slots it will use, in a frame of up to {@link SlotPlan#MOST_COLOURS} slots. The
 * kernel asks again when its plan has run out, and when it has a new one after an act or a message.
 */
public interface Foreseeable extends Mac {
    /** The slots that a plan treats apart, the same for all nodes. If all slots are turns, both its sets are alike. */
    Cadence turns();

    /** From this slot on. */
    SlotPlan plan(long from);

    /** It must act in its first own turn from this slot on. Unless it says otherwise, in every one. */
    default long dutyFrom() {
        return wakeTime();
    }

    /** For all the MACs of a network, which are of this one's kind. */
    default Prefetch prefetch(Foreseeable[] all) {
        return Prefetch.NONE;
    }

    /** If not, its last plan still holds until its end. */
    boolean hasNewPlan();
}
