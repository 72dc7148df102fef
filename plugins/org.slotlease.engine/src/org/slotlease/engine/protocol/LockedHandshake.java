package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;

/**
 * The repaired handshake. A node sends in a borrowed colour only while it holds its own lock and that of every
 * neighbour not known to be asleep. Two such nodes cannot be neighbours or share an awake one, whatever messages are
 * lost.
 */
final class LockedHandshake implements Handshake {
    private final LeasingParts parts;

    private Bid[] bids = {};
    private long[] takenUntil = {};

    LockedHandshake(LeasingParts parts) {
        this.parts = parts;
    }

    /** A lender does not know who is busy, so it names them all, and the locks keep the winners apart. */
    @Override
    public List<Integer> nextEligible() {
        return parts.self().eligible();
    }

    @Override
    public boolean onLendColor(long now, LendColor offer) {
        dropEndedBids(now);
        for (Bid bid : bids) {
            bid.onNeighbourAsleep(now);
        }
        if (parts.self().borrows() && offer.names(parts.self().id())) {
            bids = Arrays.copyOf(bids, bids.length + 1);
            bids[bids.length - 1] = new Bid(parts, offer, now);
        }
        return true;
    }

    @Override
    public boolean onInterestInColor(long now, int sender, int myRank, InterestInColor interest) {
        boolean asked = interest.asked().get(myRank);
        if (asked) {
            parts.locks().request(now, sender, interest);
        }
        return asked;
    }

    @Override
    public void onRelease(long now, int sender, LeaseMessage.Release release) {
        parts.locks().release(now, release.colour(), sender);
    }

    @Override
    public boolean onFirstConfirm(long now, int sender, FirstConfirm confirm) {
        boolean concerned = false;
        for (Bid bid : bids) {
            Claim grant = confirm.about(bid.colour());
            if (grant != null) {
                bid.onAnswer(now, parts.neighbourhood().rankOf(sender), grant);
                concerned = true;
            }
        }
        return concerned;
    }

    @Override
    public boolean onLastConfirm(long now, Claim lease) {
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
        dropEndedBids(now);
        for (Bid bid : bids) {
            bid.speak(now, bid.colour() < takenUntil.length ? takenUntil[bid.colour()] : 0, outbox);
        }
        answer(now, outbox);
    }

    /** Sends the answers that are due. The node hears its own as its neighbours do. */
    private void answer(long now, List<Message> outbox) {
        List<Claim> answers = parts.locks().nextDuty() <= now ? parts.locks().answer(now) : List.of();
        if (!answers.isEmpty()) {
            FirstConfirm confirm = new FirstConfirm(answers);
            outbox.add(confirm);
            onFirstConfirm(now, parts.self().id(), confirm);
        }
    }

    @Override
    public void forgetRequests() {
        parts.locks().forgetRequests();
    }

    private void dropEndedBids(long now) {
        int kept = 0;
        for (Bid bid : bids) {
            bids[kept] = bid;
            kept += bid.end() > now ? 1 : 0;
        }
        if (kept < bids.length) {
            bids = Arrays.copyOf(bids, kept);
        }
    }

    @Override
    public long nextDuty() {
        long first = parts.locks().nextDuty();
        for (Bid bid : bids) {
            first = Math.min(first, bid.nextDuty());
        }
        return first;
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
