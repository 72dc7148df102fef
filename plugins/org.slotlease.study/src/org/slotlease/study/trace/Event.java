package org.slotlease.study.trace;

import java.util.List;
import java.util.Locale;

/**
 * Something that happened to a node.
 *
 * @param slot when, in slots from the start of the run; only a drop falls within a slot
 * @param peer the sender of a received message, the parent that packets are forwarded to, or {@link #NOBODY}
 * @param kind a message's type or a drop's cause, or empty
 * @param amount the packets that were sent or dropped, or the slots spent asleep or down
 * @param named the nodes that a message names: those that may ask for a slot, or that are granted or hold one
 * @param detail a message's content
 */
public record Event(
        double slot, Type type, int node, int peer, String kind, long amount, List<Integer> named, String detail) {
    public static final int NOBODY = -1;

    /** In the order in which they happen within a slot. */
    public enum Type {
        OWN_SLOT,
        BORROWED_SLOT,
        FORWARD,
        SEND,
        RECEIVE,
        COLLISION,
        DROP,
        SLEEP,
        DOWN;

        /** Whether its amount is a number of slots. */
        public boolean lasts() {
            return this == SLEEP || this == DOWN;
        }

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Event of(double slot, Type type, int node, String kind, long amount) {
        return new Event(slot, type, node, NOBODY, kind, amount, List.of(), "");
    }
}
