package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.Route;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** Finds out whether those that a node's packets are for listen in the colours that it claims. */
final class Audience {
    private final Terms terms;
    private final Neighbours neighbours;
    private final Roles roles;

    Audience(Terms terms, Neighbours neighbours, Roles roles) {
        this.terms = terms;
        this.neighbours = neighbours;
        this.roles = roles;
    }

    /** Whether some role still lacks its listeners. */
    boolean isAwaited() {
        for (int i = 0; i < roles.sends().size(); i++) {
            if (roles.sends().get(i).heardUntil == 0) {
                return true;
            }
        }
        return false;
    }

    /** With gateways the audience is the parent of this rank, if any, and else every attentive neighbour. */
    void recount(long now, int parentRank) {
        for (int i = 0; i < roles.sends().size(); i++) {
            Role role = roles.sends().get(i);
            if (role.heardUntil < Frame.NEVER || !role.isByRight()) {
                roles.heardUntil(now, role, heardUntil(role, parentRank));
            }
        }
    }

    /** The same without gateways, if no neighbour's claims have changed since: who listened still does, for longer. */
    void renew(long now) {
        long firstEnd = -1;
        for (int i = 0; i < roles.sends().size(); i++) {
            Role role = roles.sends().get(i);
            if (role.heardUntil < Frame.NEVER || !role.isByRight()) {
                boolean wasHeard = role.heardUntil > 0 && role.heardUntil < Frame.NEVER && !role.isByRight();
                firstEnd = wasHeard && firstEnd < 0 ? firstEnd() : firstEnd;
                roles.heardUntil(now, role, wasHeard ? firstEnd : heardUntil(role, Route.NOBODY));
            }
        }
    }

    private long firstEnd() {
        long first = Frame.NEVER;
        for (int rank = 0; rank < neighbours.size(); rank++) {
            Notice notice = neighbours.latest(rank);
            first = Slots.earlier(first, notice.attentive() ? notice.until() : Frame.NEVER);
        }
        return first;
    }

    /**
     * A new parent may still be checking the node's own colour, and packets sent there meanwhile would use up their
     * tries.
     */
    void onNewParent(long now, int parentRank) {
        Role own = roles.in(terms.colour());
        Notice notice = parentRank < 0 ? null : neighbours.latest(parentRank);
        if (roles.holdsOwnByRight() && own.isChecked() && notice != null && heardUntil(own, notice) == 0) {
            own.rightFrom = now;
            roles.heardUntil(now, own, 0);
        }
    }

    private long heardUntil(Role role, int parentRank) {
        if (terms.conduct().forwards()) {
            return parentRank < 0 ? 0 : heardUntil(role, neighbours.latest(parentRank));
        }
        long until = Frame.NEVER;
        for (int rank = 0; rank < neighbours.size() && until > 0; rank++) {
            Notice notice = neighbours.latest(rank);
            until = notice != null && !notice.attentive() ? until : Math.min(until, heardUntil(role, notice));
        }
        return until;
    }

    private long heardUntil(Role role, Notice listener) {
        Claim claim = listener == null || listener.slot() < role.since ? null : listener.on(role.colour);
        if (claim == null || claim.holder() != terms.id() || claim.state() != Claim.State.READY) {
            return 0;
        }
        return role.isByRight() ? Frame.NEVER : listener.until();
    }

    /** Stops sending wherever a listener is closing. Tells whether it had to. */
    boolean obey(Notice listener) {
        boolean stopped = false;
        for (int i = roles.sends().size() - 1; i >= 0 && listener.claims().anyCloses(); i--) {
            Role role = roles.sends().get(i);
            Claim claim = listener.on(role.colour);
            if (claim != null && claim.holder() == terms.id() && claim.state() == Claim.State.CLOSING) {
                roles.drop(role.colour);
                stopped = true;
            }
        }
        return stopped;
    }
}
