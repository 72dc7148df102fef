package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * How a colouring stands up to interference when every node sends in its slot.
 *
 * @param hops to each node's parent under fixed routes, and else to each of its neighbours
 * @param drowned those whose frame would be lost
 */
public record Exposure(int hops, int drowned) {
    public static Exposure of(Network network) {
        Propagation.Disturbance disturbance = network.propagation()
                .disturbance(network.layout().positions(), network.graph())
                .orElse((listener, sender, onAir) -> false);
        BitSet[] owners = new BitSet[network.colourCount()];
        Arrays.setAll(owners, colour -> new BitSet());
        IntStream.range(0, network.size()).forEach(node -> owners[network.colour(node)].set(node));
        int hops = 0;
        int drowned = 0;
        for (int node = 0; node < network.size(); node++) {
            for (int listener : network.graph().neighbours(node)) {
                boolean used = !network.routes().exist()
                        || network.routesAdapt()
                        || network.routes().preferredParent(node) == listener;
                hops += used ? 1 : 0;
                drowned += used && disturbance.drowns(listener, node, owners[network.colour(node)]) ? 1 : 0;
            }
        }
        return new Exposure(hops, drowned);
    }
}
