package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.SharedCell;
import org.slotlease.engine.msf.MsfMac;
import org.slotlease.engine.msf.MsfTerms;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.orchestra.OrchestraMac;
import org.slotlease.engine.orchestra.OrchestraRules;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.weighted.WeightedMac;

/** Builds the MACs of the schedules in which a node has other cells than the one slot of its colour. */
record RivalMacFactory(Network network) {
    private Design design() {
        return network.setup().schedule().design();
    }

    Mac mac(int node, Route route) {
        if (design() instanceof Design.Orchestra orchestra) {
            Set<Integer> gateways = IntStream.concat(
                            IntStream.of(node), Arrays.stream(network.graph().neighbours(node)))
                    .filter(network::isGateway)
                    .boxed()
                    .collect(Collectors.toSet());
            return new OrchestraMac(
                    network.seat(node),
                    new OrchestraRules(orchestra),
                    sharedCell(node),
                    gateways,
                    random(node),
                    route,
                    0);
        }
        if (design() instanceof Design.Msf msf) {
            MsfTerms terms = new MsfTerms(
                    msf,
                    network.setup().schedule().channelCount(),
                    network.setup().relaying().retries().orElseThrow());
            return new MsfMac(network.seat(node), terms, sharedCell(node), random(node), route, 0);
        }
        WeightedMac.Cells cells = new WeightedMac.Cells(
                network.cells(node),
                Arrays.stream(network.graph().neighbours(node))
                        .mapToObj(network::cells)
                        .toList());
        return new WeightedMac(network.frame(), cells, network.routesAdapt() ? advertPeriod() : 0, route, 0);
    }

    /** The slots between a node's routing adverts: as under the colouring, unless they share one cell. */
    long advertPeriod() {
        return design().contends()
                ? sharedCell(0).round()
                : Math.max(
                        network.frame().slots(),
                        Cadence.rollCall(network.twin().frame()).period());
    }

    private SharedCell sharedCell(int node) {
        int period = design() instanceof Design.Msf msf ? msf.slotframe() : OrchestraRules.COMMON_PERIOD;
        return SharedCell.of(period, network.twin().colour(node), network.twin().colourCount());
    }

    private UniformRandomProvider random(int node) {
        return network.streams().of(node, Purpose.MAC);
    }
}
