package org.slotlease.engine.protocol;

import org.slotlease.engine.mac.Meter;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * The slots in which an awake node has to listen: those of each neighbour not known to sleep, and those of each colour
 * that it has granted to a neighbour. A time is kept as a turn: the number of the colour's slots before it.
 */
final class ListeningSlots implements Meter {
    // The places of a colour's turns.
    private static final int OWNER_AWAKE_FROM = 0;
    private static final int WATCHED_UNTIL = 1;
    private static final int COUNTED_UNTIL = 2;
    private static final int PLACES = 3;

    private final int frameSlots;
    private final long[] turns;

    /** Before this slot it cannot tell who borrows what, and listens in every slot but its own. */
    private final long unsureUntil;

    private final int ownColour;
    private long slots;

    // A bit for each colour, modulo 64. In all the others there is nothing to count.
    private long owned;
    private long mayBeWatched;

    ListeningSlots(Knowledge self, long awakeFrom, long unsureUntil) {
        this.unsureUntil = unsureUntil;
        frameSlots = self.frame().slots();
        ownColour = self.colour();
        turns = new long[PLACES * frameSlots];
        for (int colour = 0; colour < frameSlots; colour++) {
            turns[PLACES * colour + OWNER_AWAKE_FROM] = Frame.NEVER;
            turns[PLACES * colour + COUNTED_UNTIL] = turnAt(awakeFrom, colour);
            watch(colour, 0);
        }
        for (int colour : self.neighbourColours()) {
            turns[PLACES * colour + OWNER_AWAKE_FROM] = 0;
            owned |= 1L << colour;
        }
    }

    private long turnAt(long slot, int colour) {
        return (slot + frameSlots - 1 - colour) / frameSlots;
    }

    /** See {@link org.slotlease.engine.mac.Touch}. */
    long touch(int colour) {
        return turns[PLACES * colour] + turns[PLACES * colour + COUNTED_UNTIL];
    }

    void ownerSleeps(long now, int colour, long wakeTime) {
        count(colour, turnAt(now + 1, colour));
        turns[PLACES * colour + OWNER_AWAKE_FROM] = turnAt(wakeTime, colour);
    }

    void granted(long now, int colour, long until) {
        count(colour, turnAt(now + 1, colour));
        watch(colour, until);
    }

    private void watch(int colour, long until) {
        mayBeWatched |= 1L << colour;
        turns[PLACES * colour + WATCHED_UNTIL] = colour == ownColour ? 0 : turnAt(Math.max(until, unsureUntil), colour);
    }

    void sleeps(long now, long wakeTime) {
        long turn = now / frameSlots;
        int place = (int) (now - turn * frameSlots);
        long frames = wakeTime / frameSlots;
        int phase = (int) (wakeTime - frames * frameSlots);
        long watched = 0;
        for (long rest = owned | mayBeWatched; rest != 0; rest &= rest - 1) {
            int colour = Long.numberOfTrailingZeros(rest);
            do {
                count(colour, turn + isBefore(colour, place));
                long wakeTurn = frames + isBefore(colour, phase);
                turns[PLACES * colour + COUNTED_UNTIL] = wakeTurn;
                watched |= wakeTurn - turns[PLACES * colour + WATCHED_UNTIL] >>> Long.SIZE - 1 << colour;
                colour += Long.SIZE;
            } while (colour < frameSlots);
        }
        mayBeWatched = watched;
    }

    boolean covers(long slot) {
        long turn = slot / frameSlots;
        int at = PLACES * (int) (slot - turn * frameSlots);
        return turn >= turns[at + OWNER_AWAKE_FROM] || turn < turns[at + WATCHED_UNTIL];
    }

    long slotsUntil(long until) {
        long frames = until / frameSlots;
        int phase = (int) (until - frames * frameSlots);
        for (int colour = 0; colour < frameSlots; colour++) {
            count(colour, frames + isBefore(colour, phase));
        }
        return slots;
    }

    /** 1 or 0, from the sign bit. */
    private static int isBefore(int colour, int phase) {
        return colour - phase >>> Integer.SIZE - 1;
    }

    private void count(int colour, long turn) {
        int at = PLACES * colour;
        long from = turns[at + COUNTED_UNTIL];
        long until = Slots.later(from, turn);
        long deafFrom = Slots.later(from, turns[at + WATCHED_UNTIL]);
        long deafUntil = Slots.earlier(until, turns[at + OWNER_AWAKE_FROM]);
        slots += until - from - Slots.later(0, deafUntil - deafFrom);
        turns[at + COUNTED_UNTIL] = until;
    }
}
