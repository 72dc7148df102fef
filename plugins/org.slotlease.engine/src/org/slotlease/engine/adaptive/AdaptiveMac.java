package org.slotlease.engine.adaptive;

import java.util.List;
import java.util.function.Supplier;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Radio;

/**
 * Adaptive leasing as one node runs it. In each of its turns the node sends a notice of all that it claims. Between
 * turns it sends and listens only as its {@link Roles} allow.
 */
public final class AdaptiveMac implements Foreseeable {

    private final Terms terms;
    private final Supplier<Planner> planners;
    private final Planner planner;
    private final Neighbours neighbours;
    private final Roles roles;
    private final Host host;
    private final Audience audience;
    private final Market market;
    private final GoBetween goBetween;
    private final Repeater repeater;
    private final Attention attention;

    private final Announcer announcer;
    private final SendingSlots sending;
    private final Foresight foresight;
    private Route route;
    private int parentRank;

    /** It waits for nothing from its neighbours, so a repeated notice only renews its lease. Most notices are such. */
    private boolean atEase;

    private boolean watchful;
    private boolean leaving;
    private long wakeTime;

    /** The supplier gives a fresh planner at the start, and after each crash. */
    public AdaptiveMac(Terms terms, Route route, Supplier<Planner> planners) {
        this(terms, route, planners, 0);
    }

    /** A node that is switched on in this slot. */
    public AdaptiveMac(Terms terms, Route route, Supplier<Planner> planners, long now) {
        this(terms, planners, planners.get(), now);
        roles.beginAsPlainTdma(now, route.followers());
        settleIn(now, route);
    }

    private AdaptiveMac(Terms terms, Supplier<Planner> planners, Planner planner, long now) {
        this.terms = terms;
        this.planners = planners;
        this.planner = planner;
        neighbours = new Neighbours(terms);
        roles = new Roles(terms, neighbours, now);
        host = new Host(terms, neighbours, roles);
        audience = new Audience(terms, neighbours, roles);
        market = new Market(terms, neighbours, roles, host);
        goBetween = new GoBetween(terms, neighbours);
        repeater = new Repeater(terms, neighbours);
        attention = new Attention(terms, roles);
        sending = new SendingSlots(terms, roles);
        foresight = new Foresight(neighbours, roles, sending, attention);
        announcer = new Announcer(terms, neighbours, roles, host, planner);
    }

    private void settleIn(long now, Route first) {
        follow(first);
        host.setGuests(now, announcer.attentive ? route.followers() : Host.NOBODY);
        adjust(now - 1, true, true);
    }

    @Override
    public Mac restarted(long now) {
        AdaptiveMac fresh = new AdaptiveMac(terms, route, planners, now);
        fresh.wakeTime = wakeTime;
        return fresh;
    }

    /**
     * This node among other neighbours, or in another colour. It keeps its planner and the roles that still make sense.
     */
    public AdaptiveMac reseated(long now, Terms changed, Route onward) {
        planner.onReseated(changed);
        AdaptiveMac moved = new AdaptiveMac(changed, planners, planner, now);
        moved.neighbours.inherit(neighbours, changed.seat());
        moved.roles.inherit(now, roles);
        moved.announcer.attentive = announcer.attentive;
        moved.route = route;
        moved.giveUpOnReroute(now - 1, onward);
        moved.settleIn(now, onward);
        moved.audience.recount(now, moved.parentRank);
        moved.atEase = false;
        return moved;
    }

    @Override
    public long nextDataSlot(long from) {
        return sending.next(from, nextControlSlot(from));
    }

    @Override
    public Cadence turns() {
        return terms.turns();
    }

    @Override
    public SlotPlan plan(long from) {
        return foresight.plan(from, announcer.hasNews);
    }

    @Override
    public boolean hasNewPlan() {
        return !foresight.holds(announcer.hasNews);
    }

    @Override
    public long nextControlSlot(long from) {
        return terms.turns().next(terms.colour(), Math.max(from, wakeTime));
    }

    @Override
    public long nextBroadcastSlot(long from) {
        return terms.turns().rollCall().next(terms.colour(), Math.max(from, wakeTime));
    }

    @Override
    public boolean owns(int colour) {
        return colour == terms.colour();
    }

