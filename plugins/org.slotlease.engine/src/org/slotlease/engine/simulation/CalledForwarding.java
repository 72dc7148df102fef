package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;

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

    /** So many packets cross a clear link to a parent that answers. */
    void pass(PacketQueue queue, PacketQueue parent, int packets, long now) {
        int taken = Math.min(packets, parent.room());
        if (taken > 0) {
            queue.passOn(taken, parent, now);
            fates.bookIfMany();
        }
        for (int left = packets - taken; left != 0; left--) {
            queue.beginTry();
            turnAway(queue, parent.id, now);
            queue.remove();
        }
    }

    @Override
    public void send(Transmission transmission, long now) {
        Station sender = transmission.sender;
        int parent = transmission.parent;
        boolean clear = medium.hears(parent, sender.id, now);
        if (clear && !links.areLossy()) {
            transmission.wakesParent |= transmission.packets > 0 & queues[parent].isIdleRelay();
            pass(sender.queue, queues[parent], transmission.packets, now);
        } else {
            sendOneByOne(transmission, clear, now);
        }
        // The call itself is never lost, but what rides on its answer can be.
        transmission.answerArrived = transmission.answers > 0 && clear && !links.losesAnswer(sender.id, parent);
    }

    private void sendOneByOne(Transmission transmission, boolean clear, long now) {
        PacketQueue queue = transmission.sender.queue;
        int parent = transmission.parent;
        for (int left = transmission.packets; left > 0; left--) {
            queue.beginTry();
            if (!clear || links.losesPacket(queue.id, parent)) {
                fates.dropped(queue.origin, queue.birth, queue.id, now, clear ? DropCause.LINK : DropCause.COLLISION);
            } else if (roomAt(parent) > 0) {
                handOver(transmission, now);
            } else {
                turnAway(queue, parent, now);
            }
            queue.remove();
        }
    }
}
