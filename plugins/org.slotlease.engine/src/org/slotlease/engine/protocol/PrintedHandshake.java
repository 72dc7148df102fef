package org.slotlease.engine.protocol;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.Claim;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;
import org.slotlease.engine.scenario.Frame;

/**
 * The paper's Algorithm 1 with only the repairs that it needs to run at all: the slips are mended, and nobody waits for
 * a sleeper, the lender included. It has no locks, so it collides. Line numbers are the paper's.
 */
final class PrintedHandshake implements Handshake {
    private final Knowledge self;
    private final Neighbourhood neighbourhood;
    private final Advisor advisor;
    private final LeaseNews log;
    private final UsableSlots usable;
    private final Map<Integer, Candidate> candidateList = new TreeMap<>();
    private final List<Wanted> wanted = new ArrayList<>();
    private int turn;

    /** A node that asked for a colour until {@code end}. */
    private record Candidate(int id, double priority, long end) {}

    private static final class Wanted {
        private final LendColor offer;
        private final BitSet confirmedBy = new BitSet();
        private boolean asked;
        private boolean borrowed;

        Wanted(LendColor offer) {
            this.offer = offer;
        }
    }

    PrintedHandshake(Knowledge self, Advisor advisor, Neighbourhood neighbourhood, LeaseNews log, UsableSlots usable) {
        this.usable = usable;
        this.advisor = advisor;
        this.self = self;
        this.neighbourhood = neighbourhood;
        this.log = log;
    }

    /** As printed, Ncl has room for one node. The paper does not say which, so they take turns. */
    @Override
    public List<Integer> nextEligible() {
        List<Integer> eligible = self.eligible();
        if (eligible.isEmpty()) {
            return eligible;
        }
        turn %= eligible.size();
        return List.of(eligible.get(turn++));
    }

    /** Lines 05 and 06. */
    @Override
    public Effect onLendColor(long now, int lenderRank, int myRank, LendColor offer) {
        wanted.forEach(lease -> borrowIfConfirmed(now, lease));
        if (self.borrows() && offer.names(self.id(), myRank) && !self.barred().get(offer.colour())) {
            wanted.add(new Wanted(offer));
        }
        listUsable();
        return Effect.SLOTS;
    }

    /** Lines 07 to 12. */
    @Override
    public long onInterestInColor(long now, int sender, int myRank, InterestInColor interest) {
        candidateList.merge(
                interest.colour(),
                new Candidate(sender, interest.priority(), interest.end()),
                (earlier, later) -> later.priority() > earlier.priority() ? later : earlier);
        return 0;
    }

    /** Lines 15 to 22. */
    @Override
    public Effect onFirstConfirm(long now, int voter, FirstConfirm confirm) {
        for (Wanted lease : wanted) {
            if (confirm.grants().contains(claimOf(lease))) {
                lease.confirmedBy.set(voter);
                borrowIfConfirmed(now, lease);
            }
        }
        listUsable();
        return Effect.SLOTS;
    }

    @Override
    public boolean awaitsAnyOf(FirstConfirm confirm) {
        return wanted.stream().anyMatch(lease -> confirm.grants().about(lease.offer.colour()) != null);
    }

    /** Lines 24 to 34 fill lists that nothing in the printed algorithm reads. */
    @Override
    public void onLastConfirm(ClaimList leases) {}

    private void borrowIfConfirmed(long now, Wanted lease) {
        if (!lease.asked || lease.borrowed || lease.offer.end() <= now) {
            return;
        }
        for (int rank = 0; rank < neighbourhood.size(); rank++) {
            if (!lease.confirmedBy.get(rank) && neighbourhood.wakeTime(rank) <= now) {
                return;
            }
        }
        lease.borrowed = true;
        log.begun(claimOf(lease));
    }

    private Claim claimOf(Wanted lease) {
        return new Claim(lease.offer.colour(), self.id(), lease.offer.end(), 0);
    }

    @Override
    public void onRelease(long now, int sender, Release release) {
        throw new IllegalStateException("the printed handshake has no release");
    }

    /** Lines 06, 13 and 14. Clearing the list is what lets a second borrower in. */
    @Override
    public Effect speak(long now, List<Message> outbox) {
        wanted.removeIf(lease -> lease.offer.end() <= now);
        for (Wanted lease : wanted) {
            if (!lease.asked) {
                lease.asked = true;
                outbox.add(new InterestInColor(
                        lease.offer.colour(), lease.offer.end(), advisor.priority(now), now, new BitSet(), List.of()));
                borrowIfConfirmed(now, lease);
            }
        }
        listUsable();
        if (!candidateList.isEmpty()) {
            ClaimList chosen = ClaimList.NONE;
            for (Map.Entry<Integer, Candidate> best : candidateList.entrySet()) {
                chosen = chosen.with(new Claim(
                        best.getKey(), best.getValue().id(), best.getValue().end(), 0));
            }
            outbox.add(new FirstConfirm(chosen));
            candidateList.clear();
        }
        return Effect.SLOTS;
    }

    @Override
    public void forgetRequests() {
        candidateList.clear();
    }

    @Override
    public long nextDuty() {
        long first = candidateList.isEmpty() ? Frame.NEVER : 0;
        for (Wanted lease : wanted) {
            first = Math.min(first, lease.asked ? lease.offer.end() : 0);
        }
        return first;
    }

    private void listUsable() {
        usable.beginList();
        wanted.stream()
                .filter(lease -> lease.borrowed)
                .forEach(lease -> usable.borrow(lease.offer.colour(), lease.offer.end()));
        usable.endList();
    }

    @Override
    public boolean isBorrowing() {
        return !wanted.isEmpty();
    }
}
