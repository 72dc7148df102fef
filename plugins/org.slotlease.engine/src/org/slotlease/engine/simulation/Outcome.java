package org.slotlease.engine.simulation;

import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Radio;

/** The result of one run. */
public record Outcome(List<NodeOutcome> nodes, long collisions) {
    static Outcome of(Network network, long horizon, Tallies tallies, long collisions) {
        return new Outcome(
                IntStream.range(0, network.size())
                        .mapToObj(node -> ofNode(network, horizon, tallies, node))
                        .toList(),
                collisions);
    }

    private static NodeOutcome ofNode(Network network, long horizon, Tallies tallies, int node) {
        double slot = network.frame().slotSeconds();
        Radio radio = network.scenario().radio();
        long transmit = tallies.transmitSlots[node];
        long receive = tallies.receiveSlots[node];
        long sleep = tallies.sleepSlots[node];
        long idle = horizon - transmit - receive - sleep;
        double wattSlots =
                transmit * radio.transmit() + receive * radio.receive() + idle * radio.idle() + sleep * radio.sleep();
        return new NodeOutcome(
                tallies.generated[node],
                tallies.sent[node],
                tallies.overflowed[node],
                tallies.collided[node],
                tallies.queued[node],
                tallies.waitSlots[node] * slot,
                (double) sleep / horizon,
                tallies.leases[node],
                tallies.borrowedSlots[node],
                transmit,
                receive,
                tallies.controlMessages[node],
                tallies.controlBytes[node],
                wattSlots * slot);
    }

    public long total(ToLongFunction<NodeOutcome> counter) {
        return nodes.stream().mapToLong(counter).sum();
    }

    /** A hash that changes if any packet is sent in another slot, or any count of any node changes. */
    public long fingerprint() {
        long hash = collisions;
        for (NodeOutcome node : nodes) {
            long[] facts = {
                node.generated(),
                node.sent(),
                node.overflowed(),
                node.collided(),
                Double.doubleToLongBits(node.totalWait()),
                Double.doubleToLongBits(node.sleep()),
                node.leases(),
                node.borrowedSlots(),
                node.transmitSlots(),
                node.receiveSlots(),
                node.controlMessages(),
                node.controlBytes()
            };
            for (long fact : facts) {
                hash = new SplitMix64(hash ^ fact).nextLong();
            }
        }
        return hash;
    }
}
