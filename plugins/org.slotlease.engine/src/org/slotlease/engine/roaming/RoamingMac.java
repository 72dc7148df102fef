package org.slotlease.engine.roaming;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Discovery;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.scenario.Frame;

/**
 * Runs any MAC of the colouring in a network that changes. The {@link Census} frames are its own: there it learns who
 * is near, and mends its colour. In the other frames the inner MAC has the radio, and is seated anew after every
 * change.
 */
public final class RoamingMac implements Discovery {
    private final Roamer self;
    private final Census census;
    private final Settler settler;
    private final long since;

    /** Null until the node has first announced a colour. */
    private Mac inner;

    private Seat seat;
    private Route route = new Route(Route.NOBODY, new BitSet());

    /** What the inner MAC was last told, beside the seat. */
    private BitSet beyond = new BitSet();

    private BitSet rivalled = new BitSet();
    private long lastAct;

    /** Of the earlier inner MACs, and less what the inner ones count within censuses. */
    private long listened;

    private long leasesWon;

    /** A node that is switched on among strangers. */
    public RoamingMac(Roamer self, long now) {
        this.self = self;
        census = self.census();
        settler = new Settler(self);
        since = now;
        seat = settler.others().around(NO_COLOUR).seat();
    }

    /** A node that is there from the start, as the plan has it. */
    public RoamingMac(Roamer self, IntFunction<Vicinity> plan, Route route) {
        this(self, 0);
        settler.begin(plan.apply(self.id()), plan);
        seat = plan.apply(self.id()).seat();
        this.route = route;
        reseat(0);
    }

    @Override
    public Mac restarted(long now) {
        return new RoamingMac(self, now);
    }

    @Override
    public Seat seat() {
        return seat;
    }

    @Override
    public int colourInUse() {
        return settler.colourInUse();
    }

    /** Between giving a colour up and announcing the next, the inner MAC goes on listening but does not send. */
    private boolean maySend() {
        return colourInUse() != NO_COLOUR;
    }

    private void reseat(long from) {
        Vicinity vicinity = settler.others().around(maySend() ? colourInUse() : seat.colour());
        Seat next = vicinity.seat();
        boolean moved = !next.isLike(seat);
        if (moved) {
            route = self.forwards() ? route.moved(seat, next) : Route.broadcast(next.degree());
            seat = next;
        }
        if (seat.colour() == NO_COLOUR) {
            return;
        }
        BitSet nowBeyond = settler.others().beyond();
        BitSet nowRivalled = IntStream.range(0, seat.degree())
                .filter(vicinity::hasRivalBeyond)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        if (inner == null || moved || !nowBeyond.equals(beyond) || !nowRivalled.equals(rivalled)) {
            listened += inner == null ? 0 : inner.listeningSlots(from);
            leasesWon += inner == null ? 0 : inner.leasesWon();
            beyond = nowBeyond;
            rivalled = nowRivalled;
            inner = self.seating().seat(from, vicinity, beyond, route, inner);
        }
    }

    @Override
    public int greet(long now, int sender, List<Message> said) {
        if (said.get(said.size() - 1) instanceof Hello hello && settler.onHello(sender, hello)) {
            reseat(now + 1);
        }
        settler.others().onSignOfLife(sender);
        Hello last = settler.others().helloOf(sender);
        return last == null ? -1 : last.rankOf(self.id());
    }

    @Override
    public void onGarbled(long now) {
        if (census.includes(now)) {
            settler.onGarbled(now);
        }
    }

    @Override
    public long nextDataSlot(long from) {
        return maySend() ? census.avoid(inner::nextDataSlot, from) : Frame.NEVER;
    }

    /** The end of the inner MAC's sleep is one too, so that its rest is counted to the slot. */
    @Override
    public long nextControlSlot(long from) {
        long first =
                Math.min(settler.nextHello(from), census.next(census.frame().slots() - 1, from));
        if (inner != null && inner.wakeTime() >= from) {
            first = Math.min(first, inner.wakeTime());
        }
        return maySend() ? Math.min(first, census.avoid(inner::nextControlSlot, from)) : first;
    }

