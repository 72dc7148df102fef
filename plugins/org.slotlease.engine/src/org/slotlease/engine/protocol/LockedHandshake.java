package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.scenario.Frame;

/**
 * The repaired handshake. A node sends in a borrowed colour only while it holds its own lock and that of every
 * neighbour not known to be asleep. Two such nodes cannot be neighbours or share an awake one, whatever messages are
 * lost.
 */
final class LockedHandshake implements Handshake {
    private final LeasingParts parts;

    private Bid[] bids = {};
    private long[] takenUntil = {};

    // Of all the bids, since most messages concern none: a bit for each colour modulo 64, the first duty and end.
    private long bidColours;
    private long bidsDue = Frame.NEVER;
    private long firstEnd = Frame.NEVER;

    LockedHandshake(LeasingParts parts) {
        this.parts = parts;
    }

    /** A lender does not know who is busy, so it names them all, and the locks keep the winners apart. */
    @Override
    public List<Integer> nextEligible() {
        return parts.self().eligible();
    }

    @Override
    public boolean onLendColor(long now, int lenderRank, LendColor offer) {
        if (!parts.self().borrows()) {
            return false;
        }
        dropEndedBids(now);
        for (Bid bid : bids) {
            bid.onNeighbourAsleep(now, lenderRank);
        }
        if (offer.names(parts.self().id())) {
            bids = Arrays.copyOf(bids, bids.length + 1);
            bids[bids.length - 1] = new Bid(parts, offer, now);
        }
        sumUp();
        return true;
    }

    private void sumUp() {
        bidColours = 0;
        bidsDue = Frame.NEVER;
        firstEnd = Frame.NEVER;
        for (Bid bid : bids) {
            bidColours |= 1L << bid.colour();
            bidsDue = Math.min(bidsDue, bid.nextDuty());
            firstEnd = Math.min(firstEnd, bid.end());
        }
    }

    @Override
    public boolean onInterestInColor(long now, int sender, int myRank, InterestInColor interest) {
        if (!interest.asked().get(myRank)) {
            return false;
        }
        boolean sooner = interest.answerFrom() < nextDuty();
        parts.locks().request(now, sender, interest);
        return sooner;
    }

    @Override
    public void onRelease(long now, int sender, LeaseMessage.Release release) {
        parts.locks().release(now, release.colour(), sender);
    }

    @Override
    public boolean onFirstConfirm(long now, int voter, FirstConfirm confirm) {
        if (bidColours == 0 || (bidColours & confirm.colours()) == 0) {
            return false;
        }
        boolean changed = false;
        for (Bid bid : bids) {
            Claim grant = confirm.about(bid.colour());
            changed |= grant != null && bid.onAnswer(now, voter, grant);
        }
        if (changed) {
            sumUp();
        }
        return changed;
    }

    @Override
    public boolean awaitsAnyOf(FirstConfirm confirm) {
        for (Bid bid : bids) {
            if (confirm.about(bid.colour()) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean onLastConfirm(long now, Claim lease) {
        if (!parts.self().borrows()) {
            return false;
        }
        if (lease.colour() >= takenUntil.length) {
            takenUntil = Arrays.copyOf(takenUntil, lease.colour() + 1);
        }
        if (lease.holder() != parts.self().id()) {
            takenUntil[lease.colour()] = Math.max(takenUntil[lease.colour()], lease.end());
        }
        return false;
    }

    @Override
    public void speak(long now, List<Message> outbox) {
        if (bidsDue <= now) {
            dropEndedBids(now);
            for (Bid bid : bids) {
                bid.speak(now, bid.colour() < takenUntil.length ? takenUntil[bid.colour()] : 0, outbox);
            }
            sumUp();
        }
        answer(now, outbox);
    }

    /** Sends the answers that are due. The node hears its own as its neighbours do. */
    private void answer(long now, List<Message> outbox) {
        List<Claim> answers = parts.locks().nextDuty() <= now ? parts.locks().answer(now) : List.of();
        if (!answers.isEmpty()) {
            FirstConfirm confirm = new FirstConfirm(answers);
            outbox.add(confirm);
            onFirstConfirm(now, parts.neighbourhood().size(), confirm);
        }
    }

    @Override
    public void forgetRequests() {
        parts.locks().forgetRequests();
    }

    private void dropEndedBids(long now) {
        if (firstEnd > now) {
            return;
        }
        int kept = 0;
        for (Bid bid : bids) {
            bids[kept] = bid;
            kept += bid.end() > now ? 1 : 0;
        }
        bids = Arrays.copyOf(bids, kept);
    }

    @Override
    public long nextDuty() {
        return Math.min(parts.locks().nextDuty(), bidsDue);
    }

    @Override
    public void listUsable(UsableSlots slots) {
        for (Bid bid : bids) {
            if (bid.usableUntil() > 0) {
                slots.borrow(bid.colour(), bid.usableUntil());
            }
        }
    }

    @Override
    public boolean isBorrowing() {
        return bids.length > 0;
    }
}
