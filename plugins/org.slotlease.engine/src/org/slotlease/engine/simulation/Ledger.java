package org.slotlease.engine.simulation;

import org.slotlease.engine.scenario.Frame;

/**
 * Sends the packets of a node whose slot empties its buffer. Each packet's slot then follows from its time alone, so a
 * batch takes two tight loops, with no step for each turn.
 */
final class Ledger implements SensingBuffer.Drain {
    /** Bounds the table of air times. */
    static final int LARGEST_BUFFER = 1024;

    private final Station station;
    private final Receptions receptions;
    private final double frame;
    private final double colour;
    private final double[] airTimes;
    private double[] turns = new double[0];
    private long lastTurn;
    private int waiting;
    private long dataSlots;
    private long kept;
    private double airTime;

    Ledger(Station station, Frame frame, int colour, double[] airTimes, Receptions receptions) {
        this.station = station;
        this.frame = frame.slots();
        this.colour = colour;
        this.airTimes = airTimes;
        this.receptions = receptions;
    }

    /** From an empty buffer up to and with this turn. */
    void settle(long turn) {
        airTime = receptions.sent(station.id, Receptions.Sum.AIR_TIME);
        station.sensed += station.buffer.drain(turn, this);
        station.dataSlots += dataSlots;
        receptions.addSettled(
                station.id, dataSlots, airTime + airTimes[Math.min(waiting, station.buffer.capacity())], kept);
    }

    @Override
    public int take(double[] times, int from, int to, double[] waits) {
        if (turns.length < times.length) {
            turns = new double[times.length];
        }
        double perFrame = 1 / frame;
        for (int packet = from; packet < to; packet++) {
            // Half a slot keeps the product's rounding away from the frame's edges.
            turns[packet] = (Math.floor((Math.floor(times[packet]) - colour + 0.5) * perFrame) + 1) * frame + colour;
        }
        int capacity = station.buffer.capacity();
        long last = lastTurn;
        int queue = waiting;
        int slots = 0;
        int dropped = 0;
        double air = airTime;
        for (int packet = from; packet < to; packet++) {
            // One more than the turn, so that even slot 0 differs from none. Positive doubles order as their bits do.
            long turn = Double.doubleToRawLongBits(turns[packet] + 1);
            int isNew = (int) (last - turn >>> Long.SIZE - 1);
            air += airTimes[Math.min(queue, capacity) & -isNew];
            queue = (queue & isNew - 1) + 1;
            slots += isNew;
            last = turn;
            waits[packet] = turns[packet] - times[packet];
            if (queue > capacity) {
                waits[packet] = Double.NaN;
                dropped++;
            }
        }
        lastTurn = last;
        waiting = queue;
        dataSlots += slots;
        airTime = air;
        kept += to - from - dropped;
        return dropped;
    }
}
