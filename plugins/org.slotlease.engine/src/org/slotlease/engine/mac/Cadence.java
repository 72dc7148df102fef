package org.slotlease.engine.mac;

import org.slotlease.engine.scenario.Frame;

/** One slot of each colour in every so many frames. The colours take turns, so these slots are spread evenly. */
public record Cadence(Frame frame, int frames) {
    /** How often every node listens to every neighbour, where it needs to at all. */
    public static final int ROLL_CALL_FRAMES = 48;

    public static Cadence rollCall(Frame frame) {
        return new Cadence(frame, ROLL_CALL_FRAMES);
    }

    /** The shortest cadence of these slots that is at least as long as a roll call's. */
    public Cadence rollCall() {
        return new Cadence(frame, (ROLL_CALL_FRAMES + frames - 1) / frames * frames);
    }

    /** The slots from one of a colour's turns to the next. */
    public long period() {
        return (long) frames * frame.slots();
    }

    public boolean includes(long slot) {
        long whole = slot / frame.slots();
        return (whole + slot - whole * frame.slots()) % frames == 0;
    }

    /** The colour's first turn that is not before the given slot. */
    public long next(int colour, long from) {
        return from >= Frame.NEVER ? Frame.NEVER : from + Math.floorMod(someTurn(colour) - from, period());
    }

    /** The colour's turns from one slot until just before another. */
    public long count(int colour, long from, long until) {
        return until <= from ? 0 : (next(colour, until) - next(colour, from)) / period();
    }

    /** Colour c has its turn c frames before each period ends. */
    private long someTurn(int colour) {
        return colour - (long) colour * frame.slots();
    }
}
