package org.slotlease.engine.orchestra;

import java.util.BitSet;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.mac.Backoff;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.SharedCell;
import org.slotlease.engine.orchestra.OrchestraRules.Turn;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Frame;

/**
 * Orchestra (Duquennoy, Al Nahas, Landsiedel and Watteyne, SenSys 2015). A node works out its cells from its own
 * address and those of its parent and children, and negotiates nothing. Every cell is shared, so it backs off when a
 * try fails. Where cells fall together, sending goes before listening, and the unicast slotframe before the common one.
 */
public final class OrchestraMac implements Mac {
    private final Seat seat;
    private final OrchestraRules rules;
    private final SharedCell common;
    private final Set<Integer> gateways;
    private final UniformRandomProvider random;
    private final Backoff backoff;
    private final boolean listensAlways;
    private final int ownOffset;

    /** The slots of the unicast slotframe in which it has a cell to listen in, and one to send in. */
    private final BitSet listening = new BitSet();

    private final BitSet sending = new BitSet();

    private Route route;
    private Turn toParent;
    private long clearFrom;
    private long lastSent = -1;
    private long lastFailure = -1;
    private long advertSlot = -1;
    private long routedSince;
    private long listened;

    /** The {@code gateways} are those among the node and its neighbours, as their beacons would tell it. */
    public OrchestraMac(
            Seat seat,
            OrchestraRules rules,
            SharedCell common,
            Set<Integer> gateways,
            UniformRandomProvider random,
            Route route,
            long now) {
        this.seat = seat;
        this.rules = rules;
        this.common = common;
        this.gateways = gateways;
        this.random = random;
        backoff = new Backoff(random);
        listensAlways = rules.design().root() > 0 && gateways.contains(seat.id());
        ownOffset = OrchestraRules.offsetOf(seat.id());
        routedSince = now;
        onRoute(now - 1, route);
    }

    @Override
    public void onRoute(long now, Route changed) {
        listened = listeningSlots(now + 1);
        routedSince = now + 1;
        if (route != null && route.parent() != changed.parent()) {
            backoff.reset();
            clearFrom = 0;
        }
        route = changed;
        listening.clear();
        sending.clear();
        if (rules.design().cells() == Design.Cells.RECEIVER) {
            listening.set(rules.unicast(seat.id(), seat.id()).slot());
        }
        route.followers().stream().forEach(rank -> addCells(seat.neighbours()[rank]));
        toParent = null;
        if (route.parent() != Route.NOBODY) {
            addCells(route.parent());
            toParent = rules.toParent(seat.id(), route.parent(), gateways.contains(route.parent()));
        }
    }

    /** Orchestra provides for both directions, though no packet travels down. */
    private void addCells(int neighbour) {
        listening.set(rules.unicast(neighbour, seat.id()).slot());
        sending.set(rules.unicast(seat.id(), neighbour).slot());
    }

    /** A node without a parent needs a turn too, in which its packets are found to have no route. */
    @Override
    public long nextDataSlot(long from) {
        return toParent == null ? from : toParent.next(Math.max(from, clearFrom));
    }

    @Override
    public boolean carriesPackets(long slot) {
        return slot != advertSlot && nextDataSlot(slot) == slot;
    }

    @Override
    public long nextBroadcastSlot(long from) {
        return common.nextTurn(from);
    }

    @Override
    public void onAdvert(long now) {
        advertSlot = now;
        onSent(now);
    }

    @Override
    public void onReply(long now, Reply reply) {
        onSent(now);
        if (reply != Reply.SILENCE) {
            backoff.reset();
            clearFrom = 0;
        } else if (lastFailure != now) {
            lastFailure = now;
            clearFrom = now + 1;
            for (int left = backoff.afterFailure(); left > 0; left--) {
                clearFrom = nextSharedCell(clearFrom) + 1;
            }
        }
    }

    /** The back-off runs down in every cell in which the node could send to anyone. */
    private long nextSharedCell(long from) {
        int colour = seat.frame().colourOf(from);
        int later = sending.nextSetBit(colour);
        long unicast = from + (later >= 0 ? later : seat.frame().slots() + sending.nextSetBit(0)) - colour;
        return Math.min(unicast, Math.min(toParent.next(from), common.next(from)));
    }

    private void onSent(long now) {
        listened -= now != lastSent && listensIn(now) ? 1 : 0;
        lastSent = now;
    }

    @Override
    public boolean owns(int colour) {
        return true;
    }

    @Override
    public boolean listensIn(long slot) {
        return listensAlways
                || common.includes(slot)
                || listening.get(seat.frame().colourOf(slot));
    }

    @Override
    public int sendOffset(long slot) {
        return slot == advertSlot ? OrchestraRules.COMMON_OFFSET : OrchestraRules.offsetOf(route.parent());
    }

    @Override
    public int listenOffset(long slot) {
        return common.includes(slot) && !listening.get(seat.frame().colourOf(slot))
                ? OrchestraRules.COMMON_OFFSET
                : ownOffset;
    }

    @Override
    public long listenOffsets(int channels) {
        return 1L << ownOffset % channels | 1L << OrchestraRules.COMMON_OFFSET % channels;
    }

    @Override
    public long listeningSlots(long until) {
        return listened + cellsBefore(until) - cellsBefore(routedSince);
    }

    private long cellsBefore(long until) {
        if (listensAlways) {
            return until;
        }
        Frame frame = seat.frame();
        long cells = listening.stream()
                .mapToLong(slot -> frame.count(slot, 0, until))
                .sum();
        long commonCells = (until + common.period() - 1) / common.period();
        // The common cell returns to the same slot of the unicast slotframe after as many rounds as that has slots.
        for (int round = 0; round < frame.slots(); round++) {
            cells += listening.get(frame.colourOf((long) round * common.period()))
                    ? 0
                    : frame.count(round, 0, commonCells);
        }
        return cells;
    }

    @Override
    public Mac restarted(long now) {
        return new OrchestraMac(seat, rules, common, gateways, random, route, now);
    }
}
