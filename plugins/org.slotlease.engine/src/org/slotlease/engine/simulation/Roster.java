package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * For a {@link Scan}: which nodes may use each colour, and from which slot on each has something to do there. An entry
 * is twice a node, plus one if it has borrowed the colour.
 */
final class Roster {
    /** By colour. A node that has lost the colour stays listed until it is next found ready. */
    private final int[][] entries;

    private final int[] entryCounts;

    /** By node: a bit for each colour that it is listed in. */
    private final long[] listed;

    /** The colours of its plan, and when that ends. */
    private final long[] planned;

    private final long[] plannedUntil;

    /** From when it and a parent are awake. */
    private final long[] allowedFrom;

    /** From when it has a packet too. */
    private final long[] readyFrom;

    /** By entry: from when it must act. */
    private final long[] dutyFrom;

    Roster(Network network) {
        entries = new int[network.frame().slots()][1];
        entryCounts = new int[entries.length];
        listed = new long[network.size()];
        allowedFrom = new long[network.size()];
        planned = new long[network.size()];
        plannedUntil = new long[network.size()];
        readyFrom = new long[network.size()];
        dutyFrom = new long[2 * network.size()];
        Arrays.fill(dutyFrom, Frame.NEVER);
        for (int node = 0; node < network.size(); node++) {
            list(2 * node, network.colour(node));
        }
    }

    private void list(int entry, int colour) {
        if (entryCounts[colour] == entries[colour].length) {
            entries[colour] = Arrays.copyOf(entries[colour], 2 * entryCounts[colour]);
        }
        entries[colour][entryCounts[colour]++] = entry;
        listed[entry >> 1] |= 1L << colour;
    }

    /** Due whenever the node's slots or a wake time may have changed. */
    void enter(Station station, Foreseeable mac, long from) {
        long parentAwake = station.queue.isCutOff ? 0 : station.router.parentAwakeFrom(0, mac);
        allowedFrom[station.id] = Slots.later(mac.wakeTime(), parentAwake);
        // Wake times only grow.
        readyFrom[station.id] = Slots.later(readyFrom[station.id], allowedFrom[station.id]);
        // A sleeper borrows nothing, and its own colour is always listed.
        if (mac.hasNewPlan() && mac.wakeTime() <= from) {
            replan(station, from);
        }
    }

    private void replan(Station station, long from) {
        SlotPlan plan = ((Foreseeable) station.mac).plan(from);
        planned[station.id] = plan.data();
        plannedUntil[station.id] = plan.until();
        for (long fresh = plan.data() & ~listed[station.id]; fresh != 0; fresh &= fresh - 1) {
            list(2 * station.id + 1, Long.numberOfTrailingZeros(fresh));
        }
    }

    void noteDuty(int node, Foreseeable mac) {
        dutyFrom[2 * node] = mac.dutyFrom();
    }

    boolean hasDuty(int entry, long now) {
        return dutyFrom[entry] <= now;
    }

    void notePackets(int node, PacketQueue queue) {
        readyFrom[node] = Slots.later(allowedFrom[node], queue.firstSlotWithPacket());
    }

    /** The node has been handed packets. */
    void noteRelayed(int node) {
        readyFrom[node] = allowedFrom[node];
    }

    /** Lists the colour's entries that have a packet or a duty in this slot, and counts them. */
    int listReady(long now, int colour, int[] ready) {
        int[] candidates = entries[colour];
        int count = 0;
        for (int i = 0, end = entryCounts[colour]; i != end; i++) {
            int entry = candidates[i];
            ready[count] = entry;
            // The sign bit, since a branch would often be mispredicted.
            count += (int) ((readyFrom[entry >> 1] - 1 - now | dutyFrom[entry] - 1 - now) >>> Long.SIZE - 1);
        }
        return count;
    }

    /** Tells whether a node may still use a colour that it is listed in, and strikes it off if not. */
    boolean confirm(Station station, int colour, long now) {
        if (now >= plannedUntil[station.id]) {
            replan(station, now);
        }
        if ((planned[station.id] >> colour & 1) != 0) {
            return true;
        }
        int place = 0;
        while (entries[colour][place] >> 1 != station.id) {
            place++;
        }
        entries[colour][place] = entries[colour][--entryCounts[colour]];
        listed[station.id] &= ~(1L << colour);
        return false;
    }
}
