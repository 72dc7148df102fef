package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** The colours that a node may use now and until when, laid out for the question asked after every transmission. */
final class UsableSlots {
    private static final int CHANGED = -1;
    private static final long[] NONE = {};

    private final int frameSlots;
    private final int ownColour;

    /** For each lease: its colour, and then its end. */
    long[] leases = NONE;

    private int count;

    /** While they are listed afresh: how many there were, as long as none has changed. */
    private int listed;

    /** For a frame of up to 64 slots: a bit for each colour, own and borrowed. It holds before {@link #firstEnd}. */
    private long mask;

    private long firstEnd;

    UsableSlots(int frameSlots, int ownColour) {
        this.frameSlots = frameSlots;
        this.ownColour = ownColour;
        beginList();
    }

    /** The borrowed colours are about to be listed afresh. */
    void beginList() {
        listed = count;
        count = 0;
        mask = 1L << ownColour;
        firstEnd = frameSlots <= Long.SIZE ? Frame.NEVER : 0;
    }

    void borrow(int colour, long end) {
        if (2 * count == leases.length) {
            leases = Arrays.copyOf(leases, 2 * count + 2);
        }
        listed = colour(count) == colour && end(count) == end ? listed : CHANGED;
        leases[2 * count] = colour;
        leases[2 * count + 1] = end;
        count++;
        mask |= 1L << colour;
        firstEnd = Slots.earlier(firstEnd, end);
    }

    private int colour(int lease) {
        return (int) leases[2 * lease];
    }

    private long end(int lease) {
        return leases[2 * lease + 1];
    }

    /** Tells whether the list differs from the last. */
    boolean endList() {
        boolean differs = listed != count;
        listed = 0;
        return differs;
    }

    /** A bit for each colour that it may use in this slot. */
    long coloursAt(long slot) {
        if (slot < firstEnd) {
            return mask;
        }
        long usable = 1L << ownColour;
        for (int i = 0; i != count; i++) {
            usable |= end(i) > slot ? 1L << colour(i) : 0;
        }
        return usable;
    }

    /** The first later slot in which a lease ends. */
    long changeAfter(long slot) {
        if (slot < firstEnd) {
            return firstEnd;
        }
        long first = Frame.NEVER;
        for (int i = 0; i != count; i++) {
            first = end(i) > slot ? Math.min(first, end(i)) : first;
        }
        return first;
    }

    long first(long from) {
        int phase = (int) (from % frameSlots);
        // The frame turned so that it starts at this phase. The lowest bit is then the wait.
        long quick = from + Long.numberOfTrailingZeros(mask >>> phase | mask << (frameSlots - phase));
        if (quick < firstEnd) {
            return quick;
        }
        long first = from + Frame.distance(phase, ownColour, frameSlots);
        for (int i = 0; i != count; i++) {
            long slot = from + Frame.distance(phase, colour(i), frameSlots);
            first = slot < end(i) ? Math.min(first, slot) : first;
        }
        return first;
    }
}
