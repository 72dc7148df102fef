package org.slotlease.engine.mac;

/**
 * A cell in slot 0 of a slotframe, in which all nodes listen. Their routing adverts take turns in it, which stands in
 * for the timers by which RPL keeps its own apart.
 *
 * @param turn this node's, of so many {@code turns}
 */
public record SharedCell(int period, int turn, int turns) {
    /** The turns go by the colouring, so no listener has two adverts at once. */
    public static SharedCell of(int period, int colour, int colours) {
        int rollCalls = (colours + Cadence.ROLL_CALL_FRAMES - 1) / Cadence.ROLL_CALL_FRAMES;
        return new SharedCell(period, colour, rollCalls * Cadence.ROLL_CALL_FRAMES);
    }

    public boolean includes(long slot) {
        return slot % period == 0;
    }

    /** Its first slot from the given one on, whoever's turn that is. */
    public long next(long from) {
        return from + Math.floorMod(-from, period);
    }

    /** The slots from one of the node's turns to the next. */
    public long round() {
        return (long) period * turns;
    }

    public long nextTurn(long from) {
        return from + Math.floorMod((long) turn * period - from, round());
    }
}
