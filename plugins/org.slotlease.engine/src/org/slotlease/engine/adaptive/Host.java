package org.slotlease.engine.adaptive;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.slotlease.engine.mac.Message;

/** Decides whom a node listens to in each colour, and gives way there to stronger claims. */
final class Host {
    /** A holder that has just lost one colour needs its others this much more, until it says otherwise. */
    private static final double AFTER_A_LOSS = 4;

    /** Never changed. */
    static final BitSet NOBODY = new BitSet();

    private final Terms terms;
    private final Neighbours neighbours;
    private final Roles roles;

    /** The ranks of the neighbours whose packets are for this node. */
    private BitSet guests = NOBODY;

    /** A guest that has been silent for a lease since this slot is taken to be back in plain TDMA. */
    private long hostingSince;

    /** No guest waited at the last turn, and neither notices nor roles have changed. Kept only where none is lost. */
    boolean servesAll;

    Host(Terms terms, Neighbours neighbours, Roles roles) {
        this.terms = terms;
        this.neighbours = neighbours;
        this.roles = roles;
    }

    boolean hosts(int rank) {
        return guests.get(rank);
    }

    /** Tells whether they have changed. */
    boolean setGuests(long now, BitSet ranks) {
        if (ranks == guests || ranks.equals(guests)) {
            return false;
        }
        guests = ranks;
        hostingSince = now;
        servesAll = false;
        settleAll(now);
        return true;
    }

    /** Whether a guest is short of slots or waits for one, so that this node needs to know what is free. */
    boolean hasWantingGuest(long now) {
        if (!terms.conduct().forwards()) {
            return false;
        }
        for (int rank = guests.nextSetBit(0); rank >= 0; rank = guests.nextSetBit(rank + 1)) {
            Notice notice = neighbours.current(rank, now);
            if (notice != null && notice.wanting() && notice.parent() == terms.id()) {
                return true;
            }
        }
        return false;
    }

    /** Acts on what differs between a neighbour's notices. The earlier one may be null. */
    void onNotice(long now, int rank, Notice earlier, Notice notice) {
        servesAll = false;
        boolean afresh =
                earlier == null || earlier.parent() != notice.parent() || earlier.slot() + terms.lease() <= now;
        if (!afresh && earlier.claims() == notice.claims()) {
            return;
        }
        Claims before = earlier == null ? Claims.NONE : earlier.claims();
        for (int i = 0; i < notice.claims().size(); i++) {
            Claim claim = notice.claims().get(i);
            if (afresh || !claim.isLike(before.on(claim.colour()))) {
                settle(now, claim.colour());
            }
        }
        for (int i = 0; i < before.size(); i++) {
            if (notice.on(before.get(i).colour()) == null) {
                settle(now, before.get(i).colour());
            }
        }
        if (afresh) {
            settle(now, terms.seat().neighbourColours()[rank]);
        }
    }

    void settleAll(long now) {
        BitSet colours = new BitSet();
        roles.all().forEach(role -> colours.set(role.colour));
        for (int rank = guests.nextSetBit(0); rank >= 0; rank = guests.nextSetBit(rank + 1)) {
            colours.set(terms.seat().neighbourColours()[rank]);
            Notice notice = neighbours.current(rank, now);
            for (Claim claim : (notice == null ? Claims.NONE : notice.claims()).held()) {
                colours.set(claim.colour());
            }
        }
        colours.stream().forEach(colour -> settle(now, colour));
    }

    /** Looks only for what time has changed: guests that have fallen silent, and guests that still wait. */
    void onTurn(long now) {
        if (servesAll && roles.touched.isEmpty() && neighbours.leaseEnd() > now) {
            return;
        }
        boolean due = false;
        for (int rank = guests.nextSetBit(0); rank >= 0; rank = guests.nextSetBit(rank + 1)) {
            Notice notice = neighbours.current(rank, now);
            due |= notice == null || notice.wanting() && isUnserved(notice);
        }
        servesAll = !due && !terms.conduct().forwards() && terms.shared().isEmpty();
        if (due) {
            settleAll(now);
        }
    }

    private boolean isUnserved(Notice guest) {
        for (Claim held : guest.claims().held()) {
            Role role = roles.in(held.colour());
            if (role == null || role.holder != guest.node()) {
                return true;
            }
        }
        return false;
    }

    void settle(long now, int colour) {
        if (!roles.isFree(colour) || neighbours.mayAnySendIn(colour)) {
            choose(now, colour);
        }
    }