    @Override
    public boolean listensIn(long slot) {
        return attention.listensIn(slot);
    }

    @Override
    public int sendOffset(long slot) {
        return sending.offsetIn(slot);
    }

    @Override
    public int listenOffset(long slot) {
        return attention.offsetIn(slot);
    }

    @Override
    public long listeningSlots(long until) {
        return attention.slotsUntil(until);
    }

    @Override
    public boolean isResting() {
        return roles.all().isEmpty() && (terms.conduct().forwards() || !announcer.attentive);
    }

    @Override
    public boolean holdsBack() {
        return true;
    }

    /** A go-between that borrows can spare its turn, and so has the whole frame for echoes. */
    @Override
    public boolean carriesPackets(long slot) {
        if (!terms.conduct().sparesTurns() || roles.sends().size() < 2 || nextControlSlot(slot) != slot) {
            return true;
        }
        int echoes = repeater.bytesWanted(slot);
        return echoes == 0
                || echoes + announcer.toldBytes() <= terms.room(true)
                || roles.sends().stream()
                                .filter(role -> roles.stateOf(role) == Claim.State.READY)
                                .count()
                        < 2;
    }

    @Override
    public boolean wantsToAct(int colour, long packets) {
        return announcer.hasNews || terms.conduct().forwards();
    }

    @Override
    public void act(long now, Load load, List<Message> outbox) {
        boolean turn = nextControlSlot(now) == now;
        if (leaving) {
            wakeTime = nextBroadcastSlot(now) == now ? Frame.NEVER : 0;
            outbox.add(announcer.farewell(now));
            return;
        }
        if (turn) {
            goBetween.onTurn(now, attention);
            roles.onTime(now);
            host.onTurn(now);
        }
        boolean newGuests =
                !terms.conduct().gateway() && (turn || terms.conduct().forwards()) && reconsider(now, load);
        adjust(now, turn, newGuests || turn && repeater.mayBeNeeded());
        if (turn || announcer.cannotWaitForTurn()) {
            speak(now, turn, terms.room(load.sending() > 0), outbox);
        }
        if (!turn && load.sending() > 0) {
            repeater.speakTo(now, parentRank, terms.room(true) - Message.bytesOf(outbox), outbox);
        }
    }

    /** Lets the planner have its say, and tells whether the node's guests have changed. */
    private boolean reconsider(long now, Load load) {
        planner.plan(now, load, roles, market);
        announcer.attentive = terms.conduct().forwards()
                || terms.conduct().listens()
                || !roles.sends().isEmpty();
        boolean newGuests = host.setGuests(now, announcer.attentive ? route.followers() : Host.NOBODY);
        if (terms.conduct().forwards()) {
            audience.recount(now, parentRank);
        } else {
            audience.renew(now);
        }
        return newGuests;
    }

    private void speak(long now, boolean turn, int room, List<Message> outbox) {
        int left = announcer.speak(now, turn, room, outbox);
        if (turn && repeater.mayBeNeeded()) {
            if (terms.conduct().onAlert()
                    || planner.isShort()
                    || roles.all().stream().anyMatch(role -> !role.isByRight())) {
                goBetween.needHelp(now);
            }
            left = goBetween.speak(now, announcer.attentive && nextBroadcastSlot(now) == now, watchful, left, outbox);
            repeater.speakInTurn(now, left, outbox);
        }
    }

    @Override
    public void answer(long now, int child, List<Message> outbox) {
        int rank = terms.seat().rankOf(child);
        announcer.answer(now, rank, outbox);
        repeater.speakTo(now, rank, Radio.FRAME_BYTES - Radio.ANSWER_BYTES - Message.bytesOf(outbox), outbox);
    }

    @Override
    public Effect onMessage(long now, int sender, int rank, int myRank, Message message) {
        if (message instanceof Notice notice) {
            if (atEase && neighbours.putIfRepeated(now, rank, notice)) {
                return Effect.NONE;
            }
            goBetween.onHeard(now, rank);
            return Effect.onSlots(onNotice(now, rank, notice));
        }
        if (message instanceof Echo echo) {
            int origin = terms.seat().rankOf(echo.notice().node());
            return Effect.onSlots(origin >= 0 && onNotice(now, origin, echo.notice()));
        }
        if (message instanceof Prices prices && rank == parentRank) {
            market.onPrices(now, prices);
        } else if (message instanceof Plea plea) {
            repeater.onPlea(now, rank, plea);
        }
        return Effect.NONE;
    }

