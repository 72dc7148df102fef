package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TerminalTest {
    private static final String CLASSES = """
            class Sink { gateway }
            class Relay { forward 2 }
            class Meter { traffic periodic 10 ms  buffer 2 }
            """;

    @TempDir
    private Path folder;

    @AfterEach
    void forgetTheWidth() {
        System.clearProperty("slotlease.columns");
    }

    private Invocation run(String settings) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.tdma"),
                CLASSES + "scenario S { topology line { spacing 1 m  nodes 1 Sink, 1 Relay, 1 Meter } " + settings
                        + " }");
        return Invocation.of(
                "run", file.toString(), "--out", folder.resolve("out").toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {44, 80, 200})
    void tablesFitAndLoseNothing(int width) throws IOException {
        System.setProperty("slotlease.columns", String.valueOf(width));
        String out = run("links { loss sweep(10..60 step 10) % }  run { duration 2 s  replications 2 }")
                .out();
        List<String> table = out.lines().filter(line -> line.startsWith("  ")).toList();
        assertThat(table).allMatch(line -> line.length() <= width);
        assertThat(out)
                .contains(
                        "loss 10 %",
                        "loss 60 %", "network.loss_link", "network.energy", "Meter.latency", "Relay.energy");
        assertThat(out).doesNotContain("network.loss_failure", "Relay.loss");
        assertThat(table.stream()
                                .filter(line -> line.startsWith("  collisions"))
                                .count()
                        == 1)
                .isEqualTo(width == 200);
    }

    /** A frame of three slots of 1 ms carries all packets, so only the links lose any. */
    @Test
    void aLargeSweepShowsItsBestPointsFirst() throws IOException {
        String out = run("links { loss sweep(99, 98, 97, 96, 95, 94, 93, 92, 91, 90, 70, "
                        + "60, 50, 40, 30, 20, 0) % }  run { duration 20 s }")
                .out();
        assertThat(out)
                .containsSubsequence("loss 0 %", "loss 20 %", "loss 70 %", "the best 8 of 17 points")
                .doesNotContain("  loss 99 %");
    }

    @Test
    void aClassWithoutTrafficOnlyRelays() throws IOException {
        assertThat(run("run { duration 10 s }  expect network.loss == 0  expect "
                                + "network.throughput > 99 /s  expect Relay.throughput == 0 /s")
                        .out())
                .contains("Expectations met: 3 of 3");
    }

    @Test
    void aFileAloneSuggestsRun() {
        Invocation alone = Invocation.of("a.tdma");
        assertThat(alone.exitCode()).isEqualTo(2);
        assertThat(alone.err()).contains("did you mean 'slotlease run a.tdma'?");
    }

    @Test
    void listSaysHowEachFileIsRead() throws IOException {
        Files.writeString(folder.resolve("lab.csv"), "Ort,Ost,Nord\na,0,0\nb,10,0\n");
        Files.writeString(folder.resolve("log.csv"), "t,device,level\n500,a,3\n");
        Path file = Files.writeString(folder.resolve("a.tdma"), """
                class A { traffic file "log.csv" (units ms) }
                scenario S { topology file "lab.csv" (columns "name, x, y", units ft) { range 4 m  default A } }
                """);
        Invocation list = Invocation.of("list", file.toString());
        assertThat(list.err()).isEmpty();
        assertThat(list.out().replaceAll("\\s+", " "))
                .contains("lab.csv: a position table with 2 nodes; name from 'Ort', x from "
                        + "'Ost', y from 'Nord'; positions in ft, over 3.05 m x 0 m")
                .contains("log.csv: a traffic log of 1 packet at 1 node, the last at 500 ms; time "
                        + "from 't', node from 'device'; not read: 'level'; in ms");
    }
}
