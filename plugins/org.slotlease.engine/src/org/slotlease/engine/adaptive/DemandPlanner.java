package org.slotlease.engine.adaptive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.scenario.Policy;

/**
 * Keeps a node's slots in step with its demand: what it senses, what its children announce, and its backlog. A quiet
 * node gives its colour up, a waking one calls it back, and a busy one asks for all the colours that it needs at once.
 */
public final class DemandPlanner implements Planner {
    /**
     * A backlog counts as the demand that would clear it in this many rounds. Every relay adds its own, so more haste
     * would keep colours changing hands on a full channel.
     */
    private static final int CLEARING_ROUNDS = 16;

    private static final int MOST_ASKED = 6;

    /** A node that does not know yet what is taken asks for this many more than it needs. */
    private static final int SPARES = 2;

    /** A colour is kept until it gains this many times less than a new one must. */
    private static final double STICKINESS = 30;

    /**
     * A parent that refuses more than this share is what holds the node up, and more slots would only be in its way.
     */
    private static final double HELD_UP = 0.1;

    private static final int MOST_DOUBLINGS = 5;

    private Terms terms;
    private final Needs needs;
    private final Forecast forecast;
    private final Gains gains;
    private final OwnColour own;
    private final RateMeter meter = new RateMeter();
    private final ReplyLog replies = new ReplyLog();
    private final Map<Integer, Setback> setbacks = new HashMap<>();
    private long lastLook = -1;
    private long seenSensed;
    private long seenOverflowed;
    private long nextChallenge;

    /** While neither demand nor prices move, the colours are looked at again only now and then. */
    private long nextReview;

    private double demand;

    private boolean isShort;

    /** A colour that was asked for in vain is left alone for a while, and for longer each time. */
    private record Setback(long until, int count) {}

    public DemandPlanner(Terms terms, Needs needs, Forecast forecast) {
        this.terms = terms;
        this.needs = needs;
        this.forecast = forecast;
        gains = new Gains(terms, needs);
        own = new OwnColour(terms, needs);
    }

    @Override
    public void onReseated(Terms changed) {
        terms = changed;
        gains.terms = changed;
        own.terms = changed;
        nextReview = 0;
    }

    @Override
    public void onReply(long now, Reply reply) {
        replies.add(reply);
    }

    @Override
    public double demand() {
        return demand;
    }

    @Override
    public boolean isShort() {
        return isShort;
    }

    @Override
    public void plan(long now, Load load, Roles roles, Market market) {
        if (lastLook >= 0
                && now - lastLook < terms.frameSlots()
                && !terms.turns().includes(now)) {
            return;
        }
        boolean overflowed = look(now, load);
        gains.turnsToAvoid = terms.turnsToAvoid(market.parentRank);
        double inflow = market.inflow(now);
        double foreseen = forecast.rateAt(now, load.sensed());
        double offered = Math.max(meter.rate(), foreseen) * terms.frameSlots()
                + inflow
                + (double) load.backlog() / CLEARING_ROUNDS / terms.turns().frames();
        boolean heldUp = replies.refusals() > HELD_UP;
        boolean moved = gains.update(
                heldUp ? Math.min(offered, gains.capacity(borrowed(roles, true)) * (1 - replies.refusals())) : offered,
                replies.success());
        if (overflowed || foreseen > 0 || isBacklogged(load) || !turnsSuffice(inflow, roles)) {
            own.onBusy(now);
        }
        own.plan(
                now,
                roles,
                () -> gains.lossWithOwnAlone() > gains.threshold() / STICKINESS,
                () -> worthOf(gains.ofOwn(roles.sends())));
        moved |= gains.ownIsWaived != own.isWaived();
        gains.ownIsWaived = own.isWaived();

        if (needs.borrows() && (moved || market.changed || replies.lastTryFailed() || now >= nextReview)) {
            isShort = false;
            planBorrowing(now, heldUp, roles, market);
        }

        // It counts the colours that it has only asked for, so that its parent prepares at the same time.
        demand = Claim.rounded(Math.min(offered, gains.capacity(borrowed(roles, false))), 3);
    }

    private double borrowed(Roles roles, boolean onlyReady) {
        double count = 0;
        for (Role role : roles.sends()) {
            count += !role.isByRight() && (!onlyReady || roles.stateOf(role) == Claim.State.READY)
                    ? gains.slotsOf(role.colour)
                    : 0;
        }
        return count;
    }

    /**
     * Whether its next turn would not clear what is waiting. What the last slot failed to carry is loaded again now.
     */
    private boolean isBacklogged(Load load) {
        if (replies.lastTryRefused() && load.sending() > 1) {
            return true;
        }
        return load.backlog() > (needs.flushes() || replies.lastTryFailed() ? 0 : needs.packetsPerSlot());
    }

    /** Tells whether packets have overflowed since the last look. The first after a crash only sets the marks. */
    private boolean look(long now, Load load) {
        boolean overflowed = lastLook >= 0 && load.overflowed() > seenOverflowed;
        if (lastLook >= 0) {
            meter.add(load.sensed() - seenSensed, now - lastLook);
        } else {
            own.onBusy(now);
        }
        lastLook = now;
        seenSensed = load.sensed();
        seenOverflowed = load.overflowed();
        return overflowed;
    }

