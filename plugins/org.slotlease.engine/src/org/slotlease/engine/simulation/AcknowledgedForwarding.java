package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/**
 * A packet is sent until its parent acknowledges it, or its tries are used up. The acknowledgement crosses the link
 * too.
 * A parent knows a packet that it already has by its sequence number, and a full one says so, which costs no try.
 */
final class AcknowledgedForwarding extends Forwarding {
    private final int retries;
    private final boolean refuses;

    AcknowledgedForwarding(
            Network network, Station[] stations, Medium medium, LossyLinks links, Fates fates, Observer observer) {
        super(network, stations, medium, links, fates, observer);
        retries = network.setup().relaying().retries().orElseThrow();
        refuses = network.setup().refuses();
    }

    @Override
    void open(Transmission transmission, int packets, long now) {
        transmission.packets = packets;
    }

    @Override
    public void resolve(long now, Transmission[] onAir, int count) {
        medium.beginAnswers();
        if (medium.weighsSignals()) {
            List<Transmission> heard = Arrays.stream(onAir, 0, count)
                    .filter(frame -> isAnswered(frame, now))
                    .toList();
            medium.weighAnswers(
                    now,
                    heard.stream().mapToInt(frame -> frame.sender.id).toArray(),
                    heard.stream().mapToInt(frame -> frame.parent).toArray());
            return;
        }
        for (int i = 0; i < count && count > 1; i++) {
            if (onAir[i].packets > 0 || onAir[i].addressed) {
                medium.awaitsAnswer(onAir[i].sender.id);
            }
        }
        for (int i = 0; i < count && count > 1; i++) {
            if (isAnswered(onAir[i], now)) {
                medium.answer(now, onAir[i].parent);
            }
        }
    }

    private boolean isAnswered(Transmission frame, long now) {
        return (frame.packets > 0 || frame.addressed) && medium.hears(frame.parent, frame.sender.id, now);
    }

    /** The slot has a try for each packet that was loaded. A refusal ends it. */
    @Override
    public void send(Transmission transmission, long now) {
        Reply reply = Reply.TAKEN;
        while (transmission.questions < transmission.packets && reply != Reply.REFUSED) {
            reply = tryHead(transmission, now);
            transmission.answerArrived |= transmission.answers == 1 && reply != Reply.SILENCE;
            transmission.sender.onReply(now, transmission.parent, reply);
            settleHead(transmission, reply, now);
        }
        transmission.packets = transmission.questions;
    }

    private Reply tryHead(Transmission transmission, long now) {
        Station sender = transmission.sender;
        int parent = transmission.parent;
        PacketQueue queue = queues[sender.id];
        queue.beginTry();
        queue.addressee = parent;
        transmission.questions++;
        if (!medium.hears(parent, sender.id, now) || links.losesPacket(sender.id, parent)) {
            return Reply.SILENCE;
        }
        if (queue.handedOver) {
            fates.count(parent, Fact.DUPLICATES, queue.birth);
        } else if (roomAt(parent) > 0) {
            handOver(transmission, now);
            queue.handedOver = true;
        } else if (refuses) {
            fates.count(parent, Fact.TURNED_AWAY, queue.birth);
        } else {
            turnAway(queue, parent, now);
            queue.handedOver = true;
        }
        transmission.answers++;
        if (medium.answersCollidedAt(sender.id) || links.losesAnswer(sender.id, parent)) {
            return Reply.SILENCE;
        }
        return !queue.handedOver ? Reply.REFUSED : roomAt(parent) > 0 ? Reply.TAKEN : Reply.FILLED;
    }

    private void settleHead(Transmission transmission, Reply reply, long now) {
        Station sender = transmission.sender;
        PacketQueue queue = queues[sender.id];
        observer.replied(now, sender.id, transmission.parent, reply);
        if (reply.isTaken()) {
            queue.remove();
        } else if (reply == Reply.REFUSED) {
            // The parent has no copy, so the packet is free to go to another.
            queue.addressee = Route.NOBODY;
        } else if (queue.tries++ == retries) {
            if (!queue.handedOver) {
                fates.dropped(
                        queue.origin,
                        queue.birth,
                        sender.id,
                        now,
                        medium.collidedAt(transmission.parent) ? DropCause.COLLISION : DropCause.LINK);
            }
            queue.remove();
            sender.router.onGivenUp(transmission.parent);
        }
    }
}
