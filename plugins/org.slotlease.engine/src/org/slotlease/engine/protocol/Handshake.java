package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.protocol.Message.Claim;
import org.slotlease.engine.protocol.Message.FirstConfirm;
import org.slotlease.engine.protocol.Message.InterestInColor;
import org.slotlease.engine.protocol.Message.LendColor;
import org.slotlease.engine.protocol.Message.Release;

/** One node's part in agreeing who borrows a colour: the paper's adding_lent_color(). */
interface Handshake {
    /** The paper's Ncl: whom this node names in its next offer. */
    List<Integer> nextEligible();

    void onLendColor(long now, LendColor offer);

    void onInterestInColor(int sender, int myRank, InterestInColor interest);

    void onFirstConfirm(long now, int sender, FirstConfirm confirm);

    void onRelease(int sender, Release release);

    /** Adds what is due in this own slot to the outbox. */
    void speak(long now, List<Message> outbox);

    /** The node is about to sleep: what it has not answered yet will be stale when it wakes. */
    void forgetRequests();

    /** From which slot on there is something to say. */
    long nextDuty();

    /** The first borrowed slot that the node may use from the given one on, as far as it knows now. */
    long nextBorrowedSlot(long from);

    /** Whether the node holds a lease or is trying for one. */
    boolean isBorrowing();

    /** Where a handshake reports the leases that it wins and learns of those nearby. */
    interface LeaseLog {
        void begun(Claim lease);

        /** Until when the colour is known to be borrowed within two hops. */
        long takenUntil(int colour);
    }
}