    /** It takes more to call the colour back than to keep it, so that a node near the limit does not waver. */
    private boolean turnsSuffice(double inflow, Roles roles) {
        double rate = roles.sendsIn(terms.colour()) || own.isWaived() ? meter.cautiousRate() : meter.rate();
        return rate * terms.round() + inflow * terms.turns().frames() <= needs.quietRound() * replies.success();
    }

    private void planBorrowing(long now, boolean heldUp, Roles roles, Market market) {
        boolean hopeless = replies.parentSeemsGone() || own.isCalm(now);

        int asking = review(now, roles, hopeless);
        market.changed = false;
        nextReview = now + (asking > 0 || heldUp || nextChallenge > now ? 0 : terms.lease() / 2);

        if (hopeless || heldUp || gains.mostBeside(borrowed(roles, false)) <= gains.threshold() && asking == 0) {
            return;
        }
        askForMore(now, asking, roles, market);
    }

    /** First withdraws the claims that have turned out to be hopeless. */
    private void askForMore(long now, int pending, Roles roles, Market market) {
        int asking = pending;
        double[] prices = market.prices(now);
        for (Role role : List.copyOf(roles.sends())) {
            if (!role.isByRight() && roles.stateOf(role) == Claim.State.ASKING && prices[role.colour] > role.worth) {
                roles.drop(role.colour);
                asking--;
            }
        }
        int spares = market.isKnown(now) || asking > 0 ? 0 : SPARES;
        int before = asking;
        while (asking < MOST_ASKED && askForOne(now, roles, prices, 1)) {
            asking++;
        }
        for (; spares > 0 && asking > before && askForOne(now, roles, prices, 0); spares--) {
            asking++;
        }
    }

    /** Drops the colours that are of no more use, gives the others their worth, and counts those still asked for. */
    private int review(long now, Roles roles, boolean hopeless) {
        List<Role> counted = new ArrayList<>(roles.sends().stream()
                .filter(role -> roles.stateOf(role) == Claim.State.READY)
                .toList());
        int asking = 0;
        for (Role role : List.copyOf(roles.sends())) {
            if (role.isByRight()) {
                continue;
            }
            boolean ready = roles.stateOf(role) == Claim.State.READY;
            double gain = gains.of(role.colour, counted);
            if (now - role.lastOfUse > 2 * terms.lease()) {
                int count = Math.min(
                        MOST_DOUBLINGS,
                        setbacks.getOrDefault(role.colour, new Setback(0, 0)).count() + 1);
                setbacks.put(role.colour, new Setback(now + (terms.lease() << count), count));
            } else if (!hopeless
                    && (gain > gains.threshold() / STICKINESS || !ready && now - role.since < terms.lease())) {
                roles.reprice(now, role, worthOf(gain));
                if (ready) {
                    setbacks.remove(role.colour);
                } else {
                    counted.add(role);
                    asking++;
                }
                continue;
            }
            counted.remove(role);
            roles.drop(role.colour);
        }
        return asking;
    }

    /** Six bits on the air. */
    private static double worthOf(double gain) {
        return Claim.rounded(Math.max(0x1p-26, Math.min(0x1p5, gain)), 1);
    }

    /** Claims the colour that gains most over its price. At most one in a round is taken from others. */
    private boolean askForOne(long now, Roles roles, double[] prices, double shareOfThreshold) {
        if (!roles.hasRoomFor(terms.id())) {
            return false;
        }
        int best = -1;
        double bestSurplus = 0;
        double bestGain = 0;
        for (int step = 0; step < prices.length; step++) {
            // Each node starts from its own colour, so that rivals who wake together ask for different ones.
            int colour = (terms.colour() + 1 + step) % prices.length;
            if ((colour != terms.colour() || own.isWaived())
                    && !roles.sendsIn(colour)
                    && mayAskFor(now, colour, roles)) {
                double gain = gains.of(colour, roles.sends());
                boolean needed = gain > gains.threshold() * shareOfThreshold;
                isShort |= gain > gains.threshold();
                double surplus = worthOf(gain) > prices[colour] ? gain - prices[colour] / Claim.MARGIN : 0;
                if (needed && surplus > bestSurplus && (prices[colour] == 0 || now >= nextChallenge)) {
                    best = colour;
                    bestSurplus = surplus;
                    bestGain = gain;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        nextChallenge = prices[best] > 0 ? now + terms.round() : nextChallenge;

        roles.claim(now, best, worthOf(bestGain));
        return true;
    }

    private boolean mayAskFor(long now, int colour, Roles roles) {
        Setback setback = setbacks.get(colour);
        // A guest is turned out only in a turn, where it hears so at once.
        return (roles.isFree(colour) || terms.turns().includes(now))
                && !terms.palette().barred().get(colour)
                && (setback == null || setback.until() <= now)
                && (needs.source() == Policy.Source.ANY
                        || (needs.source() == Policy.Source.LENT)
                                == terms.palette().nearby().get(colour));
    }
}
