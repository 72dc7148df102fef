package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** The colours that a node may use now and until when, laid out for the question asked after every transmission. */
final class UsableSlots {
    private static final int CHANGED = -1;

    private final int frameSlots;
    private final int ownColour;
    private int[] colours = {};
    private long[] ends = {};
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
        if (count == colours.length) {
            colours = Arrays.copyOf(colours, count + 1);
            ends = Arrays.copyOf(ends, count + 1);
        }
        listed = colours[count] == colour && ends[count] == end ? listed : CHANGED;
        colours[count] = colour;
        ends[count++] = end;
        mask |= 1L << colour;
        firstEnd = Slots.earlier(firstEnd, end);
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
        for (int i = 0; i < count; i++) {
            usable |= ends[i] > slot ? 1L << colours[i] : 0;
        }
        return usable;
    }

    /** The first later slot in which a lease ends. */
    long changeAfter(long slot) {
        if (slot < firstEnd) {
            return firstEnd;
        }
        long first = Frame.NEVER;
        for (int i = 0; i < count; i++) {
            first = ends[i] > slot ? Math.min(first, ends[i]) : first;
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
        for (int i = 0; i < count; i++) {
            long slot = from + Frame.distance(phase, colours[i], frameSlots);
            first = slot < ends[i] ? Math.min(first, slot) : first;
        }
        return first;
    }
}
