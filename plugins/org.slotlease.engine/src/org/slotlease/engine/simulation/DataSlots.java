package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.SlotPlan;

/** One node's data slots as a table: for each place in the period in which they repeat, the next one after it. */
final class DataSlots {
    /** So that an entry fits into two bytes. */
    static final int LONGEST_PERIOD = 1 << 14;

    /** An entry is twice the slot's place, which may lie in the next period, plus one if it is borrowed. */
    char[] following;

    private final Cadence turns;

    DataSlots(Cadence turns) {
        this.turns = turns;
        following = new char[turns.frame().slots()];
    }

    /** For a node of plain TDMA, whose period is one frame. */
    void follow(int colour) {
        Arrays.fill(following, 0, colour, (char) (2 * colour));
        Arrays.fill(following, colour, following.length, (char) (2 * (colour + following.length)));
    }

    /** The plan must have a data slot. */
    void follow(int ownColour, SlotPlan plan) {
        int frameSlots = turns.frame().slots();
        int period = plan.data() == plan.dataInTurns() ? frameSlots : (int) turns.period();
        following = following.length == period ? following : new char[period];
        int filled = 0;
        int first = -1;
        for (int start = 0; start < following.length; start += frameSlots) {
            for (long rest = plan.data(); rest != 0; rest &= rest - 1) {
                int colour = Long.numberOfTrailingZeros(rest);
                if ((plan.dataInTurns() >> colour & 1) != 0 || !turns.includes(start + colour)) {
                    int entry = 2 * (start + colour) + (colour == ownColour ? 0 : 1);
                    Arrays.fill(following, filled, start + colour, (char) entry);
                    filled = start + colour;
                    first = first < 0 ? entry : first;
                }
            }
        }
        Arrays.fill(following, filled, following.length, (char) (first + 2 * following.length));
    }

    /** The first data slot that is not before this one. */
    long next(long from) {
        int place = Math.floorMod(from - 1, following.length);
        return from - 1 - place + following[place] / 2;
    }

    /** For a data slot. */
    boolean isBorrowed(long slot) {
        return following[Math.floorMod(slot - 1, following.length)] % 2 == 1;
    }
}
