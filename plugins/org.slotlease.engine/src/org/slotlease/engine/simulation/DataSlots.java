package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.SlotPlan;

/** One node's data slots as a table: for each place in the period in which they repeat, the next one after it. */
final class DataSlots {
    /** An entry is twice the slot's place, which may lie in the next period, plus one if it is borrowed. */
    private char[] following = {};

    private long reciprocal;

    /** Its own colour if it has no other data slot, and then the table is not read. Otherwise negative. */
    private int onlyColour;

    private final Cadence turns;

    DataSlots(Cadence turns) {
        this.turns = turns;
    }

    private void setPeriod(int period) {
        following = new char[period];
        reciprocal = (1L << Long.SIZE - 2) / period + 1;
    }

    /** For a node that sends in every slot of its own colour, and in no other. */
    void follow(int colour) {
        onlyColour = colour;
    }

    /** The plan must have a data slot. */
    void follow(int ownColour, SlotPlan plan) {
        onlyColour = plan.data() == 1L << ownColour && plan.dataInTurns() == plan.data() ? ownColour : -1;
        if (onlyColour < 0) {
            fill(ownColour, plan);
        }
    }

    private void fill(int ownColour, SlotPlan plan) {
        int frameSlots = turns.frame().slots();
        int period = plan.data() == plan.dataInTurns() ? frameSlots : (int) turns.period();
        if (following.length != period) {
            setPeriod(period);
        }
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

    /** The first data slot after this one: twice its number, plus one if it is borrowed. */
    long after(long slot) {
        return onlyColour < 0 ? lookUp(slot) : 2 * turns.frame().nextSlot(onlyColour, slot + 1);
    }

    private long lookUp(long slot) {
        // A division by multiplying, which is exact for the first 2^48 slots.
        long start = Math.multiplyHigh(slot << 2, reciprocal) * following.length;
        return 2 * start + following[(int) (slot - start)];
    }

    /** Gives each packet of a range the {@link SlotStamps stamp} of the first data slot after its time. */
    void stamp(double[] times, int from, int to, double[] stamps) {
        if (onlyColour >= 0) {
            stampOwn(times, from, to, stamps);
            return;
        }
        for (int packet = from; packet < to; packet++) {
            stamps[packet] =
                    SlotStamps.of(lookUp(SlotStamps.halvesOf(Math.floor(times[packet]) + SlotStamps.ZERO) >> 1));
        }
    }

    /** The compiler does this for several packets at once. */
    private void stampOwn(double[] times, int from, int to, double[] stamps) {
        double frame = turns.frame().slots();
        double perFrame = 1 / frame;
        // Half a slot keeps the product's rounding away from the frame's edges.
        double lead = 0.5 - onlyColour;
        double first = SlotStamps.ZERO + onlyColour + frame;
        for (int packet = from; packet < to; packet++) {
            stamps[packet] = first + frame * Math.floor((Math.floor(times[packet]) + lead) * perFrame);
        }
    }
}
