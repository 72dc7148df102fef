package org.slotlease.engine.protocol;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Topics;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * The repaired handshake. A node sends in a borrowed colour only while it holds its own lock and that of every
 * neighbour not known to be asleep. Two such nodes cannot be neighbours or share an awake one, whatever messages are
 * lost.
 */
final class LockedHandshake implements Handshake {
    private static final int MOST_BIDS_AT_FIRST = 8;

    private final int id;
    final LeasingParts parts;
    final Locks locks;
    private final UsableSlots usable;

    /** By colour, for a node that borrows. Null for any other. */
    final long[] takenUntil;

    /** Whether a bid that will not ask again changes nothing else either, and so need be neither made nor dropped. */
    private final boolean isPassive;

    /** Oldest first, and null from {@link #bidCount} on. */
    Bid[] bids;

    int bidCount;

    // Of all the bids, since most messages concern none: the colours asked for, modulo 64, the first duty and end.
    private long askedColours;
    long bidsDue = Frame.NEVER;
    private long firstEnd = Frame.NEVER;

    /** At least the {@link Consent#pivots} of all the bids. */
    private long pivots;

    LockedHandshake(LeasingParts parts, UsableSlots usable) {
        this.parts = parts;
        id = parts.self().id();
        this.usable = usable;
        locks = parts.locks();
        bids = new Bid[parts.self().borrows() ? MOST_BIDS_AT_FIRST : 0];
        takenUntil = parts.self().borrows() ? new long[parts.frameSlots()] : null;
        isPassive = parts.advisor().isPassive() && !parts.self().routesAdapt();
    }

    /** A lender does not know who is busy, so it names them all, and the locks keep the winners apart. */
    @Override
    public List<Integer> nextEligible() {
        return parts.self().eligible();
    }

    @Override
    public Effect onLendColor(long now, int lenderRank, int myRank, LendColor offer) {
        if (takenUntil == null) {
            return Effect.NONE;
        }
        boolean changed = !isPassive && firstEnd <= now;
        if ((pivots >> lenderRank & 1) != 0) {
            changed |= onPivotAsleep(now, lenderRank);
        }
        if (isWorthABid(now, myRank, offer)) {
            add(new Bid(parts, offer, now));
            changed = true;
        }
        if (!changed) {
            return Effect.NONE;
        }
        dropEndedBids(now);
        return sumUp();
    }

    private boolean onPivotAsleep(long now, int rank) {
        boolean changed = false;
        pivots = 0;
        for (int i = 0; i != bidCount; i++) {
            Bid bid = bids[i];
            changed |= bid.heedsAnswers() && bid.end() > now && bid.onNeighbourAsleep(now, rank);
            pivots |= bid.pivots();
        }
        return changed;
    }

    private boolean isWorthABid(long now, int myRank, LendColor offer) {
        Knowledge self = parts.self();
        boolean isTooShort = Bid.isTooShort(self.frame(), offer.colour(), offer.end(), now + parts.frameSlots());
        return !(isPassive & isTooShort) & offer.names(id, myRank)
                && !self.barred().get(offer.colour());
    }

    private void add(Bid youngest) {
        if (bidCount == bids.length) {
            bids = Arrays.copyOf(bids, 2 * bidCount);
        }
        bids[bidCount++] = youngest;
    }

    private void dropEndedBids(long now) {
        if (firstEnd > now) {
            return;
        }
        int kept = 0;
        for (int i = 0; i != bidCount; i++) {
            Bid bid = bids[i];
            bids[i] = null;
            if (bid.end() > now) {
                bids[kept++] = bid;
            }
        }
        bidCount = kept;
    }

    /** Due after any change of the bids. */
    private Effect sumUp() {
        long asked = 0;
        long due = Frame.NEVER;
        long end = Frame.NEVER;
        usable.beginList();
        for (int i = 0; i != bidCount; i++) {
            Bid bid = bids[i];
            due = Slots.earlier(due, isPassive && bid.nextDuty() == bid.end() ? Frame.NEVER : bid.nextDuty());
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
    public long onInterestInColor(long now, int sender, int myRank, InterestInColor interest) {
        if (!interest.asked().get(myRank)) {
            return Frame.NEVER;
        }
        locks.request(now, sender, interest);
        return interest.answerFrom();
    }

    @Override
    public void onRelease(long now, int sender, Release release) {
        locks.release(now, release.colour(), sender);
    }

    @Override
    public Effect onFirstConfirm(long now, int voter, FirstConfirm confirm) {
        ClaimList grants = confirm.grants();
        if ((askedColours & grants.colours) == 0) {
            return Effect.NONE;
        }
        boolean changed = false;
        for (int i = 0; i != bidCount; i++) {
            Bid bid = bids[i];
            Claim grant = (grants.colours >> bid.colour() & 1) != 0 ? grants.about(bid.colour()) : null;
            if (grant != null && bid.heedsAnswers()) {
                changed |= bid.onAnswer(now, voter, grant.holder() == id, grant.end());
                pivots |= bid.pivots();
            }
        }
        return changed ? sumUp() : Effect.NONE;
    }

    @Override
    public boolean awaitsAnyOf(FirstConfirm confirm) {
        for (int i = 0; i != bidCount; i++) {
            Bid bid = bids[i];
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
            if (lease.holder() != id) {
                takenUntil[lease.colour()] = Slots.later(takenUntil[lease.colour()], lease.end());
            }
        }
    }

    @Override
    public Effect speak(long now, List<Message> outbox) {
        Effect effect = Effect.NONE;
        if (bidsDue <= now) {
            dropEndedBids(now);
            for (int i = 0; i != bidCount; i++) {
                Bid bid = bids[i];
                bid.speak(now, takenUntil[bid.colour()], outbox);
            }
            effect = sumUp();
        }
        return locks.nextDuty() <= now ? effect.and(answer(now, outbox)) : effect;
    }

    /** Sends the answers that are due. The node hears its own as its neighbours do. */
    private Effect answer(long now, List<Message> outbox) {
        ClaimList answers = locks.answer(now);
        if (answers == ClaimList.NONE) {
            return Effect.NONE;
        }
        FirstConfirm confirm = new FirstConfirm(answers);
        outbox.add(confirm);
        return onFirstConfirm(now, parts.neighbourhood().size(), confirm);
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
        return bidCount > 0;
    }

    @Override
    public int heededTopics() {
        return Topics.GENERAL | (takenUntil == null ? 0 : Topics.BORROWING) | Topics.ofColours(askedColours);
    }
}
