package org.slotlease.engine.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.adaptive.Claim.State;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;

/**
 * The rule that keeps transmissions apart. A node has at most one role in each colour, and lists them all in each
 * notice. It takes a new one up only after hearing, from every neighbour, a notice that leaves it room and is newer
 * than its own last notice without the role. Of two neighbours with clashing roles, one therefore sees the other's,
 * whatever messages are lost.
 *
 * <p>The roles of plain TDMA are held by right: they need no check once a lease has passed, because every other role
 * lapses a lease after a neighbour was last heard. This class alone decides what is safe. Others decide what is wanted.
 */
public final class Roles {
    /** A listener's next notice comes within a round, so two leases cover its lease and then its check. */
    private static final int LEASES_UNTIL_HEARD = 2;

    private final Terms terms;
    private final Neighbours neighbours;
    private final Role[] byColour;
    private final List<Role> all = new ArrayList<>();
    private final List<Role> sends = new ArrayList<>();

    /** The colours whose role has changed, until the MAC has acted on it. */
    final BitSet touched = new BitSet();

    private Claims claims = Claims.NONE;
    private boolean claimsAreCurrent = true;

    /** How many roles have a neighbour left to hear from. While none has, an unchanged notice concerns none. */
    private int awaitingChecks;

    private long lastSpoken;
    private long leasesWon;

    /** The channel offset for the colours that it borrows. */
    int borrowedOffset;

    Roles(Terms terms, Neighbours neighbours, long now) {
        lastSpoken = now - 1;
        this.terms = terms;
        this.neighbours = neighbours;
        byColour = new Role[terms.frameSlots()];
    }

    /** Null if the node has none. */
    Role in(int colour) {
        return byColour[colour];
    }

    List<Role> all() {
        return all;
    }

    List<Role> sends() {
        return sends;
    }

    /** Whether the node sends in this colour, or is about to. */
    public boolean sendsIn(int colour) {
        return byColour[colour] != null && byColour[colour].holder == terms.id();
    }

    /** Whether it borrows, listens to a borrower or waits for anything. */
    boolean areInFlux() {
        if (claimsAreCurrent) {
            return !claims.areSettled();
        }
        for (int i = 0; i < all.size(); i++) {
            if (!all.get(i).isByRight() || stateOf(all.get(i)) != State.READY) {
                return true;
            }
        }
        return false;
    }

    boolean awaitChecks() {
        return awaitingChecks > 0;
    }

    /** Whether it has no part in this colour. */
    boolean isFree(int colour) {
        return byColour[colour] == null;
    }

    /**
     * Whether its notice could list one more borrowed colour with this holder. A relay keeps half the places for its
     * own sending, or its children's spare colours could leave it unable to pass their packets on.
     */
    boolean hasRoomFor(int holder) {
        int borrowed = 0;
        int forOthers = 0;
        for (int i = 0; i < all.size(); i++) {
            borrowed += all.get(i).isByRight() ? 0 : 1;
            forOthers += all.get(i).isByRight() || all.get(i).holder == terms.id() ? 0 : 1;
        }
        boolean relays = holder != terms.id()
                && terms.conduct().forwards()
                && !terms.conduct().gateway();
        return borrowed < terms.mostBorrowed() && (!relays || 2 * forOthers < terms.mostBorrowed());
    }

    /** Claims a colour for sending, in the place of any other role there. */
    public void claim(long now, int colour, double worth) {
        if (terms.palette().barred().get(colour)) {
            return;
        }
        if (!isFree(colour)) {
            drop(colour);
        }
        raise(now, colour, colour == terms.colour() ? 0 : borrowedOffset, terms.id(), worth);
    }

    public boolean holdsOwnByRight() {
        return sendsIn(terms.colour()) && byColour[terms.colour()].isByRight();
    }

    /** Claims the node's own colour by right. */
    public void recall(long now) {
        if (sendsIn(terms.colour())) {
            reprice(now, byColour[terms.colour()], Claim.BY_RIGHT);
        } else {
            claim(now, terms.colour(), Claim.BY_RIGHT);
        }
    }

