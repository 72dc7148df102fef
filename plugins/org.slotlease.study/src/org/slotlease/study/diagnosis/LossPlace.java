package org.slotlease.study.diagnosis;

import java.util.OptionalInt;
import org.slotlease.engine.network.Network;

/**
 * A node or a link, with one way of losing packets.
 *
 * @param peer the far end, if the place is a link
 */
public record LossPlace(int node, OptionalInt peer, Cause cause) {
    static LossPlace at(int node, Cause cause) {
        return new LossPlace(node, OptionalInt.empty(), cause);
    }

    public String name(Network network) {
        return peer.isPresent()
                ? "link " + network.name(node) + " -> " + network.name(peer.getAsInt())
                : "node " + network.name(node);
    }
}
