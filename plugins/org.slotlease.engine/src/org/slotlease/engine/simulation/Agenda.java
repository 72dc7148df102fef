package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/**
 * The one slot in which each node next has something to do. Near slots sit in a timing wheel and far ones in a heap,
 * so that neither a busy node nor an idle slot costs more than a few steps. An entry that no longer holds stays in
 * its place, and is skipped when its slot comes.
 */
final class Agenda {
    private static final int WHEEL_SLOTS = 1024;
    private static final int WHEEL_MASK = WHEEL_SLOTS - 1;
    private static final int[] NOBODY = {};

    // The places of what is known of a node: its slot, negated unless it is on the wheel, and its last far slot.
    private static final int DUE = 0;
    private static final int LAST_FAR = 1;
    private static final int PLACES = 2;

    private final long[] slots;
    private final int[][] buckets = new int[WHEEL_SLOTS][];
    private final int[] counts = new int[WHEEL_SLOTS];
    private final long[] occupied = new long[WHEEL_SLOTS / Long.SIZE];
    private final FarSlots far = new FarSlots();

    /** Emptied buckets, the latest last. They are used again while they are still in the processor's cache. */
    private final int[][] spares = new int[WHEEL_SLOTS][];

    private int spareCount;
    private long now;

    Agenda(int nodes) {
        slots = new long[PLACES * nodes];
        Arrays.fill(slots, -Frame.NEVER);
        Arrays.fill(spares, NOBODY);
        spareCount = WHEEL_SLOTS;
    }

    /** Replaces the node's appointment. The slot must not lie in the past. */
    void set(int node, long slot) {
        int at = PLACES * node;
        if (Math.abs(slots[at + DUE]) == slot) {
            return;
        }
        if (slot - now < WHEEL_SLOTS) {
            putOnWheel(node, slot);
            return;
        }
        slots[at + DUE] = -slot;
        // A quiet node returns to the same far slot after each message, and its entry is still there.
        if (slot < Frame.NEVER && slots[at + LAST_FAR] != slot) {
            slots[at + LAST_FAR] = slot;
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

    /** Takes the first far appointment, and tells whether it still held. If so, it is now on the wheel. */
    private boolean bringNear() {
        long slot = far.firstSlot();
        int node = far.take();
        boolean holds = slots[PLACES * node + DUE] == -slot;
        if (holds) {
            putOnWheel(node, slot);
        }
        return holds;
    }

    /** Removes the nodes that are due now, lists them in {@code nodes}, the last entered first, and counts them. */
    int takeDue(int[] nodes) {
        int bucket = (int) now & WHEEL_MASK;
        int count = 0;
        for (int place = counts[bucket]; place != 0; place--) {
            int node = buckets[bucket][place - 1];
            if (slots[PLACES * node + DUE] == now) {
                slots[PLACES * node + DUE] = -Frame.NEVER;
                nodes[count++] = node;
            }
        }
        empty(bucket);
        return count;
    }

    long touch(int node) {
        return slots[PLACES * node + DUE];
    }

    private long nextOnWheel() {
        long slot = now;
        while (slot < now + WHEEL_SLOTS) {
            int bucket = (int) slot & WHEEL_MASK;
            long ahead = occupied[bucket / Long.SIZE] >>> bucket;
            if (ahead == 0) {
                slot = (slot | Long.SIZE - 1) + 1;
            } else {
                slot += Long.numberOfTrailingZeros(ahead);
                if (holdsAny(slot)) {
                    return slot;
                }
            }
        }
        return Frame.NEVER;
    }

    /** Empties the slot's bucket if not. */
    private boolean holdsAny(long slot) {
        int bucket = (int) slot & WHEEL_MASK;
        for (int place = counts[bucket]; place != 0; place--) {
            if (slots[PLACES * buckets[bucket][place - 1] + DUE] == slot) {
                return true;
            }
        }
        empty(bucket);
        return false;
    }

    private void putOnWheel(int node, long slot) {
        int bucket = (int) slot & WHEEL_MASK;
        if (counts[bucket] == 0) {
            buckets[bucket] = spares[--spareCount];
        }
        if (counts[bucket] == buckets[bucket].length) {
            buckets[bucket] = Arrays.copyOf(buckets[bucket], 2 * counts[bucket] + 2);
        }
        buckets[bucket][counts[bucket]++] = node;
        slots[PLACES * node + DUE] = slot;
        occupied[bucket / Long.SIZE] |= 1L << bucket;
    }

    private void empty(int bucket) {
        if (counts[bucket] != 0) {
            spares[spareCount++] = buckets[bucket];
        }
        counts[bucket] = 0;
        occupied[bucket / Long.SIZE] &= ~(1L << bucket);
    }
}
