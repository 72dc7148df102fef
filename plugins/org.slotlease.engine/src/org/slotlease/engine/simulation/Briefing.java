package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Knowledge;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.LeaseLength;

/** Tells each node what the paper's system model lets it know: ids and colours within three hops, and Delta. */
final class Briefing {
    private final Network network;
    private final LeaseLength leaseLength;

    Briefing(Network network, Policy policy) {
        this.network = network;
        leaseLength = new LeaseLength(policy, network.frame(), network.graph().maxDegree());
    }

    Knowledge of(int node) {
        TrafficClass role = network.trafficClass(node);
        double rate = network.rate(node);
        long sleepSlots = role.lends() ? leaseLength.slots(rate, network.buffer(node)) : 0;
        return new Knowledge(
                node,
                network.colour(node),
                network.frame(),
                rate,
                sleepSlots,
                role.borrows(),
                network.graph().neighbours(node).clone(),
                sleepSlots > 0 ? eligibleNeighbours(node) : List.of());
    }

    private List<Integer> eligibleNeighbours(int lender) {
        return Arrays.stream(network.graph().neighbours(lender))
                .filter(neighbour -> !hasRivalOwnerNearby(neighbour, lender))
                .boxed()
                .toList();
    }

    /** A rival one hop from the borrower would be two from the lender, which the colouring rules out. */
    private boolean hasRivalOwnerNearby(int borrower, int lender) {
        Graph graph = network.graph();
        for (int near : graph.neighbours(borrower)) {
            if (Arrays.binarySearch(graph.neighbours(lender), near) < 0 && near != lender) {
                for (int far : graph.neighbours(near)) {
                    if (network.colour(far) == network.colour(lender)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