    private boolean onNotice(long now, int rank, Notice notice) {
        Notice earlier = neighbours.latest(rank);
        if (earlier != null && earlier.slot() >= notice.slot()) {
            return false;
        }
        long leaseEnd = neighbours.leaseEnd();
        boolean differs = roles.onNotice(rank, notice);
        market.changed |= differs;
        announcer.hasNews |= audience.obey(notice);
        host.onNotice(now, rank, earlier, notice);
        boolean recounts = differs || rank == parentRank || audience.isAwaited();
        if (recounts) {
            audience.recount(now, parentRank);
        }
        boolean touched = !roles.touched.isEmpty();
        adjust(now, false, false);
        // A lease that outlasts the next turn may grow unnoticed, since the node is asked again then.
        return recounts
                || touched
                || terms.conduct().forwards()
                || leaseEnd <= now + terms.round() && leaseEnd != neighbours.leaseEnd();
    }

    /** Follows up on the roles that have changed: who must hear of it, who gets a freed colour, and when to listen. */
    private void adjust(long now, boolean fully, boolean mustAttend) {
        boolean changed = !roles.touched.isEmpty();
        market.changed |= changed;
        host.servesAll &= !changed;
        for (int colour = roles.touched.nextSetBit(0); colour >= 0; colour = roles.touched.nextSetBit(0)) {
            if (roles.isFree(colour)) {
                host.settle(Math.max(0, now), colour);
            }
            roles.touched.clear(colour);
            announcer.onChange(roles.in(colour));
            attention.tune(now, colour);
        }
        if (changed || fully) {
            watch(now, mustAttend);
        }
        atEase =
                !terms.conduct().forwards() && !repeater.mayBeNeeded() && !roles.awaitChecks() && !audience.isAwaited();
    }

    private void watch(long now, boolean mustAttend) {
        boolean wasWatchful = watchful;
        watchful = terms.conduct().listens() && terms.conduct().forwards()
                || planner.isShort()
                || host.hasWantingGuest(now)
                || roles.areInFlux();
        if (mustAttend || watchful != wasWatchful) {
            attention.attend(now, rank -> watchful || host.hosts(rank) || repeater.repeats(now, rank), host::hosts);
        }
    }

    @Override
    public void onRoute(long now, Route changed) {
        giveUpOnReroute(now, changed);
        follow(changed);
        if (!leaving) {
            host.setGuests(now, route.followers());
            adjust(now, true, true);
        }
    }

    /** Borrowed colours were for the link to the old parent. */
    private void giveUpOnReroute(long now, Route changed) {
        if (changed.parent() != route.parent()) {
            List.copyOf(roles.sends()).stream()
                    .filter(role -> !role.isByRight())
                    .forEach(role -> roles.drop(role.colour));
            audience.onNewParent(now, terms.seat().rankOf(changed.parent()));
            announcer.hasNews = true;
            sending.onReroute(now);
        }
    }

    private void follow(Route changed) {
        route = changed;
        parentRank = terms.seat().rankOf(route.parent());
        announcer.parent = route.parent();
        market.parentRank = parentRank;
        sending.follow(parentRank);
    }

    @Override
    public void onReply(long now, Reply reply) {
        planner.onReply(now, reply);
        sending.onReply(now, reply);
    }

    /**
     * It stops at once, and stays only to tell its neighbours in its turns, up to the roll call, that they need not
     * wait for it.
     */
    @Override
    public boolean leave(long now) {
        if (!leaving) {
            leaving = true;
            List.copyOf(roles.all()).forEach(role -> roles.drop(role.colour));
            roles.touched.stream().forEach(colour -> attention.tune(now - 1, colour));
            attention.stop(now - 1);
        }
        return wakeTime < Frame.NEVER;
    }

    @Override
    public long wakeTime() {
        return wakeTime;
    }

    @Override
    public long leasesWon() {
        return roles.leasesWon();
    }
}
