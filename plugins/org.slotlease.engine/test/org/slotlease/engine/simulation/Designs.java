package org.slotlease.engine.simulation;

import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;

import java.util.List;
import java.util.OptionalInt;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** Builds networks under any schedule, with one packet in a slot of 1 ms. */
record Designs(Design design, int channels, Relaying relaying, double loss) {
    static final Relaying RETRIES = new Relaying(Relaying.Routing.FIXED, OptionalInt.of(7));

    Designs(Design design) {
        this(design, 16, RETRIES, 0);
    }

    Network network(List<TrafficClass> classes, Topology topology, double seconds, double warmup, int replication) {
        Schedule schedule = new Schedule(Schedule.Stated.SLOT, Scenarios.SLOT, 1, 1, OptionalInt.of(channels), design);
        return new Network(
                new Setup(
                        classes,
                        topology,
                        schedule,
                        Lending.NONE,
                        new LinkLoss(LinkLoss.Model.CONSTANT, loss),
                        Scenarios.RADIO,
                        seconds,
                        1,
                        warmup,
                        relaying),
                replication);
    }

    /** A gateway and one child. */
    Network pair(TrafficClass child, double seconds, double warmup) {
        return network(List.of(gateway(), child), explicit(new int[] {-1, -1}, 0, 1), seconds, warmup, 0);
    }

    /** A node of the first class, and 29 of the second. */
    Network field(TrafficClass first, TrafficClass rest, double seconds, int replication) {
        Topology field =
                new Topology.Random(400, 400, 130, List.of(new Topology.Group(0, 1), new Topology.Group(1, 29)));
        return network(List.of(first, rest), field, seconds, 0, replication);
    }

    static Outcome run(Network network) {
        return Scenarios.run(network, Lending.NONE);
    }
}
