package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.slotlease.engine.scenario.Frame;

/**
 * The one slot in which each node next has something to do. Near slots sit in a timing wheel and far ones in a heap,
 * so that neither a busy node nor an idle slot costs more than a few steps.
 */
final class Agenda {

    private static final int WHEEL_SLOTS = 1024;
    private static final int WHEEL_MASK = WHEEL_SLOTS - 1;

    private record Far(long slot, int node) implements Comparable<Far> {
        @Override
        public int compareTo(Far other) {
            return slot == other.slot ? Integer.compare(node, other.node) : Long.compare(slot, other.slot);
        }
    }

    /** Ends every list. It has a place in the arrays, so that linking needs no test for it. */
    private final int none;

    private final long[] due;
    private final boolean[] onWheel;
    private final int[] next;
    private final int[] previous;
    private final int[] heads = new int[WHEEL_SLOTS];
    private final long[] occupied = new long[WHEEL_SLOTS / Long.SIZE];
    private final PriorityQueue<Far> far = new PriorityQueue<>();
    private final long[] lastFar;
    private long now;

    Agenda(int nodes) {
        none = nodes;
        due = new long[nodes];
        lastFar = new long[nodes];
        onWheel = new boolean[nodes];
        next = new int[nodes];
        previous = new int[nodes + 1];
        Arrays.fill(due, Frame.NEVER);
        Arrays.fill(heads, none);
    }

    /** Replaces the node's appointment. The slot must not lie in the past. */
    void set(int node, long slot) {
        if (due[node] == slot) {
            return;
        }
        if (onWheel[node]) {
            unlink(node);
        }
        due[node] = slot;
        if (slot - now < WHEEL_SLOTS) {
            link(node);
        } else if (slot < Frame.NEVER && lastFar[node] != slot) {
            // A quiet node returns to the same far slot after each message, and its entry is still there.
            lastFar[node] = slot;
            far.add(new Far(slot, node));
        }
    }

    /** Moves on to the next slot with an appointment, or gives {@link Frame#NEVER}. */
    long advance() {
        long slot = nextOnWheel();
        while (!far.isEmpty() && far.peek().slot() <= slot) {
            Far entry = far.poll();
            if (due[entry.node()] == entry.slot() && !onWheel[entry.node()]) {
                slot = entry.slot();
                link(entry.node());
            }
        }
        now = slot;
        return slot;
    }

    /** Removes the nodes that are due now, lists them in {@code nodes} and counts them. */
    int takeDue(int[] nodes) {
        int bucket = (int) now & WHEEL_MASK;
        int count = 0;
        for (int node = heads[bucket]; node != none; node = next[node]) {
            onWheel[node] = false;
            due[node] = Frame.NEVER;
            nodes[count++] = node;
        }
        heads[bucket] = none;
        occupied[bucket / Long.SIZE] &= ~(1L << bucket);
        return count;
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

    private void link(int node) {
        int bucket = (int) due[node] & WHEEL_MASK;
        next[node] = heads[bucket];
        previous[node] = none;
        previous[heads[bucket]] = node;
        heads[bucket] = node;
        occupied[bucket / Long.SIZE] |= 1L << bucket;
        onWheel[node] = true;
    }

    private void unlink(int node) {
        int bucket = (int) due[node] & WHEEL_MASK;
        previous[next[node]] = previous[node];
        if (previous[node] != none) {
            next[previous[node]] = next[node];
        } else {
            heads[bucket] = next[node];
        }
        if (heads[bucket] == none) {
            occupied[bucket / Long.SIZE] &= ~(1L << bucket);
        }
        onWheel[node] = false;
    }
}