    /** Goes on sending in its own colour, but as a borrower would, once that needs no new check. */
    public void waive(long now, double worth) {
        if (holdsOwnByRight() && !byColour[terms.colour()].awaitsCheck()) {
            reprice(now, byColour[terms.colour()], worth);
        }
    }

    Role raise(long now, int colour, int offset, int holder, double worth) {
        Role role = new Role(colour, offset, holder, worth, Math.max(now, lastSpoken + 1), lastSpoken + 1);
        for (int rank = 0; rank < neighbours.size(); rank++) {
            role.awaitCheckBy(rank, true);
        }
        awaitingChecks += neighbours.size() > 0 ? 1 : 0;
        for (int rank = 0; rank < neighbours.size(); rank++) {
            if (neighbours.latest(rank) != null) {
                check(role, rank, neighbours.latest(rank));
            }
        }
        byColour[colour] = role;
        int place = 0;
        while (place < all.size() && all.get(place).colour < colour) {
            place++;
        }
        all.add(place, role);
        if (holder == terms.id()) {
            sends.add(role);
        }
        touch(role);
        return role;
    }

    /** After a crash it has forgotten what it gave up, so it must check whatever it may have. */
    void beginAsPlainTdma(long now, BitSet followers) {
        Seat seat = terms.seat();
        if (!terms.conduct().gateway()) {
            if (now == 0 || !terms.conduct().lends()) {
                assume(now, seat.colour(), seat.id());
            } else {
                recall(now);
            }
        }
        for (int rank = 0; rank < seat.degree(); rank++) {
            if (now == 0 && followers.get(rank) || terms.conduct().standing().get(rank)) {
                assume(now, seat.neighbourColours()[rank], seat.neighbours()[rank]);
            }
        }
    }

    /** For a role by right that nobody can have been told was free: at the start, or one that is never given up. */
    private void assume(long now, int colour, int holder) {
        Role role = raise(now, colour, 0, holder, Claim.BY_RIGHT);
        role.prevails = true;
        role.heardUntil = Frame.NEVER;
    }

    /**
     * Takes over the roles that a node had among other neighbours. A borrowed one must pass the check of each newcomer
     * before it is used again.
     */
    void inherit(long now, Roles earlier) {
        Seat before = earlier.terms.seat();
        lastSpoken = earlier.lastSpoken;
        for (Role old : earlier.all) {
            if (terms.seat().colourOf(old.holder) == before.colourOf(old.holder)) {
                Role role = raise(now, old.colour, old.offset, old.holder, old.worth);
                role.takeOver(old);
                for (int rank = 0; rank < neighbours.size(); rank++) {
                    int formerRank = before.rankOf(terms.seat().neighbours()[rank]);
                    role.awaitCheckBy(rank, formerRank < 0 || old.awaitsCheckBy(formerRank));
                }
            }
        }
        awaitingChecks = (int) all.stream().filter(Role::awaitsCheck).count();
    }

    /** Gives a colour up at once. That is always safe. */
    public void drop(int colour) {
        Role role = byColour[colour];
        byColour[colour] = null;
        all.remove(role);
        awaitingChecks -= role.awaitsCheck() ? 1 : 0;
        sends.remove(role);
        touch(role);
    }

    /** As {@link #drop}, but a listener stays until its holder has stopped, so that no packet goes unheard. */
    void makeWay(Role role) {
        if (role.holder == terms.id() || !role.isChecked()) {
            drop(role.colour);
        } else if (!role.isClosing()) {
            role.closesAt = Math.min(neighbours.leaseEnd(), Frame.NEVER - 1);
            touch(role);
        }
    }

    /** A role that gives up its right stands on its check alone. It keeps the right while a notice has no room. */
    void reprice(long now, Role role, double worth) {
        if (role.isByRight() != (worth == Claim.BY_RIGHT)) {
            if (role.isByRight() && !hasRoomFor(role.holder)) {
                return;
            }
            role.prevails = false;
            role.rightFrom = Math.max(now, lastSpoken + 1);
            touch(role);
        }
        claimsAreCurrent &= role.worth == worth;
        role.worth = worth;
    }

    private void touch(Role role) {
        touched.set(role.colour);
        claimsAreCurrent = false;
    }