    private void choose(long now, int colour) {
        Role mine = roles.in(colour);
        if (mine != null && mine.holder != terms.id()) {
            Claim served = wish(now, terms.seat().rankOf(mine.holder), colour);
            if (served == null) {
                roles.drop(colour);
            } else {
                roles.reprice(now, mine, served.worth());
            }
        }
        Claim wish = strongestWish(now, colour);
        mine = roles.in(colour);
        if (mine != null
                && !mine.isByRight()
                && !mine.isClosing()
                && (isOutbid(now, mine) || isWantedElsewhere(mine, wish))) {
            giveWay(now, mine);
        }
        if (wish != null && roles.isFree(colour) && (wish.isByRight() || standsAChance(now, wish))) {
            roles.raise(now, colour, wish.offset(), wish.holder(), wish.worth());
        }
    }

    /** The node has one radio, whatever the channels. */
    private boolean isWantedElsewhere(Role mine, Claim wish) {
        return wish != null && wish.holder() != mine.holder && wish.beats(roles.claimOf(mine));
    }

    private boolean standsAChance(long now, Claim wish) {
        Role wanted = new Role(wish.colour(), wish.offset(), wish.holder(), wish.worth(), now, now);
        wanted.awaitCheckBy(0, true);
        return roles.hasRoomFor(wish.holder()) && !isOutbid(now, wanted);
    }

    private void giveWay(long now, Role role) {
        boolean wasInUse = roles.stateOf(role) == Claim.State.READY;
        roles.makeWay(role);
        for (Role other : roles.all()) {
            if (wasInUse && other != role && other.holder == role.holder) {
                roles.reprice(now, other, other.worth * AFTER_A_LOSS);
            }
        }
    }

    private boolean isOutbid(long now, Role role) {
        Claim mine = roles.claimOf(role);
        for (int rank = 0; rank < neighbours.size(); rank++) {
            Claim other = neighbours.claim(rank, role.colour, now);
            if (other != null && roles.clash(role, other, terms.seat().neighbours()[rank]) && other.beats(mine)) {
                return true;
            }
        }
        return false;
    }

    private Claim strongestWish(long now, int colour) {
        Claim strongest = null;
        for (int rank = 0; rank < neighbours.size(); rank++) {
            if (neighbours.maySendIn(rank, colour)) {
                Claim wish = wish(now, rank, colour);
                strongest = wish != null && (strongest == null || wish.beats(strongest)) ? wish : strongest;
            }
        }
        return strongest;
    }

    /** The claim under which a neighbour wants this node to listen in the colour, or null. */
    private Claim wish(long now, int rank, int colour) {
        boolean standing = terms.conduct().standing().get(rank);
        if (!standing && !guests.get(rank)) {
            return null;
        }
        int id = terms.seat().neighbours()[rank];
        Notice notice = neighbours.current(rank, now);
        if (colour == terms.seat().neighbourColours()[rank] && (standing || notice == null && isOverdue(now, rank))) {
            return new Claim(colour, 0, id, Claim.State.READY, Claim.BY_RIGHT);
        }
        Claim claim = notice == null || !guests.get(rank) ? null : notice.on(colour);
        boolean forMe = claim != null
                && claim.holder() == id
                && (claim.isByRight() || !terms.conduct().forwards() || notice.parent() == terms.id());
        return forMe ? claim : null;
    }

    private boolean isOverdue(long now, int rank) {
        return neighbours.latest(rank) == null || now >= hostingSince + terms.lease();
    }

    /** The packets a frame that its children mean to send. */
    double inflow(long now) {
        double inflow = 0;
        for (int rank = guests.nextSetBit(0); rank >= 0; rank = guests.nextSetBit(rank + 1)) {
            Notice notice = neighbours.current(rank, now);
            inflow += notice != null && notice.parent() == terms.id() ? notice.demand() : 0;
        }
        return inflow;
    }

    /** The senders nearby, other than the children that borrow to reach this node. */
    Prices prices(long now) {
        SortedMap<Integer, Double> strengths = new TreeMap<>();
        for (int rank = 0; rank < neighbours.size(); rank++) {
            Notice notice = neighbours.current(rank, now);
            for (Claim claim : (notice == null ? Claims.NONE : notice.claims()).held()) {
                if (notice.parent() != terms.id() && claim.offset() == terms.offsetOfChildren()) {
                    strengths.merge(claim.colour(), claim.strength(), Double::sum);
                }
            }
        }
        List<Prices.Price> taken = new ArrayList<>();
        strengths.forEach((colour, strength) -> taken.add(new Prices.Price(colour, Claim.rounded(strength, 1))));
        // A byte for every colour, or a list if that is shorter.
        return new Prices(
                taken,
                Message.HEADER_BYTES + Math.min(terms.frameSlots(), 1 + taken.size() * (terms.indexBytes() + 1)));
    }
}
