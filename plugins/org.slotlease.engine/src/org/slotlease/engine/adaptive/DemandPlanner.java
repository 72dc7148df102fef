package org.slotlease.engine.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Reply;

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

    /**
     * A parent that refuses more than this share is what holds the node up, and more slots would only be in its way.
     */
    private static final double HELD_UP = 0.1;

    private Terms terms;
    private final Needs needs;
    private final Forecast forecast;
    private final Gains gains;
    private final OwnColour own;
    private final RateMeter meter = new RateMeter();
    private final ReplyLog replies = new ReplyLog();
    private final ColourSearch search;
    private long lastLook = -1;
    private long seenSensed;
    private long seenOverflowed;

    /** While neither demand nor prices move, the colours are looked at again only now and then. */
    private long nextReview;

    private double demand;

    public DemandPlanner(Terms terms, Needs needs, Forecast forecast) {
        this.terms = terms;
        this.needs = needs;
        this.forecast = forecast;
        gains = new Gains(terms, needs);
        own = new OwnColour(terms, needs);
        search = new ColourSearch(terms, needs, gains);
    }

    @Override
    public void onReseated(Terms changed) {
        terms = changed;
        gains.terms = changed;
        own.terms = changed;
        nextReview = 0;
        search.terms = changed;
        search.forgetLast();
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
        return search.isShort;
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
        own.plan(now, roles, gains);
        moved |= gains.ownIsWaived != own.isWaived();
        gains.ownIsWaived = own.isWaived();

        if (needs.borrows()) {
            planBorrowing(now, moved || market.changed, heldUp, roles, market);
        }

        // It counts the colours that it has only asked for, so that its parent prepares at the same time.
        demand = Claim.rounded(Math.min(offered, gains.capacity(borrowed(roles, false))), 3);
    }

    private double borrowed(Roles roles, boolean onlyReady) {
        double count = 0;
        for (int i = 0; i < roles.sends().size(); i++) {
            Role role = roles.sends().get(i);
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

    private void planBorrowing(long now, boolean moved, boolean heldUp, Roles roles, Market market) {
        if (moved) {
            search.forgetLast();
        } else if (!replies.lastTryFailed() && now < nextReview) {
            return;
        }
        search.isShort = false;
        boolean hopeless = replies.parentSeemsGone() || own.isCalm(now);

        int asking = review(now, roles, hopeless);
        market.changed = false;
        nextReview = now + (asking > 0 || heldUp || search.hasJustChallenged(now) ? 0 : terms.lease() / 2);

        if (hopeless || heldUp || gains.mostBeside(borrowed(roles, false)) <= gains.threshold() && asking == 0) {
            return;
        }
        search.run(now, asking, roles, market);
    }

    /** Drops the colours that are of no more use, gives the others their worth, and counts those still asked for. */
    private int review(long now, Roles roles, boolean hopeless) {
        List<Role> sends = roles.sends();
        List<Role> counted = new ArrayList<>(sends.size());
        for (int i = 0; i != sends.size(); i++) {
            if (roles.stateOf(sends.get(i)) == Claim.State.READY) {
                counted.add(sends.get(i));
            }
        }
        int asking = 0;
        int next = 0;
        while (next != sends.size()) {
            Role role = sends.get(next++);
            if (role.isByRight()) {
                continue;
            }
            boolean ready = roles.stateOf(role) == Claim.State.READY;
            double gain = gains.of(role.colour, counted);
            if (now - role.lastOfUse > 2 * terms.lease()) {
                search.onSetback(now, role.colour);
            } else if (!hopeless && (gains.isWorthKeeping(gain) || !ready && now - role.since < terms.lease())) {
                roles.reprice(now, role, Claim.worthOf(gain));
                if (ready) {
                    search.onWon(role.colour);
                } else {
                    counted.add(role);
                    asking++;
                }
                continue;
            }
            counted.remove(role);
            roles.drop(role.colour);
            next--;
        }
        return asking;
    }
}