    /** Takes in a neighbour's newer notice, and tells whether it claims anything new. */
    boolean onNotice(int rank, Notice notice) {
        boolean differs = neighbours.put(rank, notice);
        for (int i = differs || awaitingChecks > 0 ? all.size() - 1 : -1; i >= 0; i--) {
            Role role = all.get(i);
            if (role.awaitsCheckBy(rank)) {
                check(role, rank, notice);
            }
            Claim other = role.isByRight() || !differs && role.isChecked() ? null : notice.on(role.colour);
            if (other != null && other.isByRight() && clash(role, other, notice.node())) {
                makeWay(role);
            }
        }
        neighbours.renewLease();
        return differs;
    }

    private void check(Role role, int rank, Notice notice) {
        Claim other = notice.on(role.colour);
        if (notice.slot() >= role.checkedFrom && (other == null || !clash(role, other, notice.node()))) {
            role.awaitCheckBy(rank, false);
            awaitingChecks -= role.awaitsCheck() ? 0 : 1;
            if (!role.awaitsCheck() && !role.prevails) {
                touch(role);
            }
        }
    }

    /** Neighbours' claims on one colour go together on different channels, for the same holder, or if both listen. */
    boolean clash(Role role, Claim other, int otherClaimant) {
        return terms.safeguards().contains(Safeguard.LOCKS)
                && role.offset == other.offset()
                && role.holder != other.holder()
                && (role.holder == terms.id() || other.holder() == otherClaimant);
    }

    /** What falls due with time. */
    void onTime(long now) {
        // Unless a role closes or waits for its check, time matters only to those that it sends in.
        List<Role> timed = claimsAreCurrent && !claims.anyCloses() && awaitingChecks == 0 ? sends : all;
        for (int i = timed.size() - 1; i >= 0; i--) {
            Role role = timed.get(i);
            if (role.closesAt <= now) {
                drop(role.colour);
            } else if (role.isByRight()) {
                if (!role.isChecked() && now >= role.rightFrom + terms.lease()) {
                    role.prevails = true;
                    touch(role);
                }
                if (role.holder == terms.id() && now >= role.rightFrom + LEASES_UNTIL_HEARD * terms.lease()) {
                    heardUntil(now, role, Frame.NEVER);
                }
            }
        }
    }

    /** Says for how long a sender's packets will be listened to. */
    void heardUntil(long now, Role role, long until) {
        boolean wasUsable = stateOf(role) == State.READY;
        role.heardUntil = until > now ? until : 0;
        if (stateOf(role) == State.READY) {
            role.lastOfUse = now;
            leasesWon += role.won || role.colour == terms.colour() ? 0 : 1;
            role.won = true;
        }
        if (wasUsable != (stateOf(role) == State.READY)) {
            touch(role);
        }
    }

    /** The node may send or listen as the role says before this slot. */
    long safeUntil(Role role) {
        if (!role.isChecked()) {
            return 0;
        }
        return role.isByRight() ? Frame.NEVER : Math.min(role.closesAt, neighbours.leaseEnd());
    }

    /** A sender's packets are safe and heard before this slot. */
    long usableUntil(Role role) {
        return Math.min(role.heardUntil, safeUntil(role));
    }

    State stateOf(Role role) {
        if (role.isClosing()) {
            return State.CLOSING;
        }
        return role.isChecked() && (role.holder != terms.id() || role.heardUntil > 0) ? State.READY : State.ASKING;
    }

    Claim claimOf(Role role) {
        return new Claim(role.colour, role.offset, role.holder, stateOf(role), role.worth);
    }

    /** For a notice that goes out in this slot. The same list until something changes. */
    Claims announce(long now) {
        lastSpoken = now;
        return claims();
    }

    boolean stillClaim(Claims earlier) {
        return claimsAreCurrent && claims == earlier;
    }

    Claims claims() {
        if (!claimsAreCurrent) {
            Claim[] inOrder = new Claim[all.size()];
            Arrays.setAll(inOrder, place -> claimOf(all.get(place)));
            claims = new Claims(terms.id(), inOrder);
            claimsAreCurrent = true;
        }
        return claims;
    }

    long leasesWon() {
        return leasesWon;
    }
}
