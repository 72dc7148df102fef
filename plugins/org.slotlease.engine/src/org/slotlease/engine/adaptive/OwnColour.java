package org.slotlease.engine.adaptive;

import java.util.List;

/**
 * Decides on what terms a node holds its own colour. A calm node lends it, and a waking one calls it back by right. A
 * node that has another colour to send in waives the right and bids like a borrower: on a full channel, colours that
 * cannot change hands keep the others from fitting together.
 */
final class OwnColour {
    /** Keeping an unused colour for this long costs about as much listening as calling it back. */
    private static final int CALM_ROUNDS = 12;

    Terms terms;
    private final boolean mayWaive;
    private long lastBusy;
    private boolean waived;

    OwnColour(Terms terms, Needs needs) {
        this.terms = terms;
        Terms.Conduct conduct = terms.conduct();
        mayWaive = needs.borrows() && conduct.lends() && conduct.forwards() && conduct.sparesTurns();
    }

    void onBusy(long now) {
        lastBusy = now;
    }

    boolean isCalm(long now) {
        return terms.conduct().lends() && now - lastBusy >= CALM_ROUNDS * terms.round();
    }

    boolean isWaived() {
        return waived;
    }

    /** A node whose own colour would do takes it back, because borrowers have to listen more. */
    void plan(long now, Roles roles, Gains gains) {
        if (isCalm(now)) {
            if (waived || roles.sendsIn(terms.colour())) {
                List.copyOf(roles.sends()).forEach(role -> roles.drop(role.colour));
            }
            waived = false;
        } else if (!canDoWithoutRight(now, roles) || !gains.needsMoreThanOwn() || !waived && !roles.holdsOwnByRight()) {
            roles.recall(now);
            waived = false;
        } else if (!waived) {
            roles.waive(now, Claim.worthOf(gains.ofOwn(roles.sends())));
            waived = !roles.holdsOwnByRight();
        }
    }

    /** One borrowed colour and the node's turns carry as much as plain TDMA gives it. */
    private boolean canDoWithoutRight(long now, Roles roles) {
        for (int i = 0; mayWaive && i < roles.sends().size(); i++) {
            Role role = roles.sends().get(i);
            if (role.colour != terms.colour() && now + terms.round() < roles.usableUntil(role)) {
                return true;
            }
        }
        return false;
    }
}
