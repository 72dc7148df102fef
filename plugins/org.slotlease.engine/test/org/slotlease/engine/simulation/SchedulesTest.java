package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.crash;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.gateway;
import static org.slotlease.engine.simulation.Scenarios.with;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.TrafficClass;

/** What holds under every schedule. */
class SchedulesTest {
    static Stream<Design> designs() {
        return Stream.of(
                new Design.Weighted(4),
                new Design.Orchestra(17, Design.Cells.SENDER, 0),
                new Design.Orchestra(7, Design.Cells.RECEIVER, 3),
                new Design.Orchestra(13, Design.Cells.LINK, 0),
                new Design.Msf(101, 100),
                new Design.Msf(7, 4));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyPacketHasOneFateAndTheTwinHasTheSamePackets(Design design) {
        Faults crashes = new Faults(0.05, Optional.empty(), new Range(0.1, 3), Optional.empty());
        TrafficClass sensor = bystander(8, 4);
        for (int replication = 0; replication < 12; replication++) {
            Relaying relaying = new Relaying(
                    Relaying.Routing.values()[replication % 2],
                    OptionalInt.of(replication % 4),
                    Optional.of(Relaying.Full.values()[replication / 6]));
            Network network = new Designs(design, 1 + replication, relaying, replication % 3 * 0.2)
                    .field(gateway(), with(sensor, sensor.traffic(), crashes), 20, replication);
            List<NodeOutcome> nodes = Designs.run(network).nodes();
            assertThat(nodes).allSatisfy(node -> {
                assertThat(node.delivered() + node.dropped() + node.queued()).isEqualTo(node.generated());
                assertThat(node.dutyCycle()).isBetween(0.0, 1.0);
            });
            assertThat(nodes.stream().map(NodeOutcome::generated).toList())
                    .isEqualTo(Designs.run(network.twin()).nodes().stream()
                            .map(NodeOutcome::generated)
                            .toList());
        }
    }

    /** Node 3 reaches the gateway through 1 or 2, and each of those fails in turn. */
    @ParameterizedTest
    @MethodSource("designs")
    void routesMendThemselves(Design design) {
        for (int failing = 1; failing <= 2; failing++) {
            List<TrafficClass> classes =
                    new ArrayList<>(List.of(gateway(), bystander(0, 16), bystander(0, 16), bystander(2, 16)));
            classes.set(failing, with(classes.get(failing), classes.get(failing).traffic(), crash(30, 1000)));
            Network diamond = new Designs(design, 16, new Relaying(Relaying.Routing.ETX, OptionalInt.of(7)), 0)
                    .network(classes, explicit(new int[] {-1, -1, -1, -1}, 0, 1, 0, 2, 1, 3, 2, 3), 200, 60, 0);
            NodeOutcome source = Designs.run(diamond).nodes().get(3);
            assertThat(source.delivered()).isGreaterThan((long) (0.98 * source.generated()));
        }
    }

    /** Energy rests on a count of listening slots that no MAC makes one by one. */
    @ParameterizedTest
    @MethodSource("designs")
    void theListeningSlotsAreThoseInWhichItListens(Design design) {
        Network network = new Designs(design, 16, new Relaying(Relaying.Routing.ETX, OptionalInt.of(7)), 0)
                .field(gateway(), bystander(1, 4), 10, 0);
        for (int node = 0; node < network.size(); node++) {
            Route first = new StackFactory(network, Lending.NONE).router(node).route();
            Mac mac = new RivalMacFactory(network).mac(node, first);
            long listening = LongStream.range(0, 1234).filter(mac::listensIn).count();
            mac.onRoute(1233, new Route(first.parent(), new BitSet()));
            assertThat(mac.listeningSlots(4321))
                    .isEqualTo(listening
                            + LongStream.range(1234, 4321)
                                    .filter(mac::listensIn)
                                    .count());
        }
    }
}
