package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.scenario.Slots;

/** For a {@link Sweep}: which nodes may use each colour, and from which slot on each has a packet to send. */
final class Roster {
    /** By colour. A node that has lost the colour stays listed until it is next found ready. */
    private final int[][] users;

    private final int[] userCounts;

    /** By node: a bit for each colour that it is listed in. */
    private final long[] listed;

    /** From when it and a parent are awake. */
    private final long[] allowedFrom;

    /** From when it has a packet too. */
    private final long[] readyFrom;

    Roster(int nodes, int frameSlots) {
        users = new int[frameSlots][1];
        userCounts = new int[frameSlots];
        listed = new long[nodes];
        allowedFrom = new long[nodes];
        readyFrom = new long[nodes];
    }

    /** Due whenever the node's MAC may have changed its mind. */
    void enter(Station station, long from) {
        long parentAwake = station.queue.isCutOff ? 0 : station.router.parentAwakeFrom(0, station.mac);
        allowedFrom[station.id] = Slots.later(station.mac.wakeTime(), parentAwake);
        notePackets(station.id, station.queue);
        if (((Foreseeable) station.mac).hasNewPlan() || from >= station.plan.until()) {
            replan(station, from);
        }
    }

    private void replan(Station station, long from) {
        int node = station.id;
        station.plan = ((Foreseeable) station.mac).plan(from);
        for (long fresh = station.plan.data() & ~listed[node]; fresh != 0; fresh &= fresh - 1) {
            int colour = Long.numberOfTrailingZeros(fresh);
            if (userCounts[colour] == users[colour].length) {
                users[colour] = Arrays.copyOf(users[colour], 2 * userCounts[colour]);
            }
            users[colour][userCounts[colour]++] = node;
            listed[node] |= 1L << colour;
        }
    }

    void notePackets(int node, PacketQueue queue) {
        readyFrom[node] = Slots.later(allowedFrom[node], queue.firstSlotWithPacket());
    }

    /** The node has been handed packets. */
    void noteRelayed(int node) {
        readyFrom[node] = allowedFrom[node];
    }

    /** Lists the colour's users that have a packet for this slot, and counts them. */
    int listReady(long now, int colour, int[] ready) {
        int[] nodes = users[colour];
        int count = 0;
        for (int i = 0, end = userCounts[colour]; i != end; i++) {
            ready[count] = nodes[i];
            // The sign bit, since a branch would often be mispredicted.
            count += (int) (readyFrom[nodes[i]] - 1 - now >>> Long.SIZE - 1);
        }
        return count;
    }

    /** Tells whether a listed node may still use the colour, and strikes it off if not. */
    boolean confirm(Station station, int colour, long now) {
        if (now >= station.plan.until()) {
            replan(station, now);
        }
        if ((station.plan.data() >> colour & 1) != 0) {
            return true;
        }
        int place = 0;
        while (users[colour][place] != station.id) {
            place++;
        }
        users[colour][place] = users[colour][--userCounts[colour]];
        listed[station.id] &= ~(1L << colour);
        return false;
    }
}
