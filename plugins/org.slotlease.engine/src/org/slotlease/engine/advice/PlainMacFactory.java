package org.slotlease.engine.advice;

import java.util.BitSet;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.plain.PlainMac;
import org.slotlease.engine.plain.RoutedMac;

/** Builds the MACs of plain TDMA. */
record PlainMacFactory(Network network) implements MacFactory {
    @Override
    public Mac mac(int node, Route route) {
        return network.routesAdapt()
                ? new RoutedMac(network.seat(node), route, 0)
                : new PlainMac(network.seat(node), route);
    }

    @Override
    public Mac seat(long now, Vicinity vicinity, BitSet barred, Route route, Mac earlier) {
        return new RoutedMac(vicinity.seat(), route, now);
    }
}
