package org.slotlease.engine.mac;

/** What a message may have changed in a node, from least to most. */
public enum Effect {
    NONE,
    /** Only the slot in which it must next act. */
    DUTY,
    /** Also where it sends or listens, or to whom it can send. */
    SLOTS;

    public static Effect onSlots(boolean changed) {
        return changed ? SLOTS : NONE;
    }

    public Effect and(Effect other) {
        return this == NONE || other == SLOTS ? other : this;
    }
}
