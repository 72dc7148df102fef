package org.slotlease.engine.msf;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.SharedCell;

/**
 * The 6TiSCH Minimal Scheduling Function, RFC 9033. A node listens in the minimal cell, in its autonomous cell and in
 * those that it has granted. It sends packets in the cells that it has negotiated with its parent.
 */
public final class MsfMac implements Mac {
    private final Seat seat;
    private final MsfTerms terms;
    private final SharedCell minimal;
    private final UniformRandomProvider random;
    private final Slotframe slotframe;
    private final Outbox outbox;
    private final Requester requester;
    private final Responder responder;

    private Route route;

    /** The slot in which it last sent a 6P frame, and that frame. */
    private long letterSlot = -1;

    private Outbox.Letter letter;

    private long sentInsteadOfListening;

    public MsfMac(Seat seat, MsfTerms terms, SharedCell minimal, UniformRandomProvider random, Route route, long now) {
        this.seat = seat;
        this.terms = terms;
        this.minimal = minimal;
        this.random = random;
        slotframe = new Slotframe(seat.frame(), terms.autonomousCell(seat.id()), now);
        outbox = new Outbox(seat, terms, slotframe, random);
        requester = new Requester(seat.frame(), terms, slotframe, outbox, random);
        responder = new Responder(slotframe, outbox);
        onRoute(now - 1, route);
    }

    @Override
    public void onRoute(long now, Route changed) {
        route = changed;
        requester.onParent(now, route.parent());
    }

    /** A node without a parent needs a turn too, in which its packets are found to have no route. */
    @Override
    public long nextDataSlot(long from) {
        return route.parent() == Route.NOBODY ? from : slotframe.nextToSendIn(from);
    }

    @Override
    public boolean carriesPackets(long slot) {
        return nextDataSlot(slot) == slot && outbox.dueIn(slot).isEmpty();
    }

    /** It counts its cells, used or not. */
    @Override
    public long nextControlSlot(long from) {
        return Math.min(
                slotframe.nextToSendIn(from), Math.min(outbox.nextSlot(from), Math.max(from, requester.deadline())));
    }

    @Override
    public void act(long now, Load load, List<Message> messages) {
        Optional<Outbox.Letter> due = load.sending() > 0 ? Optional.empty() : outbox.dueIn(now);
        if (due.isPresent()) {
            letter = due.get();
            letterSlot = now;
            messages.add(letter.message);
            sentInsteadOfListening += listensIn(now) ? 1 : 0;
        }
        if (slotframe.nextToSendIn(now) == now) {
            requester.onCell(now, load.sending() > 0 || due.isPresent() && !letter.isAutonomous());
        }
        if (now >= requester.deadline()) {
            requester.onDeadline(now);
        }
    }

    @Override
    public int addressee(long now) {
        return now == letterSlot ? letter.peer : Route.NOBODY;
    }

    @Override
    public boolean onAddressed(long now, boolean acknowledged) {
        boolean settled = outbox.settle(now, letter, acknowledged);
        if (settled) {
            if (letter.message instanceof SixpRequest) {
                requester.onSettled(now, letter.peer, acknowledged);
            } else {
                responder.close(now, letter.peer, acknowledged);
            }
        }
        if (!letter.isAutonomous()) {
            requester.onTry(now, acknowledged);
        }
        return settled && !acknowledged && letter.peer == route.parent();
    }

    @Override
    public void onReply(long now, Reply reply) {
        requester.onTry(now, reply != Reply.SILENCE);
    }

    @Override
    public Effect onMessage(long now, int sender, int senderRank, int myRank, Message message) {
        if (message instanceof SixpRequest request) {
            responder.onRequest(now, sender, request);
        } else if (message instanceof SixpResponse response) {
            requester.onResponse(now, sender, response);
        }
        return Effect.SLOTS;
    }

    @Override
    public long nextBroadcastSlot(long from) {
        return minimal.nextTurn(from);
    }

    @Override
    public void onAdvert(long now) {
        sentInsteadOfListening++;
    }

    @Override
    public boolean owns(int colour) {
        return true;
    }

    @Override
    public boolean listensIn(long slot) {
        return slotframe.listensIn(slot);
    }

    @Override
    public int sendOffset(long slot) {
        return slot == letterSlot && letter.isAutonomous() ? letter.autonomousOffset() : listenOffset(slot);
    }

    @Override
    public int listenOffset(long slot) {
        return slotframe.at(slot).offset();
    }

    @Override
    public long listeningSlots(long until) {
        return slotframe.listeningSlots(until) - sentInsteadOfListening;
    }

    @Override
    public Mac restarted(long now) {
        return new MsfMac(seat, terms, minimal, random, route, now);
    }
}
