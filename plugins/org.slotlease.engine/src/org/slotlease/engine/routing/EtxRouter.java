package org.slotlease.engine.routing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;

/**
 * Takes the parent through which a packet needs the fewest transmissions. A node may turn only to a neighbour whose
 * advert beats the best that it has itself ever had, by a later epoch or a lower cost. That order falls strictly along
 * every route, so none can loop; and each new epoch opens the way round a failure.
 */
public final class EtxRouter implements Router {
    private static final int ADVERTS_PER_EPOCH = 4;

    /** A parent is left only for one that saves this many transmissions, or noise would move it to and fro. */
    private static final double MARGIN = 0.75;

    /** What a hop is taken to cost at the start, as {@link LinkEstimate} does. */
    private static final double UNKNOWN_HOP = 4;

    private static final int NONE = -1;

    private static final class Neighbour {
        private final LinkEstimate link = new LinkEstimate();
        private long epoch = -1;
        private double cost = Double.POSITIVE_INFINITY;
        private boolean heard;
        private boolean listensForMe;

        double total() {
            return cost + link.cost();
        }
    }

    private Seat seat;
    private final boolean gateway;
    private final long period;
    private Neighbour[] neighbours;

    /** Whether neighbours come and go. A link that falls silent has then ended, and news must travel fast. */
    private boolean roams;

    private Route route;
    private int parent = NONE;
    private int standby = NONE;
    private long bestEpoch;
    private double bestCost;
    private long advertDue;
    private long lastAdvert = -1;
    private boolean stale;

    /** It starts on the shortest-hop routes: {@code parents} in order of preference, and those that it is one of. */
    public EtxRouter(Seat seat, int hops, int[] parents, BitSet followers) {
        this(seat, hops, parents, followers, Cadence.rollCall(seat.frame()).period());
    }

    /** With so many slots from one advert to the next. */
    public EtxRouter(Seat seat, int hops, int[] parents, BitSet followers, long period) {
        this.seat = seat;
        gateway = hops == 0;
        this.period = period;
        neighbours = new Neighbour[seat.degree()];
        Arrays.setAll(neighbours, rank -> new Neighbour());
        for (int id : parents) {
            Neighbour nearer = neighbours[seat.rankOf(id)];
            nearer.epoch = 0;
            nearer.cost = (hops - 1) * UNKNOWN_HOP;
            nearer.listensForMe = true;
        }
        bestCost = hops < 0 ? Double.POSITIVE_INFINITY : hops * UNKNOWN_HOP;
        parent = parents.length == 0 ? NONE : seat.rankOf(parents[0]);
        route = new Route(idOf(parent), followers);
    }

    /** For a network that changes. A node that has no way to a gateway yet has negative hops and no parents. */
    public static EtxRouter roaming(Seat seat, int hops, int[] parents, BitSet followers, long period) {
        EtxRouter router = new EtxRouter(seat, hops, parents, followers, period);
        router.roams = true;
        return router;
    }

    @Override
    public void onSeat(Seat changed) {
        Neighbour[] kept = new Neighbour[changed.degree()];
        Arrays.setAll(kept, rank -> {
            int formerRank = seat.rankOf(changed.neighbours()[rank]);
            return formerRank < 0 ? new Neighbour() : neighbours[formerRank];
        });
        parent = Math.max(NONE, changed.rankOf(idOf(parent)));
        standby = Math.max(NONE, changed.rankOf(idOf(standby)));
        route = route.moved(seat, changed);
        neighbours = kept;
        seat = changed;
        if (parent == NONE && !gateway) {
            choose();
        }
    }

    /** All neighbours listen for a node that has lost its way, since it cannot tell which of them are still there. */
    private boolean isStranded(double cost) {
        return roams && cost >= LinkEstimate.DEAD;
    }

    private double parentsTotal() {
        return parent == NONE ? Double.POSITIVE_INFINITY : neighbours[parent].total();
    }

    /** Packets would only use up their tries on a parent that has moved away, so they wait for another. */
    private boolean hasLostItsParent() {
        return parent == NONE || roams && neighbours[parent].link.cost() >= LinkEstimate.DEAD;
    }

    private int idOf(int rank) {
        return rank == NONE ? Route.NOBODY : seat.neighbours()[rank];
    }

    @Override
    public Route route() {
        return route;
    }

