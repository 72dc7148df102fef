package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** Builds the small networks of these tests. Slots last 1 ms. */
final class Scenarios {
    static final double SLOT = 0.001;
    static final Radio RADIO = new Radio(1000, 100, 10, 1, 0);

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
        return new Lending(policy, Lending.HandshakeKind.LOCKED);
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
        Schedule schedule = new Schedule(Schedule.Stated.SLOT, SLOT, slots, Schedule.UNLIMITED);
        return new Network(
                new Setup(classes, topology, schedule, Lending.NONE, LinkLoss.NONE, RADIO, seconds, 1), replication);
    }

    static Network with(Network network, LinkLoss loss, int packetsPerSlot) {
        Setup old = network.setup();
        Schedule schedule =
                new Schedule(Schedule.Stated.SLOT, SLOT, old.schedule().minimumSlots(), packetsPerSlot);
        return new Network(
                new Setup(old.classes(), old.topology(), schedule, Lending.NONE, loss, RADIO, old.duration(), 1),
                network.streams().replication());
    }

    static Network warmedUp(Network network, double warmup) {
        return with(network, warmup, network.setup().relaying());
    }

    static Network withRetries(Network network, Relaying.Routing routing, int retries) {
        return with(network, network.setup().warmup(), new Relaying(routing, OptionalInt.of(retries)));
    }

    static Network with(Network network, double warmup, Relaying relaying) {
        Setup old = network.setup();
        return new Network(
                new Setup(
                        old.classes(),
                        old.topology(),
                        old.schedule(),
                        old.lending(),
                        old.linkLoss(),
                        old.radio(),
                        old.duration(),
                        old.seed(),
                        warmup,
                        relaying),
                network.streams().replication());
    }

    static Faults crash(double at, double downtime) {
        return new Faults(0, Optional.of(Range.of(at)), Range.of(downtime), Optional.empty());
    }

    static TrafficClass gateway() {
        return new TrafficClass(
                "Gateway", bystander(0, 1).traffic(), Range.of(1), Range.of(1), false, false, true, Faults.NONE);
    }

    static TrafficClass with(TrafficClass nodes, Traffic traffic, Faults faults) {
        return new TrafficClass(
                nodes.name(), traffic, nodes.buffer(), nodes.forward(), nodes.lends(), nodes.borrows(), false, faults);
    }

    static Traffic at(Double... seconds) {
        return new Traffic(new Traffic.Recorded(Map.of("", List.of(seconds))), Range.of(0), List.of());
    }

    static Outcome run(Network network, Lending lending) {
        return Simulation.run(network, lending, share -> {});
    }
}
