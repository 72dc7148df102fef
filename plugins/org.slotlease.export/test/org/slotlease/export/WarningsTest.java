package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.InputException;

class WarningsTest {
    private static final String PLAIN = """
            class Busy { traffic poisson 5 /s  buffer 1 }
            scenario Plain {
              topology explicit { node a : Busy  node b : Busy  link a -- b }
              schedule { slot 10 ms }
            }
            """;

    private static final String LEASING = """
            class Busy { traffic poisson 50 /s  borrows }
            class Quiet { traffic poisson 1 /s  lends }
            scenario Leasing {
              topology grid { spacing 5 m  nodes 4 Busy, 5 Quiet }
              lending paper { alpha sweep(0.5, 2)  handshake printed }
              radio { idle 2 mW }
              run { replications 4 }
              expect collisions == 0
            }
            """;

    private static List<String> warnings(Target target, String text, int point, int replication) {
        return Exports.generate(target, Samples.study(text), point, replication).warnings();
    }

    @ParameterizedTest
    @EnumSource(names = {"SIM", "NS3", "TSCH_SIM", "OMNETPP"})
    void whatASimulatorCanSayGetsNoWarning(Target target) {
        assertThat(warnings(target, PLAIN, 0, 0)).isEmpty();
    }

    @Test
    void everyOmissionIsNamed() {
        assertThat(warnings(Target.NS3, LEASING, 1, 3))
                .containsExactly(
                        "ns3 cannot express `borrows` in `class Busy`",
                        "ns3 cannot express `lends` in `class Quiet`",
                        "ns3 cannot express `lending paper` with `alpha`, `handshake printed`;"
                                + " the export has the plain schedule",
                        "ns3 cannot express `idle` in `radio cc2420`",
                        "ns3 cannot express the sweep of 2 points; this is point 1 (alpha 2)",
                        "ns3 cannot express `replications 4`; this is replication 3",
                        "ns3 cannot express `expect` lines");
    }

    @ParameterizedTest
    @EnumSource(
            names = {"SIM", "SLURM", "XMI"},
            mode = EnumSource.Mode.EXCLUDE)
    void noOtherToolLeases(Target target) {
        List<String> warnings = warnings(target, LEASING, 0, 0);
        assertThat(warnings).anyMatch(warning -> warning.contains("`lending paper`"));
        assertThat(warnings.stream().anyMatch(warning -> warning.contains("the sweep")))
                .isEqualTo(target != Target.OMNETPP);
    }

    @Test
    void aSimulatorSaysWhatItDoesInstead() {
        String text = """
                class Sink { gateway }
                class Alarm { traffic bursts 10 /s  on 1 s  off 3 s  crashes 1 /h  downtime 1 s }
                scenario Alarms {
                  topology star { nodes 1 Sink, 3 Alarm }
                  links { loss 10 % }
                }
                """;
        assertThat(warnings(Target.NS3, text, 0, 0))
                .containsExactlyInAnyOrder(
                        "ns3 cannot express `gateway` in `class Sink`; every packet is broadcast over one hop",
                        "ns3 cannot express `traffic bursts`, `on`, `off`, `crashes`, `downtime` in `class Alarm`;"
                                + " its traffic is Poisson at the same mean rate",
                        "ns3 cannot express `loss` in `links constant`");
        Export tschSim = Exports.generate(Target.TSCH_SIM, Samples.study(text), 0, 0);
        assertThat(tschSim.warnings()).noneMatch(warning -> warning.contains("`loss`"));
        assertThat(tschSim.files().get("Alarms-tsch-sim/config.json")).contains("\"LINK_QUALITY\": 0.9}");
        assertThat(tschSim.files().get("Alarms-tsch-sim/schedule.js")).contains("rate: 2.5,");
    }

    @Test
    void aTschStackForwardsAndRetries() {
        assertThat(warnings(Target.TSCH_SIM, Samples.TREE, 0, 0))
                .containsExactly(
                        "tsch-sim cannot express a full parent's refusal; it acknowledges the packet and drops it");
        assertThat(warnings(Target.CONTIKI, Samples.TREE, 0, 0))
                .noneMatch(warning -> warning.matches(".*`(gateway|retries|payload|warmup)`.*"));
        assertThat(String.join("\n", warnings(Target.NS3, Samples.TREE, 0, 0)))
                .contains("`gateway`", "`retries`", "`payload`", "`warmup`");
        assertThat(warnings(Target.TSCH_SIM, Samples.TREE.replace("30 B", "200 B"), 0, 0))
                .contains("tsch-sim cannot express a payload of 200 bytes; a frame holds 116");
    }

