package org.slotlease.engine.adaptive;

import java.util.BitSet;
import org.slotlease.engine.scenario.Frame;

/** One of a node's claims, with what only the node knows of it. */
final class Role {
    final int colour;
    final int offset;
    final int holder;

    long since;

    /**
     * The slot after the node's last notice without this role. Neighbours' notices count for the check from then on.
     */
    long checkedFrom;

    /** The ranks of the neighbours that have yet to show that they leave it room: a bit for each of the first 64. */
    private long unchecked;

    /** The further ones, or null. A set for every role would take a tenth of a node's memory. */
    private BitSet moreUnchecked;

    double worth;

    /** Since when it has been claimed by right. */
    long rightFrom;

    /** It is by right, and needs no check: no borrower can still be using the colour. */
    boolean prevails;

    /** It is closing, and ends in this slot at the latest. */
    long closesAt = Frame.NEVER;

    /** For a sender: those that its packets are for listen to it, and do so before this slot. */
    long heardUntil;

    /** When a sender's role was last of use, or raised. */
    long lastOfUse;

    boolean won;

    Role(int colour, int offset, int holder, double worth, long since, long checkedFrom) {
        this.checkedFrom = checkedFrom;
        this.colour = colour;
        this.offset = offset;
        this.holder = holder;
        this.worth = worth;
        this.since = since;
        lastOfUse = since;
        rightFrom = since;
    }

    void takeOver(Role earlier) {
        since = earlier.since;
        checkedFrom = earlier.checkedFrom;
        rightFrom = earlier.rightFrom;
        prevails = earlier.isByRight() && earlier.isChecked();
        closesAt = earlier.closesAt;
        heardUntil = earlier.heardUntil;
        lastOfUse = earlier.lastOfUse;
        won = earlier.won;
    }

    boolean isByRight() {
        return worth == Claim.BY_RIGHT;
    }

    boolean isChecked() {
        return prevails || !awaitsCheck();
    }

    boolean awaitsCheck() {
        return unchecked != 0 || moreUnchecked != null && !moreUnchecked.isEmpty();
    }

    boolean awaitsCheckBy(int rank) {
        return rank < Long.SIZE ? (unchecked >> rank & 1) != 0 : moreUnchecked != null && moreUnchecked.get(rank);
    }

    void awaitCheckBy(int rank, boolean awaits) {
        if (rank < Long.SIZE) {
            unchecked = awaits ? unchecked | 1L << rank : unchecked & ~(1L << rank);
        } else {
            moreUnchecked = moreUnchecked == null ? new BitSet() : moreUnchecked;
            moreUnchecked.set(rank, awaits);
        }
    }

    boolean isClosing() {
        return closesAt < Frame.NEVER;
    }
}
