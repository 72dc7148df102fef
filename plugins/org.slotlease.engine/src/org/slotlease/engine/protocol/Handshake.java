package org.slotlease.engine.protocol;

import java.util.List;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.LeaseMessage.FirstConfirm;
import org.slotlease.engine.protocol.LeaseMessage.InterestInColor;
import org.slotlease.engine.protocol.LeaseMessage.LendColor;
import org.slotlease.engine.protocol.LeaseMessage.Release;

/**
 * One node's part in agreeing who borrows a colour: the paper's adding_lent_color(). It keeps the node's {@link
 * UsableSlots} up to date.
 */
interface Handshake {
    /** The paper's Ncl: whom this node names in its next offer. */
    List<Integer> nextEligible();

    /** Called once the sender's new wake time is on record. */
    Effect onLendColor(long now, int lenderRank, int myRank, LendColor offer);

    /** Gives the slot from which the node should answer, if ever. */
    long onInterestInColor(long now, int sender, int myRank, InterestInColor interest);

    /** The voter is a neighbour, by its rank. */
    Effect onFirstConfirm(long now, int voter, FirstConfirm confirm);

    /** Whether these answers name a colour that the node is after. */
    boolean awaitsAnyOf(FirstConfirm confirm);

    /** Keeps the paper's d1colors and d2colors. */
    void onLastConfirm(ClaimList leases);

    void onRelease(long now, int sender, Release release);

    /** Adds what is due in this own slot to the outbox. */
    Effect speak(long now, List<Message> outbox);

    /** The node is about to sleep: what it has not answered yet will be stale when it wakes. */
    void forgetRequests();

    /** From which slot on there is something to say. */
    long nextDuty();

    /** Whether the node holds a lease or is trying for one. */
    boolean isBorrowing();

    /** See {@link org.slotlease.engine.mac.Mac#heededTopics}. */
    default int heededTopics() {
        return -1;
    }
}
