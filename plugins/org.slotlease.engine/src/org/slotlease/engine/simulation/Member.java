package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Slots;

/** A node as a {@link Scan} sees it: from which slot on it has something to do, and in which colours. */
final class Member {
    final int id;
    final Station station;
    final Foreseeable mac;
    final PacketQueue queue;
    final Router router;

    /** From when it and a parent are awake. */
    private long allowedFrom;

    /** From when it has a packet too. */
    private long readyFrom;

    /** From when it must act. */
    private long dutyFrom;

    /** The colours of its plan, and when that ends. */
    long planned;

    long plannedUntil;

    /** A bit for each colour in whose roster it stands. */
    long listed;

    Member(Station station) {
        this.station = station;
        id = station.id;
        mac = (Foreseeable) station.mac;
        queue = station.queue;
        router = station.router;
        listed = 1L << station.colour;
    }

    /** Due when its own wake time or a parent's has changed. */
    void noteWakeTimes() {
        allowedFrom = Slots.later(mac.wakeTime(), queue.isCutOff ? 0 : router.parentAwakeFrom(0, mac));
        // Wake times only grow.
        readyFrom = Slots.later(readyFrom, allowedFrom);
    }

    void noteDuty() {
        dutyFrom = mac.dutyFrom();
    }

    void notePackets() {
        readyFrom = Slots.later(allowedFrom, queue.firstSlotWithPacket());
    }

    /** It has been handed packets. */
    void noteRelayed() {
        readyFrom = allowedFrom;
    }

    boolean hasDuty(long now) {
        return dutyFrom <= now;
    }

    /** 1 if it has a packet or a duty, and else 0. It is the sign bit, since a branch would often be mispredicted. */
    int isReadyAsOwner(long now) {
        return (int) ((readyFrom - 1 - now | dutyFrom - 1 - now) >>> Long.SIZE - 1);
    }

    /** The same for a packet. */
    int isReadyAsBorrower(long now) {
        return (int) (readyFrom - 1 - now >>> Long.SIZE - 1);
    }
}