    @Override
    public long parentAwakeFrom(long from, Mac mac) {
        if (hasLostItsParent()) {
            return gateway || cheapest(true) == NONE || !stale ? Frame.NEVER : from;
        }
        long standbyAwake = canStandIn() ? mac.wakeTimeAt(standby) : Frame.NEVER;
        return Math.max(from, Math.min(mac.wakeTimeAt(parent), standbyAwake));
    }

    @Override
    public int nextHop(long now, Mac mac) {
        if (stale) {
            choose();
        }
        if (hasLostItsParent()) {
            return Route.NOBODY;
        }
        if (mac.wakeTimeAt(parent) <= now) {
            return idOf(parent);
        }
        return canStandIn() && mac.wakeTimeAt(standby) <= now ? idOf(standby) : Route.NOBODY;
    }

    private boolean canStandIn() {
        return standby != NONE && neighbours[standby].listensForMe && isNearer(neighbours[standby]);
    }

    private boolean isNearer(Neighbour other) {
        return other.epoch > bestEpoch || other.epoch == bestEpoch && other.cost < bestCost;
    }

    private void choose() {
        stale = false;
        int ready = cheapest(true);
        if (ready != NONE && neighbours[ready].total() + MARGIN < parentsTotal()) {
            parent = ready;
            route = new Route(idOf(parent), route.followers());
        }
        int other = cheapest(false);
        boolean keeps = standby != NONE
                && standby != parent
                && (other == NONE
                        || neighbours[standby].total() < neighbours[other].total() + MARGIN
                                && isNearer(neighbours[standby]));
        standby = keeps ? standby : other;
    }

    /** Among the neighbours, other than the parent, that the node may turn to. */
    private int cheapest(boolean listening) {
        int best = NONE;
        for (int rank = 0; rank < neighbours.length; rank++) {
            Neighbour other = neighbours[rank];
            if (rank != parent
                    && isNearer(other)
                    && (other.listensForMe || !listening)
                    && (best == NONE || other.total() < neighbours[best].total())) {
                best = rank;
            }
        }
        return best;
    }

    @Override
    public void onReply(int to, Reply reply) {
        int rank = seat.rankOf(to);
        // A packet stays addressed to a parent that has been forgotten meanwhile.
        if (rank >= 0) {
            neighbours[rank].link.onTry(reply != Reply.SILENCE);
        }
        stale |= reply == Reply.SILENCE;
    }

    @Override
    public long advertDue() {
        return advertDue;
    }

    @Override
    public void advertise(long now, boolean idle, Mac mac, List<Message> outbox) {
        countAdverts(now, mac);
        advertDue = (now / period + 1) * period;
        if (gateway) {
            outbox.add(new Advert(
                    now / period / (roams ? 1 : ADVERTS_PER_EPOCH), 0, Route.NOBODY, Route.NOBODY, route.followers()));
            return;
        }
        if (idle || hasLostItsParent()) {
            choose();
        }
        Neighbour next = parent == NONE ? new Neighbour() : neighbours[parent];
        if (next.epoch > bestEpoch || next.epoch == bestEpoch && next.total() < bestCost) {
            bestEpoch = next.epoch;
            bestCost = next.total();
        }
        for (int rank = 0; rank < neighbours.length; rank++) {
            neighbours[rank].listensForMe &= rank == parent || rank == standby || isStranded(next.total());
        }
        outbox.add(new Advert(next.epoch, next.total(), idOf(parent), idOf(standby), route.followers()));
    }

    /** An advert that was missed says nothing about the link if either end slept. */
    private void countAdverts(long now, Mac mac) {
        for (int rank = 0; rank < neighbours.length && lastAdvert >= 0; rank++) {
            Neighbour other = neighbours[rank];
            if (other.heard || Math.max(mac.wakeTime(), mac.wakeTimeAt(rank)) <= lastAdvert) {
                other.link.onAdvertTime(other.heard);
            }
            other.heard = false;
        }
        lastAdvert = now;
        stale = true;
    }

    @Override
    public void onMessage(int sender, int myRank, Message message) {
        if (message instanceof Advert advert) {
            int rank = seat.rankOf(sender);
            Neighbour other = neighbours[rank];
            other.heard = true;
            other.link.onSignOfLife();
            other.epoch = advert.epoch();
            other.cost = advert.cost();
            other.listensForMe = advert.followers().get(myRank);
            stale = true;
            boolean follows =
                    advert.parent() == seat.id() || advert.standby() == seat.id() || isStranded(advert.cost());
            if (route.followers().get(rank) != follows) {
                BitSet followers = (BitSet) route.followers().clone();
                followers.flip(rank);
                route = new Route(route.parent(), followers);
            }
        }
    }
}
