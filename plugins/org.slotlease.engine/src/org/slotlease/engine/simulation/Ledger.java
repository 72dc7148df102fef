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

    private final Energy energy;
    private final Receptions receptions;
    private final Progress progress;
    private final int packetsPerSlot;

    /** By the packets in a slot. */
    private final double[] airTimes = new double[LARGEST_BUFFER + 1];

    /** For each packet of a batch: its {@link SlotStamps stamp}, or NaN once it has overflowed. */
    private double[] stamps = {};

    private DataSlots slots;

    private SensingBuffer buffer;
    private int capacity;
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
        capacity = buffer.capacity();
        from = start;
        until = end;
        dataSlots = 0;
        borrowedSlots = 0;
        packets = 0;
        airTime = receptions.sent(station.id, Receptions.Sum.AIR_TIME);
        boolean flushes = capacity <= Math.min(packetsPerSlot, LARGEST_BUFFER);
        while (from < until && (!flushes || buffer.queued() > 0 || buffer.firstSlotWithPacket() < from)) {
            sendInNextSlot(station);
        }
        if (from < until) {
            lastSlot = -1;
            waiting = 0;
            station.sensed += buffer.drain(this);
            airTime += airTimes[waiting];
        }
        station.dataSlots += dataSlots;
        station.borrowedSlots += borrowedSlots;
        receptions.addSettled(station.id, dataSlots, airTime, packets, station.audience);
    }

    private void sendInNextSlot(Station station) {
        long ready = Math.min(until, Math.max(from, buffer.firstSlotWithPacket()));
        long next = slots.after(ready - 1);
        long now = next >> 1;
        from = now + 1;
        if (now < until) {
            station.sense(now);
            int count = Math.min(buffer.queued(), packetsPerSlot);
            buffer.send(count, now);
            dataSlots++;
            borrowedSlots += next & 1;
            packets += count;
            airTime += energy.broadcastTime(count);
            progress.add(count);
        }
    }

    @Override
    public int take(double[] times, int first, int end) {
        if (stamps.length < times.length) {
            stamps = new double[times.length];
        }
        int left = end;
        if (times[end - 1] >= until) {
            left = first;
            while (times[left] < until) {
                left++;
            }
        }
        slots.stamp(times, first, left, stamps);
        while (left > first && stamps[left - 1] >= SlotStamps.ZERO + until) {
            left--;
        }
        fillSlots(first, left);
        buffer.countDrained(first, left, stamps);
        progress.add(left - first);
        return left;
    }

    /** No branch here depends on how the packets fall into slots, since it would often be mispredicted. */
    private void fillSlots(int first, int end) {
        long last = lastSlot;
        int queue = waiting;
        int used = 0;
        int borrowed = 0;
        double air = airTime;
        for (int packet = first; packet < end; packet++) {
            long slot = Double.doubleToRawLongBits(stamps[packet]);
            int isNew = (int) (last - slot >> Long.SIZE - 1);
            last = slot;
            air += airTimes[queue & isNew];
            queue = (queue & ~isNew) + 1;
            used -= isNew;
            borrowed += isNew & (int) slot & 1;
            if (queue > capacity) {
                stamps[packet] = Double.NaN;
                queue--;
                packets--;
            }
        }
        lastSlot = last;
        waiting = queue;
        dataSlots += used;
        borrowedSlots += borrowed;
        airTime = air;
        packets += end - first;
    }
}
