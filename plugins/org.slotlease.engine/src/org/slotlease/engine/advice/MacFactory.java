package org.slotlease.engine.advice;

import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seating;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;

/** Builds the MACs of a colouring: from the plan, or as a {@link Seating} for surroundings that a node has found. */
public interface MacFactory extends Seating {
    Mac mac(int node, Route route);

    /** The one place where a policy chooses its protocol. */
    static MacFactory of(Network network, Lending lending) {
        if (lending.isPlain()) {
            return new PlainMacFactory(network);
        }
        return lending.policy()
                .adaptive()
                .<MacFactory>map(policy -> new AdaptiveMacFactory(network, policy))
                .orElseGet(() -> new LeasingMacFactory(network, lending));
    }
}
