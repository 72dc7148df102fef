package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** Builds the small networks of these tests. Slots last 1 ms. */
final class Scenarios {
    static final double SLOT = 0.001;
    static final Radio RADIO = new Radio(1000, 100, 10, 1);

    private Scenarios() {}

    static TrafficClass lender(double rate) {
        return new TrafficClass("Lender", Range.of(rate), Range.of(5), true, false);
    }

    static TrafficClass borrower(double rate) {
        return new TrafficClass("Borrower", Range.of(rate), Range.of(5), false, true);
    }

    static TrafficClass bystander(double rate, int buffer) {
        return new TrafficClass("Bystander", Range.of(rate), Range.of(buffer), false, false);
    }

    static Lending locked(Policy policy) {
        return new Lending(policy, Lending.Handshake.LOCKED);
    }

    /** Node i has class i and colour i of the given ones; links are listed as pairs. */
    static Topology explicit(int[] colours, int... pairs) {
        List<Topology.Node> nodes = new ArrayList<>();
        for (int node = 0; node < colours.length; node++) {
            OptionalInt slot = colours[node] < 0 ? OptionalInt.empty() : OptionalInt.of(colours[node]);
            nodes.add(new Topology.Node("n" + node, node, slot, Optional.empty()));
        }
        List<Topology.Link> links = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            links.add(new Topology.Link(pairs[i], pairs[i + 1]));
        }
        return new Topology.Explicit(nodes, links, OptionalDouble.empty());
    }

    static Network network(List<TrafficClass> classes, Topology topology, int slots, double seconds, int replication) {
        Schedule schedule = new Schedule(Schedule.Stated.SLOT, SLOT, slots);
        return new Network(new Scenario(classes, topology, schedule, Lending.NONE, RADIO, seconds, 1), replication);
    }

    static Outcome run(Network network, Lending lending) {
        return Simulation.run(network, lending, share -> {});
    }
}
