package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/**
 * The one slot in which each node next has something to do. Near slots sit in a timing wheel and far ones in a heap,
 * so that neither a busy node nor an idle slot costs more than a few steps.
 */
final class Agenda {

    private static final int WHEEL_SLOTS = 1024;
    private static final int WHEEL_MASK = WHEEL_SLOTS - 1;

    // The places of a node's entry: when it is due, its last far slot, and its links in a list of the wheel.
    private static final int DUE = 0;
    private static final int LAST_FAR = 1;
    private static final int NEXT = 2;
    private static final int PREVIOUS = 3;
    private static final int PLACES = 4;

    /** In the place of a next entry. */
    private static final int OFF_WHEEL = -1;

    /** Ends every list. It has an entry, so that linking needs no test for it. */
    private final int none;

    private final long[] entries;
    private final int[] heads = new int[WHEEL_SLOTS];
    private final long[] occupied = new long[WHEEL_SLOTS / Long.SIZE];
    private final FarSlots far = new FarSlots();
    private long now;

    Agenda(int nodes) {
        none = PLACES * nodes;
        entries = new long[none + PLACES];
        for (int at = 0; at < none; at += PLACES) {
            entries[at + DUE] = Frame.NEVER;
            entries[at + NEXT] = OFF_WHEEL;
        }
        Arrays.fill(heads, none);
    }

    /** Replaces the node's appointment. The slot must not lie in the past. */
    void set(int node, long slot) {
        int at = PLACES * node;
        if (entries[at + DUE] == slot) {
            return;
        }
        if (entries[at + NEXT] != OFF_WHEEL) {
            unlink(at);
        }
        entries[at + DUE] = slot;
        if (slot - now < WHEEL_SLOTS) {
            link(at, slot);
        } else if (slot < Frame.NEVER && entries[at + LAST_FAR] != slot) {
            // A quiet node returns to the same far slot after each message, and its entry is still there.
            entries[at + LAST_FAR] = slot;
            far.add(slot, node);
        }
    }

    /** Moves on to the next slot with an appointment, or gives {@link Frame#NEVER}. */
    long advance() {
        long slot = nextOnWheel();
        for (long first = far.firstSlot(); first <= slot && first < Frame.NEVER; first = far.firstSlot()) {
            slot = bringNear() ? first : slot;
        }
        now = slot;
        return slot;
    }

    /** Moves on to a slot, which no appointment may precede, and tells whether any node is due. */
    boolean stepTo(long slot) {
        now = slot;
        while (far.firstSlot() <= slot) {
            bringNear();
        }
        return heads[(int) slot & WHEEL_MASK] != none;
    }

    /** Takes the first far appointment, and tells whether it still held. If so, it is now on the wheel. */
    private boolean bringNear() {
        long slot = far.firstSlot();
        int at = PLACES * far.take();
        boolean holds = entries[at + DUE] == slot && entries[at + NEXT] == OFF_WHEEL;
        if (holds) {
            link(at, slot);
        }
        return holds;
    }

    /** Removes the nodes that are due now, lists them in {@code nodes} and counts them. */
    int takeDue(int[] nodes) {
        int bucket = (int) now & WHEEL_MASK;
        int count = 0;
        int at = heads[bucket];
        while (at != none) {
            int next = (int) entries[at + NEXT];
            entries[at + NEXT] = OFF_WHEEL;
            entries[at + DUE] = Frame.NEVER;
            nodes[count++] = at / PLACES;
            at = next;
        }
        heads[bucket] = none;
        occupied[bucket / Long.SIZE] &= ~(1L << bucket);
        return count;
    }

    long touch(int node) {
        return entries[PLACES * node + DUE] + entries[PLACES * node + PREVIOUS];
    }

    private long nextOnWheel() {
        for (long slot = now; slot < now + WHEEL_SLOTS; slot = (slot | (Long.SIZE - 1)) + 1) {
            int bucket = (int) slot & WHEEL_MASK;
            long ahead = occupied[bucket / Long.SIZE] >>> bucket;
            if (ahead != 0) {
                return slot + Long.numberOfTrailingZeros(ahead);
            }
        }
        return Frame.NEVER;
    }

    private void link(int at, long slot) {
        int bucket = (int) slot & WHEEL_MASK;
        int head = heads[bucket];
        entries[at + NEXT] = head;
        entries[at + PREVIOUS] = none;
        entries[head + PREVIOUS] = at;
        heads[bucket] = at;
        occupied[bucket / Long.SIZE] |= 1L << bucket;
    }

    private void unlink(int at) {
        int bucket = (int) entries[at + DUE] & WHEEL_MASK;
        int next = (int) entries[at + NEXT];
        int previous = (int) entries[at + PREVIOUS];
        entries[next + PREVIOUS] = previous;
        if (previous != none) {
            entries[previous + NEXT] = next;
        } else {
            heads[bucket] = next;
        }
        if (heads[bucket] == none) {
            occupied[bucket / Long.SIZE] &= ~(1L << bucket);
        }
        entries[at + NEXT] = OFF_WHEEL;
    }
}
