package org.slotlease.engine.simulation;

import java.util.BitSet;
import org.slotlease.engine.advice.MacFactory;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seating;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.network.Routes;
import org.slotlease.engine.roaming.Census;
import org.slotlease.engine.roaming.Roamer;
import org.slotlease.engine.roaming.RoamingMac;
import org.slotlease.engine.routing.EtxRouter;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Lending;

/**
 * Builds the MACs and routers of a network in which nodes move or join. The plan covers those that are there at first.
 */
final class RoamingStackFactory {
    private final Network network;
    private final Census census;
    private final Seating seating;
    private final Graph start;
    private final Routes routes;

    RoamingStackFactory(Network network, Lending lending) {
        this.network = network;
        census = new Census(network.frame());
        start = network.graph().among(node -> network.joinSlot(node) == 0);
        routes = new Routes(start, network::isGateway);
        seating = MacFactory.of(network, lending);
    }

    Mac mac(int node, Route route) {
        Roamer self = new Roamer(
                node,
                Census.digitsOf(network.size()),
                routes.exist(),
                census,
                seating,
                network.streams().of(node, Purpose.RECOLOURING));
        Route first = routes.exist() ? route : Route.broadcast(start.neighbours(node).length);
        return new RoamingMac(self, other -> network.vicinity(other, start), first);
    }

    Router router(int node) {
        int[] neighbours = start.neighbours(node);
        BitSet followers = new BitSet();
        for (int rank = 0; rank < neighbours.length; rank++) {
            followers.set(rank, routes.hops(node) >= 0 && routes.hops(neighbours[rank]) == routes.hops(node) + 1);
        }
        return EtxRouter.roaming(
                network.vicinity(node, start).seat(),
                routes.hops(node),
                routes.hops(node) > 0 ? routes.parents(node) : new int[0],
                followers,
                census.period());
    }
}
