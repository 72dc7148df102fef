package org.slotlease.engine.adaptive;

import java.util.HashMap;
import java.util.Map;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;

/** Finds the colours that a node in need should ask for, and claims them. */
final class ColourSearch {
    private static final int MOST_ASKED = 6;

    /** A node that does not know yet what is taken asks for this many more than it needs. */
    private static final int SPARES = 2;

    private static final int MOST_DOUBLINGS = 5;

    /** A colour that was asked for in vain is left alone for a while, and for longer each time. */
    private record Setback(long until, int count) {}

    /** With the same claims, demand and prices, another search before this slot would find nothing either. */
    private record InVain(Claims claims, long until, boolean isShort) {}

    Terms terms;

    /** Whether a colour that it may ask for would be worth having. */
    boolean isShort;

    private final Needs needs;
    private final Gains gains;
    private final Map<Integer, Setback> setbacks = new HashMap<>();
    private long nextChallenge;
    private InVain last;

    ColourSearch(Terms terms, Needs needs, Gains gains) {
        this.terms = terms;
        this.needs = needs;
        this.gains = gains;
    }

    /** Demand or prices have moved. */
    void forgetLast() {
        last = null;
    }

    /** Whether it took a colour from others less than a round ago. */
    boolean hasJustChallenged(long now) {
        return nextChallenge > now;
    }

    void onWon(int colour) {
        if (!setbacks.isEmpty()) {
            setbacks.remove(colour);
        }
    }

    void onSetback(long now, int colour) {
        int count = Math.min(
                MOST_DOUBLINGS, setbacks.getOrDefault(colour, new Setback(0, 0)).count() + 1);
        setbacks.put(colour, new Setback(now + (terms.lease() << count), count));
    }

    /** So many of its claims are pending. */
    void run(long now, int pending, Roles roles, Market market) {
        Claims before = roles.claims();
        if (last != null && last.claims() == before && now < last.until() && market.isSettled(now)) {
            isShort = last.isShort();
            return;
        }
        askForMore(now, pending, roles, market);
        last = before == roles.claims() && market.isSettled(now) ? new InVain(before, nextChance(now), isShort) : null;
    }

    /** When time alone next lets it ask for a colour that it may not ask for now. */
    private long nextChance(long now) {
        long first = nextChallenge > now ? nextChallenge : Frame.NEVER;
        for (Setback setback : setbacks.values()) {
            first = setback.until() > now ? Math.min(first, setback.until()) : first;
        }
        return first;
    }

    /** First withdraws the claims that have turned out to be hopeless. */
    private void askForMore(long now, int pending, Roles roles, Market market) {
        int asking = pending;
        for (int i = roles.sends().size() - 1; i >= 0; i--) {
            Role role = roles.sends().get(i);
            if (!role.isByRight()
                    && roles.stateOf(role) == Claim.State.ASKING
                    && market.price(now, role.colour) > role.worth) {
                roles.drop(role.colour);
                asking--;
            }
        }
        int spares = market.isKnown(now) || asking > 0 ? 0 : SPARES;
        int before = asking;
        while (asking < MOST_ASKED && askForOne(now, roles, market, 1)) {
            asking++;
        }
        for (; spares > 0 && asking > before && askForOne(now, roles, market, 0); spares--) {
            asking++;
        }
    }

    /** Claims the colour that gains most over its price. At most one in a round is taken from others. */
    private boolean askForOne(long now, Roles roles, Market market, double shareOfThreshold) {
        if (!roles.hasRoomFor(terms.id())) {
            return false;
        }
        int best = -1;
        double bestSurplus = 0;
        double bestGain = 0;
        for (int step = 0; step < terms.frameSlots(); step++) {
            // Each node starts from its own colour, so that rivals who wake together ask for different ones.
            int colour = Frame.distance(terms.frameSlots() - 1 - terms.colour(), step, terms.frameSlots());
            if ((colour != terms.colour() || gains.ownIsWaived)
                    && !roles.sendsIn(colour)
                    && mayAskFor(now, colour, roles)) {
                double gain = gains.of(colour, roles.sends());
                isShort |= gain > gains.threshold();
                // No price is below zero, so a smaller gain cannot have the larger surplus.
                double price = gain > Math.max(gains.threshold() * shareOfThreshold, bestSurplus)
                        ? market.price(now, colour, Claim.worthOf(gain))
                        : Double.POSITIVE_INFINITY;
                double surplus = Claim.worthOf(gain) > price ? gain - price / Claim.MARGIN : 0;
                if (surplus > bestSurplus && (price == 0 || now >= nextChallenge)) {
                    best = colour;
                    bestSurplus = surplus;
                    bestGain = gain;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        nextChallenge = market.price(now, best) > 0 ? now + terms.round() : nextChallenge;

        roles.claim(now, best, Claim.worthOf(bestGain));
        return true;
    }

    private boolean mayAskFor(long now, int colour, Roles roles) {
        Setback setback = setbacks.isEmpty() ? null : setbacks.get(colour);
        // A guest is turned out only in a turn, where it hears so at once.
        return (roles.isFree(colour) || terms.turns().includes(now))
                && !terms.palette().barred().get(colour)
                && (setback == null || setback.until() <= now)
                && (needs.source() == Policy.Source.ANY
                        || (needs.source() == Policy.Source.LENT)
                                == terms.palette().nearby().get(colour));
    }
}
