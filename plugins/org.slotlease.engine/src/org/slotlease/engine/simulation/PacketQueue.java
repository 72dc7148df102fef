package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** A forwarding node's own and relayed packets as one queue, oldest first. The head stays until it is removed. */
final class PacketQueue {
    final int id;

    /** Whether it can never reach a gateway. */
    final boolean isCutOff;

    private final boolean isGateway;
    private final Station station;
    private final SensingBuffer sensed;
    private final RelayQueue relayed;

    /** Where the packets go that it takes in: for a gateway, among the arrived ones. */
    private final RelayQueue intake;

    // Packets that count, and that the node's outcome does not hold yet.
    private long tried;
    private long accepted;

    /** The parent that the head has been sent to, or {@link Route#NOBODY}. It goes to no other. */
    int addressee = Route.NOBODY;

    /** The tries that the head has used up. */
    int tries;

    /** The parent has the head, though this node has not heard so. What it still holds is a mere copy. */
    boolean handedOver;

    // The head, as it was when last looked at. A later packet is never older.
    int origin;
    double birth;

    /** When it came to this node. */
    private double arrival;

    /** 1 if it is the node's own, and else 0. */
    private int own;

    PacketQueue(Station station, Network network, RelayQueue arrived) {
        id = station.id;
        this.station = station;
        sensed = station.buffer;
        relayed = new RelayQueue(network.forwardBuffer(id));
        isGateway = network.routes().hops(id) == 0;
        intake = isGateway ? arrived : relayed;
        isCutOff = network.routes().hops(id) < 0 && !network.changes();
    }

    int size() {
        return sensed.queued() + relayed.size();
    }

    /** The first slot in which it is not empty, which may have passed. It is 0 while it holds packets of others. */
    long firstSlotWithPacket() {
        return sensed.firstSlotWithPacket() & relayed.size() - 1 >> Integer.SIZE - 1;
    }

    /** Whether it is no gateway, and holds no packet of another node. */
    boolean isIdleRelay() {
        return relayed.size() == 0 & !isGateway;
    }

    boolean isHalfFull() {
        return relayed.room() <= relayed.size() || sensed.isHalfFull();
    }

    /** For other nodes' packets. */
    int room() {
        return intake.room();
    }

    /** Gives a parent with room a copy of the head that it has looked at. */
    void copyHead(PacketQueue parent, long now) {
        parent.intake.set(
                parent.intake.extend(1),
                origin,
                Double.doubleToRawLongBits(birth),
                Double.doubleToRawLongBits(now + 1));
        parent.noteAccepted(1, countSent(now), now);
    }

    /** Moves so many packets to a parent with room, at their first try. */
    void passOn(int packets, PacketQueue parent, long now) {
        RelayQueue intake = parent.intake;
        int first = intake.extend(packets);
        long accepting = Double.doubleToRawLongBits(now + 1);
        double sending = now;
        int ownCount = 0;
        int counted = 0;
        int done = 0;
        do {
            int place = done - ownCount;
            long ownTime = Double.doubleToRawLongBits(sensed.timeAt(ownCount));
            long isOwn = isOwn(ownTime, place);
            long born = choose(isOwn, ownTime, relayed.birth(place));
            long came = choose(isOwn, ownTime, relayed.arrival(place));
            intake.set(first + done, choose(isOwn, id, relayed.origin(place)), born, accepting);
            counted += sensed.countSent(Double.longBitsToDouble(born), sending - Double.longBitsToDouble(came));
            ownCount -= (int) isOwn;
        } while (++done != packets);
        sensed.remove(ownCount);
        relayed.remove(packets - ownCount);
        tried += counted;
        parent.noteAccepted(packets, counted, now);
    }

    /** A mask of whether an own packet goes before the relayed one in a place. A branch would often be mispredicted. */
    private long isOwn(long ownTime, int place) {
        // Positive doubles order as their bits do.
        return (ownTime - relayed.arrival(place) | relayed.size() - 1 - place) >> Long.SIZE - 1;
    }

    private static long choose(long mask, long ifSet, long otherwise) {
        return otherwise ^ (ifSet ^ otherwise) & mask;
    }

    /** There must be one. */
    void lookAtHead() {
        long ownTime = Double.doubleToRawLongBits(sensed.timeAt(0));
        long isOwn = isOwn(ownTime, 0);
        own = (int) -isOwn;
        origin = (int) choose(isOwn, id, relayed.origin(0));
        birth = Double.longBitsToDouble(choose(isOwn, ownTime, relayed.birth(0)));
        arrival = Double.longBitsToDouble(choose(isOwn, ownTime, relayed.arrival(0)));
    }

    /** Looks at the head, and counts a try to send it. */
    void beginTry() {
        lookAtHead();
        tried += sensed.counts(birth) ? 1 : 0;
    }

    /** Removes the head that it has looked at. */
    void remove() {
        addressee = Route.NOBODY;
        tries = 0;
        handedOver = false;
        sensed.remove(own);
        relayed.remove(1 - own);
    }

    /** The head has left in this slot. Gives 1 if it counts, and 0 if it is of the warm-up. */
    int countSent(long now) {
        return sensed.countSent(birth, now - arrival);
    }

    void finish() {
        station.outcome.add(Fact.TRIES, tried);
        station.outcome.add(Fact.ACCEPTED, accepted);
    }

    private void noteAccepted(int packets, int counted, long now) {
        accepted += counted;
        station.accepted += packets;
        station.lastAccepted = now + 1;
    }
}
