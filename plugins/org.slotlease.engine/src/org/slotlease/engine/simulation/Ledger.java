package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.network.Network;

/**
 * Sends a node's broadcasts through a stretch in which its slots are settled, with no agenda and no medium. Where a
 * slot empties the buffer, each packet's slot follows from its time alone, and there is no step for each slot.
 */
final class Ledger implements SensingBuffer.Drain {
    /** Bounds the table of air times. */
    private static final int LARGEST_BUFFER = 1024;

    /** Added to a whole number, this puts it into the low bits. Casts are several times slower here. */
    private static final double SHIFT = 0x1p52;

    private static final long SHIFT_BITS = Double.doubleToRawLongBits(SHIFT);

    private final Energy energy;
    private final Receptions receptions;
    private final Progress progress;
    private final int packetsPerSlot;

    /** By the packets in a slot. */
    private final double[] airTimes = new double[LARGEST_BUFFER + 1];

    private double[] starts = {};
    private double[] waits = {};
    private DataSlots slots;

    private SensingBuffer buffer;
    private long from;
    private long until;
    private long lastSlot;
    private int waiting;
    private long dataSlots;
    private long borrowedSlots;
    private long packets;
    private double airTime;

    Ledger(Network network, Energy energy, Receptions receptions, Progress progress) {
        this.energy = energy;
        this.receptions = receptions;
        this.progress = progress;
        packetsPerSlot = network.setup().schedule().packetsPerSlot();
        Arrays.setAll(airTimes, count -> count == 0 ? 0 : energy.broadcastTime(count));
    }

    /** Uses its data slots from one slot until just before another. */
    void settle(Station station, DataSlots its, long start, long end) {
        slots = its;
        buffer = station.buffer;
        from = start;
        until = end;
        dataSlots = 0;
        borrowedSlots = 0;
        packets = 0;
        airTime = receptions.sent(station.id, Receptions.Sum.AIR_TIME);
        boolean flushes = buffer.capacity() <= Math.min(packetsPerSlot, LARGEST_BUFFER);
        while (from < until && (!flushes || buffer.queued() > 0 || buffer.firstSlotWithPacket() < from)) {
            sendInNextSlot(station);
        }
        if (from < until) {
            lastSlot = -1;
            waiting = 0;
            station.sensed += buffer.drain(this);
            airTime += airTimes[Math.min(waiting, buffer.capacity())];
        }
        station.dataSlots += dataSlots;
        station.borrowedSlots += borrowedSlots;
        receptions.addSettled(station.id, dataSlots, airTime, packets, station.audience);
    }

    private void sendInNextSlot(Station station) {
        long now = slots.next(Math.max(from, buffer.firstSlotWithPacket()));
        from = now + 1;
        if (now < until) {
            station.sense(now);
            int count = Math.min(buffer.queued(), packetsPerSlot);
            buffer.send(count, now);
            dataSlots++;
            borrowedSlots += slots.isBorrowed(now) ? 1 : 0;
            packets += count;
            airTime += energy.broadcastTime(count);
            progress.add(count);
        }
    }

    @Override
    public int take(double[] times, int first, int end) {
        if (starts.length < times.length) {
            starts = new double[times.length];
            waits = new double[times.length];
        }
        findPeriods(times, first, end);
        int left = fillSlots(times, first, end);
        buffer.countDrained(first, left, waits);
        progress.add(left - first);
        return left;
    }

    private void findPeriods(double[] times, int first, int end) {
        double period = slots.following.length;
        double perPeriod = 1 / period;
        for (int packet = first; packet < end; packet++) {
            double whole = Math.floor(times[packet]);
            // Half a slot keeps the product's rounding away from the period's edges.
            double start = Math.floor((whole + 0.5) * perPeriod) * period - SHIFT;
            starts[packet] = start;
            waits[packet] = whole - start;
        }
    }

    /** No branch here depends on how the packets fall into slots, since it would often be mispredicted. */
    private int fillSlots(double[] times, int first, int end) {
        char[] following = slots.following;
        double limit = until;
        int capacity = buffer.capacity();
        long last = lastSlot;
        int queue = waiting;
        int used = 0;
        int borrowed = 0;
        double air = airTime;
        int packet = first;
        for (; packet < end && times[packet] < limit; packet++) {
            int entry = following[(int) Double.doubleToRawLongBits(waits[packet])];
            double slot = starts[packet] + Double.longBitsToDouble(SHIFT_BITS | entry >> 1);
            if (slot >= limit) {
                break;
            }
            // Positive doubles order as their bits do.
            int isNew = (int) (last - Double.doubleToRawLongBits(slot) >>> Long.SIZE - 1);
            last = Double.doubleToRawLongBits(slot);
            air += airTimes[Math.min(queue, capacity) & -isNew];
            queue = (queue & isNew - 1) + 1;
            used += isNew;
            borrowed += isNew & entry;
            waits[packet] = slot - times[packet];
            if (queue > capacity) {
                waits[packet] = Double.NaN;
                packets--;
            }
        }
        lastSlot = last;
        waiting = queue;
        dataSlots += used;
        borrowedSlots += borrowed;
        airTime = air;
        packets += packet - first;
        return packet;
    }
}
