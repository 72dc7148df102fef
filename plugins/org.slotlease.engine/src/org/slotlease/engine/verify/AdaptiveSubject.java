package org.slotlease.engine.verify;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.engine.adaptive.AdaptiveMac;
import org.slotlease.engine.adaptive.Market;
import org.slotlease.engine.adaptive.Planner;
import org.slotlease.engine.adaptive.Roles;
import org.slotlease.engine.adaptive.Terms;
import org.slotlease.engine.advice.AdaptiveMacFactory;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Routes;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.verify.Choice.Kind;

/**
 * A node under adaptive leasing. In its turn it may claim any colour, however unwisely, or give one up. Rounds and
 * leases are as short as they can be, so that a search outlasts them, and every neighbour is worth a go-between.
 */
final class AdaptiveSubject implements Subject {
    private static final int ROUND_FRAMES = 2;
    private static final int LEASE_ROUNDS = 2;

    private static final class Script implements Planner {
        private final double worth;
        private final int own;
        private int colour = -1;
        private boolean waives;

        Script(int own, double worth) {
            this.own = own;
            this.worth = worth;
        }

        @Override
        public void plan(long now, Load load, Roles roles, Market market) {
            if (waives && roles.holdsOwnByRight()) {
                roles.waive(now, worth);
            } else if (colour == own && waives == roles.sendsIn(own)) {
                roles.recall(now);
            } else if (colour >= 0 && roles.sendsIn(colour)) {
                roles.drop(colour);
            } else if (colour >= 0) {
                roles.claim(now, colour, worth);
            }
        }
    }

    private final Terms terms;
    private final Route route;
    private final Script script;
    private final boolean borrows;

    AdaptiveSubject(Network network, AdaptiveMacFactory factory, SearchBounds bounds, int node) {
        TrafficClass nodes = network.trafficClass(node);
        Seat seat = network.seat(node);
        Routes routes = network.routes();
        BitSet followers = new BitSet();
        for (int rank = 0; rank < seat.degree(); rank++) {
            followers.set(rank, !routes.exist() || routes.preferredParent(seat.neighbours()[rank]) == node);
        }
        route = new Route(routes.preferredParent(node), followers);
        Cadence turns = new Cadence(network.frame(), ROUND_FRAMES);
        terms = new Terms(
                seat,
                network.setup().schedule().channelCount(),
                turns,
                LEASE_ROUNDS * turns.period(),
                factory.palette(network.vicinity(node)),
                AdaptiveMacFactory.sharedNeighbours(network.vicinity(node)),
                Double.POSITIVE_INFINITY,
                0,
                network.frame().slots(),
                new Terms.Conduct(
                        routes.exist(), nodes.gateway(), nodes.lends(), nodes.listens(), true, false, new BitSet()),
                bounds.safeguards());
        // Some nodes outbid a holder, and some do not.
        script = new Script(seat.colour(), 1 + 3 * (node % 2));
        borrows = nodes.borrows();
    }

    @Override
    public Mac fresh() {
        return new AdaptiveMac(terms, route, () -> script);
    }

    @Override
    public void script(Wish wish) {
        script.colour = wish == null ? -1 : (int) wish.detail();
        script.waives = wish != null && wish.kind() == Kind.WAIVER;
    }

    @Override
    public boolean actsIn(Mac node, long slot) {
        return node.nextControlSlot(slot) == slot
                || node.nextDataSlot(slot) == slot
                        && node.wantsToAct(terms.seat().frame().colourOf(slot), 0);
    }

    @Override
    public List<Wish> wishes(long slot) {
        int own = terms.seat().colour();
        if (terms.turns().next(own, slot) != slot) {
            return List.of();
        }
        Stream<Wish> changes = IntStream.range(0, terms.seat().frame().slots())
                .filter(colour -> colour == own ? terms.conduct().lends() : borrows)
                .mapToObj(colour ->
                        new Wish(colour == own && slot < terms.round() ? Kind.FIRST_LEND : Kind.CHANGE, colour));
        boolean mayWaive = terms.conduct().forwards() && terms.conduct().lends() && borrows && slot >= terms.round();
        return Stream.concat(changes, mayWaive ? Stream.of(new Wish(Kind.WAIVER, own)) : Stream.empty())
                .toList();
    }

    @Override
    public boolean tookEffect(Mac after, long slot) {
        return true;
    }

    @Override
    public boolean listens(Mac node, long slot) {
        return node.listensIn(slot);
    }

    @Override
    public int parent() {
        return route.parent();
    }
}
