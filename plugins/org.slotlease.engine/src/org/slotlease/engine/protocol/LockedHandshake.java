package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.List;
import org.slotlease.engine.protocol.Message.Claim;
import org.slotlease.engine.protocol.Message.FirstConfirm;
import org.slotlease.engine.protocol.Message.InterestInColor;
import org.slotlease.engine.protocol.Message.LendColor;
import org.slotlease.engine.protocol.Message.Release;
import org.slotlease.engine.scenario.Frame;

/**
 * The repaired handshake. A node sends in a borrowed colour only while it holds its own lock and that of every
 * neighbour not known to be asleep. Two such nodes cannot be neighbours or share an awake one, whatever messages are
 * lost.
 */
final class LockedHandshake implements Handshake {
    private final Knowledge self;
    private final Neighbourhood neighbourhood;
    private final LeaseLog log;
    private final Locks locks = new Locks();
    private final List<Bid> bids = new ArrayList<>();

    LockedHandshake(Knowledge self, Neighbourhood neighbourhood, LeaseLog log) {
        this.self = self;
        this.neighbourhood = neighbourhood;
        this.log = log;
    }

    /** A lender does not know who is busy, so it names them all, and the locks keep the winners apart. */
    @Override
    public List<Integer> nextEligible() {
        return self.eligible();
    }

    @Override
    public void onLendColor(long now, LendColor offer) {
        dropEndedBids(now);
        for (Bid bid : bids) {
            bid.onNeighbourAsleep(now);
        }
        if (self.borrows() && offer.eligible().contains(self.id())) {
            bids.add(new Bid(self, locks, log, new Consent(neighbourhood), offer, now));
        }
    }

    @Override
    public void onInterestInColor(int sender, int myRank, InterestInColor interest) {
        if (interest.asked().get(myRank)) {
            Candidate candidate = new Candidate(sender, interest.rate(), interest.end());
            locks.request(interest.colour(), candidate, interest.answerFrom());
        }
    }

    @Override
    public void onFirstConfirm(long now, int sender, FirstConfirm confirm) {
        for (Claim grant : confirm.grants()) {
            for (Bid bid : bids) {
                if (bid.colour() == grant.colour()) {
                    bid.onAnswer(now, sender == self.id() ? neighbourhood.size() : neighbourhood.rankOf(sender), grant);
                }
            }
        }
    }

    @Override
    public void onRelease(int sender, Release release) {
        locks.release(release.colour(), sender);
    }

    @Override
    public void speak(long now, List<Message> outbox) {
        dropEndedBids(now);
        for (int i = 0; i < bids.size(); i++) {
            bids.get(i).speak(now, outbox);
        }
        List<Claim> grants = locks.answer(now);
        if (!grants.isEmpty()) {
            FirstConfirm confirm = new FirstConfirm(grants);
            outbox.add(confirm);
            onFirstConfirm(now, self.id(), confirm);
        }
    }

    private void dropEndedBids(long now) {
        for (int i = bids.size() - 1; i >= 0; i--) {
            if (bids.get(i).end() <= now) {
                bids.remove(i);
            }
        }
    }

    @Override
    public void forgetRequests() {
        locks.forgetRequests();
    }

    @Override
    public long nextDuty() {
        long first = locks.nextDuty();
        for (int i = 0; i < bids.size(); i++) {
            first = Math.min(first, bids.get(i).nextDuty());
        }
        return first;
    }

    @Override
    public long nextBorrowedSlot(long from) {
        long first = Frame.NEVER;
        for (int i = 0; i < bids.size(); i++) {
            Bid bid = bids.get(i);
            long slot = self.frame().nextSlot(bid.colour(), from);
            if (slot < bid.usableUntil()) {
                first = Math.min(first, slot);
            }
        }
        return first;
    }

    @Override
    public boolean isBorrowing() {
        return !bids.isEmpty();
    }
}
