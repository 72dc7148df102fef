package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * The repaired handshake. A node sends in a borrowed colour only while it holds its own lock and that of every
 * neighbour not known to be asleep. Two such nodes cannot be neighbours or share an awake one, whatever messages are
 * lost.
 */
final class LockedHandshake implements Handshake {
    private final LeasingParts parts;
    private final Locks locks;
    private final UsableSlots usable;

    /** By colour, for a node that borrows. Null for any other. */
    private final long[] takenUntil;

    /** Whether a bid that can never ask would change nothing else either. */
    private final boolean skipsShortOffers;

    /** The oldest bid, or null. */
    private Bid bids;

    // Of all the bids, since most messages concern none: the colours asked for, modulo 64, the first duty and end.
    private long askedColours;
    private long bidsDue = Frame.NEVER;
    private long firstEnd = Frame.NEVER;

    LockedHandshake(LeasingParts parts, UsableSlots usable) {
        this.parts = parts;
        this.usable = usable;
        locks = parts.locks();
        takenUntil = parts.self().borrows() ? new long[parts.frameSlots()] : null;
        skipsShortOffers = parts.advisor().isPassive() && !parts.self().routesAdapt();
    }

    /** A lender does not know who is busy, so it names them all, and the locks keep the winners apart. */
    @Override
    public List<Integer> nextEligible() {
        return parts.self().eligible();
    }

    @Override
    public Effect onLendColor(long now, int lenderRank, LendColor offer) {
        if (takenUntil == null) {
            return Effect.NONE;
        }
        boolean changed = firstEnd <= now;
        for (Bid bid = askedColours == 0 ? null : bids; bid != null; bid = bid.next) {
            changed |= bid.heedsAnswers() && bid.end() > now && bid.onNeighbourAsleep(now, lenderRank);
        }
        if (isWorthABid(now, offer)) {
            add(new Bid(parts, offer, now));
            changed = true;
        }
        if (!changed) {
            return Effect.NONE;
        }
        dropEndedBids(now);
        return sumUp();
    }

    private boolean isWorthABid(long now, LendColor offer) {
        Knowledge self = parts.self();
        return !(skipsShortOffers
                        && Bid.isTooShort(self.frame(), offer.colour(), offer.end(), now + parts.frameSlots()))
                && offer.names(self.id())
                && !self.barred().get(offer.colour());
    }

    private void add(Bid youngest) {
        if (bids == null) {
            bids = youngest;
            return;
        }
        Bid last = bids;
        while (last.next != null) {
            last = last.next;
        }
        last.next = youngest;
    }

    private void dropEndedBids(long now) {
        if (firstEnd > now) {
            return;
        }
        while (bids != null && bids.end() <= now) {
            bids = bids.next;
        }
        for (Bid bid = bids; bid != null; bid = bid.next) {
            while (bid.next != null && bid.next.end() <= now) {
                bid.next = bid.next.next;
            }
        }
    }

    /** Due after any change of the bids. */
    private Effect sumUp() {
        long asked = 0;
        long due = Frame.NEVER;
        long end = Frame.NEVER;
        usable.beginList();
        for (Bid bid = bids; bid != null; bid = bid.next) {
            due = Slots.earlier(due, bid.nextDuty());
            end = Slots.earlier(end, bid.end());
            if (bid.heedsAnswers()) {
                asked |= 1L << bid.colour();
                if (bid.usableUntil() > 0) {
                    usable.borrow(bid.colour(), bid.usableUntil());
                }
            }
        }
        askedColours = asked;
        bidsDue = due;
        firstEnd = end;
        return usable.endList() ? Effect.SLOTS : Effect.DUTY;
    }

    @Override
    public boolean onInterestInColor(long now, int sender, int myRank, InterestInColor interest) {
        if (!interest.asked().get(myRank)) {
            return false;
        }
        boolean sooner = interest.answerFrom() < nextDuty();
        locks.request(now, sender, interest);
        return sooner;
    }

    @Override
    public void onRelease(long now, int sender, LeaseMessage.Release release) {
        locks.release(now, release.colour(), sender);
    }

    @Override
    public Effect onFirstConfirm(long now, int voter, FirstConfirm confirm) {
        ClaimList grants = confirm.grants();
        if ((askedColours & grants.colours) == 0) {
            return Effect.NONE;
        }
        boolean changed = false;
        for (Bid bid = bids; bid != null; bid = bid.next) {
            Claim grant = (grants.colours >> bid.colour() & 1) != 0 ? grants.about(bid.colour()) : null;
            changed |= grant != null && bid.heedsAnswers() && bid.onAnswer(now, voter, grant);
        }
        return changed ? sumUp() : Effect.NONE;
    }

    @Override
    public boolean awaitsAnyOf(FirstConfirm confirm) {
        for (Bid bid = bids; bid != null; bid = bid.next) {
            if (confirm.grants().about(bid.colour()) != null) {
                return true;
            }
        }
        return false;
    }

    @Override
    public void onLastConfirm(ClaimList leases) {
        for (ClaimList rest = leases; takenUntil != null && rest != ClaimList.NONE; rest = rest.earlier) {
            Claim lease = rest.last;
            if (lease.holder() != parts.self().id()) {
                takenUntil[lease.colour()] = Slots.later(takenUntil[lease.colour()], lease.end());
            }
        }
    }

    @Override
    public void speak(long now, List<Message> outbox) {
        if (bidsDue <= now) {
            dropEndedBids(now);
            for (Bid bid = bids; bid != null; bid = bid.next) {
                bid.speak(now, takenUntil[bid.colour()], outbox);
            }
            sumUp();
        }
        if (locks.nextDuty() <= now) {
            answer(now, outbox);
        }
    }

    /** Sends the answers that are due. The node hears its own as its neighbours do. */
    private void answer(long now, List<Message> outbox) {
        ClaimList answers = locks.answer(now);
        if (answers != ClaimList.NONE) {
            FirstConfirm confirm = new FirstConfirm(answers);
            outbox.add(confirm);
            onFirstConfirm(now, parts.neighbourhood().size(), confirm);
        }
    }

    @Override
    public void forgetRequests() {
        locks.forgetRequests();
    }

    @Override
    public long nextDuty() {
        return Slots.earlier(locks.nextDuty(), bidsDue);
    }

    @Override
    public boolean isBorrowing() {
        return bids != null;
    }
}