    @Override
    public long nextBroadcastSlot(long from) {
        return settler.nextHello(from);
    }

    @Override
    public boolean carriesPackets(long slot) {
        return nextDataSlot(slot) == slot && inner.carriesPackets(slot);
    }

    @Override
    public boolean wantsToAct(int colour, long packets) {
        return maySend() && inner.wantsToAct(colour, packets);
    }

    @Override
    public void act(long now, Load load, List<Message> outbox) {
        lastAct = now;
        if (census.includes(now)) {
            takeCensus(now, outbox);
        } else if (maySend()
                && (inner.nextControlSlot(now) == now
                        || inner.nextDataSlot(now) == now
                                && inner.wantsToAct(census.frame().colourOf(now), load.packets()))) {
            inner.act(now, load, outbox);
        }
    }

    private void takeCensus(long now, List<Message> outbox) {
        int colour = census.frame().colourOf(now);
        if (settler.nextHello(now) == now) {
            settler.announce();
            reseat(now + 1);
            outbox.add(Hello.of(seat, settler.garbledAround(colour), beyond));
            listened--;
        }
        if (colour == census.frame().slots() - 1) {
            for (long slot = Math.max(since, now - colour); slot <= now; slot++) {
                listened -= innerListensIn(slot) ? 1 : 0;
            }
            if (settler.endCensus(now, since)) {
                reseat(now + 1);
            }
        }
    }

    private boolean innerListensIn(long slot) {
        return inner != null && inner.wakeTime() <= slot && inner.listensIn(slot);
    }

    @Override
    public boolean listensIn(long slot) {
        return census.includes(slot) || innerListensIn(slot);
    }

    @Override
    public long listeningSlots(long until) {
        return listened
                + census.slotsUntil(until)
                - census.slotsUntil(since)
                + (inner == null ? 0 : inner.listeningSlots(until));
    }

    @Override
    public Effect onMessage(long now, int sender, int senderRank, int myRank, Message message) {
        return Effect.onSlots(message instanceof Hello
                || inner != null && inner.onMessage(now, sender, seat.rankOf(sender), myRank, message) != Effect.NONE);
    }

    @Override
    public void onRoute(long now, Route changed) {
        route = self.forwards() ? changed : route;
        if (inner != null) {
            inner.onRoute(now, route);
        }
    }

    @Override
    public void onReply(long now, Reply reply) {
        inner.onReply(now, reply);
    }

    @Override
    public void answer(long now, int child, List<Message> outbox) {
        if (inner != null && seat.rankOf(child) >= 0) {
            inner.answer(now, child, outbox);
        }
    }

    @Override
    public boolean owns(int colour) {
        return colour == seat.colour();
    }

    @Override
    public int sendOffset(long slot) {
        return inner == null || census.includes(slot) ? 0 : inner.sendOffset(slot);
    }

    @Override
    public int listenOffset(long slot) {
        return inner == null || census.includes(slot) ? 0 : inner.listenOffset(slot);
    }

    @Override
    public boolean holdsBack() {
        return inner.holdsBack();
    }

    /** The inner MAC's sleep is broken by every census. */
    @Override
    public boolean isResting() {
        return inner != null && (inner.isResting() || inner.wakeTime() > lastAct);
    }

    @Override
    public long wakeTimeAt(int rank) {
        return wakeTimeOf(seat.neighbours()[rank]);
    }

    @Override
    public long wakeTimeOf(int neighbour) {
        return inner == null || seat.rankOf(neighbour) < 0 ? 0 : inner.wakeTimeOf(neighbour);
    }

    @Override
    public long leasesWon() {
        return leasesWon + (inner == null ? 0 : inner.leasesWon());
    }
}
