package org.slotlease.engine.roaming;

import java.util.function.LongUnaryOperator;
import org.slotlease.engine.scenario.Frame;

/**
 * The frames in which every node listens in every slot, and says hello in that of its colour. Nothing else is sent in
 * them.
 */
public record Census(Frame frame) {
    /** From one census to the next. It is prime and longer than any round, so it falls on all colours' turns alike. */
    public static final int FRAMES = 17;

    /** A node keeps silent in one census of so many. */
    public static final int SILENT_IN = 8;

    /** The slots from one census to the next. */
    public long period() {
        return (long) FRAMES * frame.slots();
    }

    boolean includes(long slot) {
        return slot % period() < frame.slots();
    }

    /** The number of the census that is on, or was last. */
    long numberAt(long slot) {
        return slot / period();
    }

    /** The first slot of the colour in a census that is not before the given slot. */
    long next(int colour, long from) {
        return from >= Frame.NEVER ? Frame.NEVER : from + Math.floorMod(colour - from, period());
    }

    /** The slots of all censuses before the given one. */
    long slotsUntil(long until) {
        return numberAt(until) * frame.slots() + Math.min(frame.slots(), until % period());
    }

    /** The first slot that a schedule gives, from the given one on, outside a census. */
    long avoid(LongUnaryOperator schedule, long from) {
        long slot = schedule.applyAsLong(from);
        while (slot < Frame.NEVER && includes(slot)) {
            slot = schedule.applyAsLong(numberAt(slot) * period() + frame.slots());
        }
        return slot;
    }

    /** The octal digits that tell so many ids apart. */
    public static int digitsOf(int nodes) {
        return Math.max(1, Integer.toOctalString(Math.max(0, nodes - 1)).length());
    }

    /**
     * Two neighbours of one colour would never hear each other. So each digit of a node's id in turn picks the census,
     * among eight, in which it only listens.
     */
    static boolean isSilentIn(long census, int id, int digits) {
        int place = (int) (census / SILENT_IN % digits);
        return census % SILENT_IN == (id >> 3 * place) % SILENT_IN;
    }
}
