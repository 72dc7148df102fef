package org.slotlease.engine.mac;

import org.slotlease.engine.scenario.Frame;

/** In which slots of each colour a node listens, and how many that has been so far. */
public final class Timetable {
    private final Frame frame;
    private final Attendance[] byColour;
    private final Counts counts = new Counts();
    private long within;
    private long outside;

    private static final class Counts implements Meter {
        private long[] since;
        private long slots;
    }

    /** The slots of a colour that belong to a cadence, or those that do not, or both. */
    public record Attendance(Cadence cadence, boolean within, boolean outside) {}

    public Timetable(Frame frame) {
        this.frame = frame;
        byColour = new Attendance[frame.slots()];
        counts.since = new long[frame.slots()];
    }

    /** Holds from the given slot on. */
    public void set(long from, int colour, Attendance attendance) {
        if (byColour[colour] != attendance) {
            counts.slots += count(colour, from);
            counts.since[colour] = from;
            byColour[colour] = attendance;
            long bit = 1L << colour;
            within = attendance != null && attendance.within() ? within | bit : within & ~bit;
            outside = attendance != null && attendance.outside() ? outside | bit : outside & ~bit;
        }
    }

    /** For a frame of up to 64 slots: a bit for each colour that is attended in the slots of its cadence. */
    public long withinCadence() {
        return within;
    }

    public long outsideCadence() {
        return outside;
    }

    public boolean includes(long slot) {
        Attendance attendance = byColour[frame.colourOf(slot)];
        if (attendance == null || attendance.within() == attendance.outside()) {
            return attendance != null && attendance.within();
        }
        return attendance.cadence().includes(slot) == attendance.within();
    }

    public long slotsUntil(long until) {
        long total = counts.slots;
        for (int colour = 0; colour < byColour.length; colour++) {
            total += count(colour, until);
        }
        return total;
    }

    private long count(int colour, long until) {
        Attendance attendance = byColour[colour];
        if (attendance == null) {
            return 0;
        }
        long inCadence = attendance.cadence().count(colour, counts.since[colour], until);
        return (attendance.within() ? inCadence : 0)
                + (attendance.outside() ? frame.count(colour, counts.since[colour], until) - inCadence : 0);
    }
}
