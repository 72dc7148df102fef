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

    /** The ranks of the neighbours that have yet to show that they leave it room. */
    final BitSet unchecked = new BitSet();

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
        return prevails || unchecked.isEmpty();
    }

    boolean isClosing() {
        return closesAt < Frame.NEVER;
    }
}
