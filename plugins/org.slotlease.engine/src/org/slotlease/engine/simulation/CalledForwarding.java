package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/**
 * The paper's system model, in which a packet is sent once. A slot opens with a short call that the parent answers, so
 * no packet goes to a parent that sleeps or is down, even if the sender missed its announcement.
 */
final class CalledForwarding extends Forwarding {

    private final Frame frame;

    CalledForwarding(
            Network network, Station[] stations, Medium medium, LossyLinks links, Fates fates, Observer observer) {
        super(network, stations, medium, links, fates, observer);
        frame = network.frame();
    }

    @Override
    void open(Transmission transmission, int packets, long now) {
        Station sender = transmission.sender;
        int parent = transmission.parent;
        transmission.calls = true;
        transmission.questions = 1;
        if (medium.isReadyFor(parent, sender.id, now)) {
            transmission.answers = 1;
            transmission.packets = holdsBack(sender, now) ? Math.min(packets, roomAt(parent)) : packets;
            sender.onReply(now, parent, transmission.packets < packets ? Reply.REFUSED : Reply.TAKEN);
        } else {
            sender.onReply(now, parent, Reply.SILENCE);
            sender.router.onGivenUp(parent);
        }
    }

    /**
     * A node that is filling up uses its own slot in full, or what the link loses would leave the parent's room unused.
     */
    private boolean holdsBack(Station sender, long now) {
        return sender.mac.holdsBack()
                && !(links.areLossy() && sender.queue.isHalfFull() && sender.mac.owns(frame.colourOf(now)));
    }

    /** Under a fixed router: whom the node calls in this slot, or {@link Route#NOBODY}. */
    int chooseParent(Station sender, long now) {
        if (sender.queue.isCutOff) {
            discard(sender, now, DropCause.NO_ROUTE);
        }
        return sender.queue.size() == 0 ? Route.NOBODY : sender.router.nextHop(now, sender.mac);
    }

    /** A whole slot on a clear link to a parent that answers. Gives the packets sent. */
    int pass(PacketQueue queue, int parent, long now) {
        int packets = Math.min(queue.size(), packetsPerSlot);
        int taken = Math.min(packets, roomAt(parent));
        if (taken > 0) {
            queue.passOn(taken, queues[parent], now);
            fates.bookIfMany();
        }
        for (int left = packets - taken; left != 0; left--) {
            queue.lookAtHead();
            queue.tried += turnAway(queue, parent, now);
            queue.drop();
        }
        return packets;
    }

    /** The head finds no room at the parent. Gives 1 if it counts. */
    private int turnAway(PacketQueue queue, int parent, long now) {
        fates.count(parent, Fact.TURNED_AWAY, queue.birth);
        fates.dropped(queue.origin, queue.birth, parent, now, DropCause.RELAY);
        return queue.countSent(now);
    }

    @Override
    public void send(Transmission transmission, long now) {
        Station sender = transmission.sender;
        int parent = transmission.parent;
        PacketQueue queue = sender.queue;
        boolean clear = medium.hears(parent, sender.id, now);
        int taken = clear && !links.areLossy() ? Math.min(transmission.packets, roomAt(parent)) : 0;
        if (taken > 0) {
            handOver(transmission, taken, now);
        }
        for (int left = transmission.packets - taken; left > 0; left--) {
            queue.lookAtHead();
            fates.count(sender.id, Fact.TRIES, queue.birth);
            if (!clear || links.losesPacket(sender.id, parent)) {
                fates.dropped(queue.origin, queue.birth, sender.id, now, clear ? DropCause.LINK : DropCause.COLLISION);
            } else if (roomAt(parent) > 0) {
                handOver(transmission, now);
            } else {
                turnAway(queue, parent, now);
            }
            queue.remove();
        }
        // The call itself is never lost, but what rides on its answer can be.
        transmission.answerArrived = transmission.answers > 0 && clear && !links.losesAnswer(sender.id, parent);
    }
}
