package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;

/** A forwarding node's own and relayed packets as one queue, oldest first. The head stays until it is removed. */
final class PacketQueue {
    final boolean isGateway;

    /** Whether it can never reach a gateway. */
    final boolean isCutOff;

    private final int id;
    private final SensingBuffer sensed;
    private final RelayQueue relayed;

    /** The parent that the head has been sent to, or {@link Route#NOBODY}. It goes to no other. */
    int addressee = Route.NOBODY;

    /** The tries that the head has used up. */
    int tries;

    /** The parent has the head, though this node has not heard so. What it still holds is a mere copy. */
    boolean handedOver;

    // The head, once it has been looked at. A later packet is never older.
    private boolean headIsKnown;
    private boolean headIsOwn;
    private int origin;
    private double birth;
    private double arrival;

    PacketQueue(Station station, Network network) {
        id = station.id;
        sensed = station.buffer;
        relayed = new RelayQueue(network.forwardBuffer(id));
        isGateway = network.routes().hops(id) == 0;
        isCutOff = network.routes().hops(id) < 0 && !network.changes();
    }

    int size() {
        return sensed.queued() + relayed.size();
    }

    /** The first slot in which it is not empty, which may have passed. */
    long firstSlotWithPacket() {
        return relayed.size() > 0 ? 0 : sensed.firstSlotWithPacket();
    }

    boolean isHalfFull() {
        return relayed.room() <= relayed.size() || sensed.isHalfFull();
    }

    /** For other nodes' packets. */
    int room() {
        return relayed.room();
    }

    /** There must be room. */
    void offer(int origin, double birth, double arrival) {
        relayed.offer(origin, birth, arrival);
    }

    private void lookAtHead() {
        if (!headIsKnown) {
            headIsKnown = true;
            headIsOwn = relayed.size() == 0 || sensed.queued() > 0 && sensed.oldest() < relayed.arrival();
            origin = headIsOwn ? id : relayed.origin();
            birth = headIsOwn ? sensed.oldest() : relayed.birth();
            arrival = headIsOwn ? birth : relayed.arrival();
        }
    }

    int origin() {
        lookAtHead();
        return origin;
    }

    double birth() {
        lookAtHead();
        return birth;
    }

    /** When the head came to this node. */
    double arrival() {
        lookAtHead();
        return arrival;
    }

    void remove() {
        addressee = Route.NOBODY;
        tries = 0;
        handedOver = false;
        lookAtHead();
        headIsKnown = false;
        if (headIsOwn) {
            sensed.take();
        } else {
            relayed.remove();
        }
    }
}