    @Test
    void aScheduleThatAToolLacksBecomesTheColouring() {
        String msf = Samples.TREE.replace("schedule", "schedule msf");
        assertThat(warnings(Target.TSCH_SIM, msf, 0, 0))
                .contains("tsch-sim cannot express `schedule msf`; the export has the plain schedule");
        for (Target target : List.of(Target.NS3, Target.CONTIKI, Target.CSV)) {
            Export weighted = Exports.generate(
                    target, Samples.study(Samples.TREE.replace("schedule", "schedule weighted")), 0, 0);
            assertThat(weighted.warnings())
                    .anyMatch(warning -> warning.matches(".*`schedule weighted`.*plain schedule"));
            assertThat(weighted.files())
                    .isEqualTo(Exports.generate(target, Samples.study(Samples.TREE), 0, 0)
                            .files());
        }
    }

    @Test
    void tschSimHasOrchestraAndAnyFixedCells() {
        assertThat(warnings(Target.TSCH_SIM, Samples.ORCHESTRA, 0, 0)).isEmpty();
        String pinned = PLAIN.replace("a : Busy", "a : Busy slot 0, 2");
        assertThat(warnings(Target.TSCH_SIM, pinned, 0, 0)).isEmpty();
        assertThat(warnings(Target.NS3, pinned, 0, 0))
                .containsExactly("ns3 cannot express several slots for one node; each has its first");
    }

    @Test
    void routesThatAdaptAreLeftToRpl() {
        Study study = Samples.study(Samples.TREE.replace("radio {", "routing etx  radio {"));
        Export export = Exports.generate(Target.TSCH_SIM, study, 0, 0);
        assertThat(export.files().get("Tree-tsch-sim/config.json")).contains("\"ROUTING_ALGORITHM\": \"RPL\"");
        assertThat(export.warnings()).anyMatch(warning -> warning.endsWith("RPL with MRHOF finds the routes"));
        assertThat(Exports.generate(Target.CONTIKI, study, 0, 0).files().get("Tree-contiki/slotlease-conf.h"))
                .contains("RPL_OCP_MRHOF");
    }

    /** Fails when the language gains a kind of topology, or a setting for one, that the vocabulary does not list. */
    @Test
    void everyTopologyReachesEveryTarget() {
        Study plain = Samples.study(PLAIN);
        Map<Setting, Value> everything = new EnumMap<>(Setting.class);
        Section.TOPOLOGY.settings().forEach(setting -> everything.put(setting, new Value.Amount(7)));
        for (String kind : Section.TOPOLOGY.kindNames()) {
            Point other = new Point(
                    List.of(), Map.of(), Map.of(Section.TOPOLOGY, new Block(Section.TOPOLOGY, kind, everything)));
            Study study = new Study("Both", List.of(), List.of(plain.points().get(0), other), List.of());
            assertThat(Vocabulary.SIMULATION.omissions(new ExportedRun(study, 0, 0), true))
                    .isEmpty();
        }
    }

    @Test
    void aTopologyHasNoTrafficOrTiming() {
        assertThat(warnings(Target.K7, PLAIN, 0, 0))
                .containsExactly(
                        "k7 cannot express `traffic poisson`, `buffer` in `class Busy`",
                        "k7 cannot express `slot` in `schedule colouring`",
                        "k7 cannot express classes and slots");
        assertThat(Exports.generate(Target.GRAPHML, Samples.awkwardChain(), 0, 0)
                        .warnings())
                .anyMatch(warning -> warning.contains("control characters in names"));
    }

    @Test
    void aPositionThatIsLeftOutIsNamed() {
        assertThat(warnings(Target.NS3, PLAIN.replace("node a : Busy", "node a : Busy at (1 m, 2 m)"), 0, 0))
                .containsExactly("ns3 cannot express the positions of only some nodes; it has none");
    }

    @Test
    void theLimitsOfTschAreNamed() {
        String demanding = PLAIN.replace("buffer 1", "buffer 200").replace("10 ms", "1 ms");
        assertThat(warnings(Target.CONTIKI, PLAIN, 0, 0))
                .containsExactly(
                        "contiki cannot express `traffic poisson` in `class Busy`",
                        "contiki cannot express which device is which node without a table of addresses;"
                                + " `node_id` must count from 1");
        assertThat(warnings(Target.CONTIKI, demanding, 0, 0))
                .contains(
                        "contiki cannot express a slot of 1000 us; the timeslot is 10000 us",
                        "contiki cannot express each node's own `buffer`; every node queues 127 packets",
                        "contiki cannot express 200 packets in one slot; TSCH sends one, as `packets 1` does");
        assertThat(warnings(Target.TSCH_SIM, demanding, 0, 0))
                .containsExactly("tsch-sim cannot express 200 packets in one slot; a slot carries 64");
    }

    @Test
    void aRunThatDoesNotExistIsRefused() {
        Study study = Samples.study(LEASING);
        assertThatThrownBy(() -> Exports.generate(Target.DOT, study, 2, 0))
                .isInstanceOf(InputException.class)
                .hasMessage("scenario Leasing: error: there is no sweep point 2; they count from 0 to 1");
        assertThatThrownBy(() -> Exports.generate(Target.DOT, study, 0, -1)).hasMessageContaining("no replication -1");
    }
}
