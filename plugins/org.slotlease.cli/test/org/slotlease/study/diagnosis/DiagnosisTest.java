package org.slotlease.study.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.Unwatched;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.run.StudyRunner;
import org.slotlease.study.tables.LossTable;

class DiagnosisTest {
    /** Two sensors, a relay and a gateway. A frame of 100 ms gives each sensor 4 packets. */
    private static final String LINE = """
            class Sensor { traffic periodic 40 /s  buffer 8  forward 50 }
            class Relay { traffic periodic 0 /s  forward 3 }
            class Sink { gateway }
            scenario S {
              topology explicit {
                node far : Sensor  node near : Sensor  node hub : Relay  node sink : Sink
                link far -- near -- hub -- sink
              }
              schedule { frame 100 ms }
              links { loss 0 % }
              run { duration 100 s  replications 2 }
            }
            """;

    private static final String ROOMY = LINE.replace("forward 3", "forward 50");

    @TempDir
    Path folder;

    private static Study study(String text) {
        return new SourceFile(Path.of("test.tdma"), text).studies().get(0);
    }

    /** Whatever the places, they must add up to what the engine counted by origin. */
    private static List<List<String>> places(String text) {
        Diagnosis diagnosis = Diagnosis.of(study(text), 0, 0, share -> {});
        Network network = diagnosis.network();
        assertThat(diagnosis.packets())
                .isEqualTo(Simulation.run(network, network.setup().lending(), share -> {})
                        .total(NodeOutcome::dropped));
        return LossTable.of(diagnosis, 10).texts();
    }

    private static double lost(List<String> row) {
        return Double.parseDouble(row.get(1).replace(",", ""));
    }

    @Test
    void aFullRelayIsBlamedAndNotTheOrigins() {
        List<List<String>> places = places(LINE);
        assertThat(places).hasSize(1);
        assertThat(places.get(0)).contains("node hub", "full relay", "raise forward (3) in class Relay");
        // Of 8 packets a frame it takes 3.
        assertThat(lost(places.get(0))).isCloseTo(5000, within(20.0));
        assertThat(places(ROOMY)).isEmpty();
    }

    @Test
    void withRetriesTheLossUpstreamIsTracedToTheRelayThatRefused() {
        List<String> worst = places(LINE.replace("loss 0 %", "retries 3")).get(0);
        assertThat(worst).contains("node hub", "full relay, lost upstream");
        assertThat(lost(worst)).isCloseTo(5000, within(100.0));
    }

    @Test
    void aSlotThatCarriesTooLittleIsNotMendedWithBuffers() {
        assertThat(places(ROOMY.replace("100 ms", "100 ms  packets 6")).get(0))
                .contains("node near", "raise packets (6) in schedule: it gets 8 a frame");
    }

    @Test
    void linksLoseInProportionToWhatCrossesThem() {
        List<List<String>> places = places(ROOMY.replace("loss 0 %", "loss 20 %"));
        assertThat(places)
                .extracting(row -> row.get(0))
                .containsExactly("link near -> hub", "link hub -> sink", "link far -> near");
        assertThat(lost(places.get(0))).isCloseTo(0.2 * (4000 + 0.8 * 4000), within(140.0));
    }

    @Test
    void aRelayThatIsDownIsBlamedForItsChildren() {
        for (String links : List.of("loss 0 %", "retries 1")) {
            List<String> worst = places(ROOMY.replace("0 /s  forward", "0 /s  crash 10 s  downtime 50 s  forward")
                            .replace("loss 0 %", links))
                    .get(0);
            assertThat(worst).contains("node hub", "parent down");
        }
    }

    @Test
    void aLenderThatOverflowsInItsSleepNeedsShorterLeases() {
        assertThat(places("""
                        class Quiet { traffic periodic 2 /s  buffer 2  lends }
                        class Busy { traffic periodic 5 /s  borrows }
                        scenario S {
                          topology line { spacing 1 m  nodes 1 Quiet, 1 Busy }
                          lending fixed { lease 10 s }
                          run { duration 60 s }
                        }
                        """).get(0)).contains("node 0", "asleep on a lease", "shorten lease in lending");
    }

    @Test
    void theReportNamesThePlaceAtTheWorstPoint() throws IOException {
        StudyRunner.run(
                SourceFile.generate(study(LINE.replace("forward 3", "forward sweep(50, 3, 6)"))),
                folder.resolve("S"),
                1,
                new Unwatched());
        assertThat(Files.readString(folder.resolve("S/report.html")))
                .contains("Where packets were lost", "<td>node hub</td>", "raise forward (3) in class Relay");
    }

    @Test
    void aLongRunIsReplayedOnlyInPart() {
        Study study = study(LINE.replace("duration 100 s", "duration 1000 d"));
        Estimate some = new Estimate(0.5, 0.5, 0.5, 2);
        Results results = new Results(study, List.of(Map.of("network.loss", some, "collisions", some)));
        assertThat(Diagnosis.brief(results).orElseThrow().summary()).contains(" in its first ", "100 % full relay");
    }
}
