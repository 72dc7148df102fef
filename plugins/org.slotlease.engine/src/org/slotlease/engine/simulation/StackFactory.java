package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.slotlease.engine.advice.MacFactory;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Routes;
import org.slotlease.engine.routing.EtxRouter;
import org.slotlease.engine.routing.FixedRouter;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Lending;

/** Gives each node of a run its router and its MAC. A new kind of either is added here. */
final class StackFactory {
    private final Network network;

    private final BiFunction<Integer, Route, Mac> macs;
    private final boolean hearsAll;

    /** By the number of neighbours. Without parents a router never changes, so nodes can share it. */
    private final Map<Integer, Router> broadcasters = new HashMap<>();

    /** Null unless nodes move or join. */
    private final RoamingStackFactory roaming;

    /** Whether a node may ever turn from its preferred parent, so that the others must listen for it too. */
    private final boolean parentsStandIn;

    StackFactory(Network network, Lending lending) {
        this.network = network;
        boolean sleepsWhole = lending.policy().sleepsThroughLeases();
        parentsStandIn = network.setup().hasFaults() || sleepsWhole || network.routesAdapt();
        hearsAll = !network.changes()
                && (sleepsWhole || lending.isPlain() && !network.routes().exist());
        roaming = network.changes() ? new RoamingStackFactory(network, lending) : null;
        macs = roaming == null ? macs(network, lending) : roaming::mac;
    }

    private static BiFunction<Integer, Route, Mac> macs(Network network, Lending lending) {
        return network.hasOneSlotEach() ? MacFactory.of(network, lending)::mac : new RivalMacFactory(network)::mac;
    }

    /** Whether every awake node listens whenever a neighbour sends, so that no MAC need be asked. */
    boolean hearsAllWhileAwake() {
        return hearsAll;
    }

    Router router(int node) {
        Routes routes = network.routes();
        int[] neighbours = network.graph().neighbours(node);
        if (!routes.exist()) {
            return broadcasters.computeIfAbsent(
                    neighbours.length,
                    degree -> new FixedRouter(
                            new int[0], neighbours, Route.broadcast(degree).followers()));
        }
        if (roaming != null) {
            return roaming.router(node);
        }
        BitSet followers = new BitSet();
        for (int rank = 0; rank < neighbours.length; rank++) {
            followers.set(
                    rank,
                    parentsStandIn
                            ? routes.hops(neighbours[rank]) == routes.hops(node) + 1
                            : routes.preferredParent(neighbours[rank]) == node);
        }
        int[] parents = routes.parents(node);
        if (network.routesAdapt() && routes.hops(node) >= 0) {
            return new EtxRouter(
                    network.seat(node),
                    routes.hops(node),
                    routes.hops(node) == 0 ? new int[0] : parents,
                    followers,
                    new RivalMacFactory(network).advertPeriod());
        }
        return new FixedRouter(
                parentsStandIn ? parents : Arrays.copyOf(parents, Math.min(1, parents.length)), neighbours, followers);
    }

    Mac mac(int node, Route route) {
        return macs.apply(node, route);
    }
}
