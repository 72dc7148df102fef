package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slotlease.cli.Invocation.rows;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;

/** The everyday commands, as a user's script sees them. */
class RunTest extends StudyFixture {
    @Test
    void theThreadCountChangesNoByte() throws IOException {
        run(STUDY, "one", "--threads", 1).exits(ExitCode.FINE);
        run(STUDY, "many", "--threads", 7).exits(ExitCode.FINE);
        assertThat(results("many"))
                .isEqualTo(results("one"))
                .containsKeys("summary.csv", "runs.csv", "nodes.csv", "report.html");
    }

    @Test
    void theGeneratedFileRunsLikeItsSource() throws IOException {
        runGenerated(STUDY, "json");
        assertThat(results("json")).isEqualTo(fresh(STUDY));
    }

    @Test
    void theSeedOptionIsTheSeedSetting() throws IOException {
        run(STUDY, "option", "--seed", 9).exits(ExitCode.FINE);
        assertThat(results("option"))
                .isEqualTo(fresh(STUDY.replace("replications 5", "replications 5  seed 9")))
                .isNotEqualTo(fresh(STUDY));
    }

    @Test
    void theTablesHaveTheirColumnsAndAgree() throws IOException {
        Map<String, String> files = fresh(STUDY);
        run(STUDY, "out");
        assertThat(files.get("summary.csv")).startsWith("point,alpha,metric,mean,ci_low,ci_high,n,unreliable\n");
        assertThat(files.get("runs.csv"))
                .startsWith("point,alpha,replication,variant,nodes,links,colours,max_degree,"
                        + "collisions,leases,control_messages,fingerprint");
        assertThat(files.get("nodes.csv"))
                .startsWith("point,alpha,replication,variant,node,class,colour,rate,"
                        + "generated,sent,dropped,queued,mean_wait,sleep,borrowed_slots,energy");

        List<Map<String, String>> nodes = rows(folder.resolve("out/S/nodes.csv")).stream()
                .filter(row -> row.get("point").equals("1"))
                .toList();
        Function<Map<String, String>, String> identity = row -> row.get("replication") + "/" + row.get("node");
        Set<String> borrowers = nodes.stream()
                .filter(row -> !row.get("leases").equals("0"))
                .map(identity)
                .collect(Collectors.toSet());
        Map<String, Double> dropped = nodes.stream()
                .filter(row -> borrowers.contains(identity.apply(row)))
                .collect(Collectors.groupingBy(
                        row -> row.get("variant"),
                        Collectors.summingDouble(row -> Double.parseDouble(row.get("dropped")))));
        assertThat(ResultReader.read(folder.resolve("out/S"))
                        .estimate(1, "borrowers.loss_cut")
                        .mean())
                .isCloseTo(1 - dropped.get("leasing") / dropped.get("plain"), within(1e-12));
    }

    /**
     * In a frame of 2 ms, a sends all 10 packets a second. Of b's 1,000 a second its one place saves 500, so Jain's
     * index is 1.5^2 / (2 * 1.25). Each radio draws 1 W in every state, and the battery holds 3 * 3600 J.
     */
    @Test
    void theEngineersFiguresOfAWorkedCase() throws IOException {
        run("""
                class A { traffic periodic 10 /s } class B { traffic periodic 1000 /s  buffer 1 }
                scenario S { topology line { spacing 1 m  nodes 1 A, 1 B } run { duration 100 s }
                  radio { transmit 1 W  receive 1 W  idle 1 W  battery 1 Ah } }
                """, "out").exits(ExitCode.FINE);
        Results results = ResultReader.read(folder.resolve("out/S"));
        Map<String, Double> expected = Map.of(
                "network.fairness",
                0.9,
                "network.throughput",
                510.0,
                "network.utilisation",
                0.51,
                "network.delivery",
                510.0 / 1010,
                "network.energy_per_packet",
                2.0 / 510,
                "network.battery_life",
                10_800.0);
        expected.forEach((metric, value) ->
                assertThat(results.estimate(0, metric).mean()).as(metric).isCloseTo(value, withinPercentage(0.2)));
        assertThat(results.estimate(0, "network.loss_cut").isDefined()).isFalse();
    }

    @Test
    void theReportNeedsNothingFromOutsideAndKeepsNamesAsText() throws IOException {
        Files.writeString(folder.resolve("n.csv"), "name,x,y\n<script>,0,0\n=1+1,1,0\n");
        run(
                        "class A { traffic poisson 1 /s  lends  borrows } scenario S { topology file "
                                + "\"n.csv\" { range 2 m  default A } lending fixed { lease 1 s } }",
                        "out")
                .exits(ExitCode.FINE);
        String report = results("out").get("report.html");
        assertThat(report)
                .contains("&lt;script&gt;", " packet loss")
                .doesNotContain("<script", "src=", "href=", "could not be drawn");
        assertThat(rows(folder.resolve("out/S/nodes.csv")))
                .extracting(row -> row.get("node"))
                .contains("<script>", "'=1+1");
    }

    @Test
    void exitCodesTellWhatWentWrong() throws IOException {
        assertThat(run(STUDY.replace("collisions == 0", "network.leases == 0"), "out")
                        .exits(ExitCode.EXPECTATION_FAILED)
                        .out())
                .contains("s.tdma:7: FAILED: expect network.leases == 0 at alpha 0.5");
        Map<String, String> earlier = results("out");
        assertThat(run(STUDY.replace("150 m", "150 s"), "out")
                        .exits(ExitCode.BAD_INPUT)
                        .err())
                .contains("s.tdma:4:51: error:");
        assertThat(run("", "out").exits(ExitCode.BAD_INPUT).err())
                .contains("s.tdma:1:1: error: the file has no scenario");
        assertThat(run(STUDY, "out", "--scenario", "T")
                        .exits(ExitCode.BAD_INPUT)
                        .err())
                .contains("use S");
        run(STUDY, "out", "--threads", 0).exits(ExitCode.BAD_INPUT);
        run(STUDY, "s.tdma/below").exits(ExitCode.OTHER_FAILURE);
        Invocation.of("run", folder.resolve("none.tdma")).exits(ExitCode.BAD_INPUT);
        Invocation.of().exits(ExitCode.BAD_INPUT);
        assertThat(results("out")).isEqualTo(earlier);
    }

    @Test
    void listCountsWithoutRunning() throws IOException {
        assertThat(Invocation.of("list", file(STUDY)).exits(ExitCode.FINE).out().lines())
                .containsExactly(
                        "S: 2 points, 10 runs", "  0: alpha 0.5 (5 replications)", "  1: alpha 1 (5 replications)");
    }

    @Test
    void formatKeepsEncodingAndLineEndsAndLeavesBrokenFilesAlone() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.tdma"), "\uFEFFclass A{\r\nlends// \u00E9\r\n}", StandardCharsets.UTF_16LE);
        Invocation.of("format", "--check", file).exits(ExitCode.EXPECTATION_FAILED);
        Invocation.of("format", file).exits(ExitCode.FINE);
        assertThat(Files.readString(file, StandardCharsets.UTF_16LE))
                .isEqualTo("\uFEFFclass A {\r\n  lends // \u00E9\r\n}\r\n");
        Invocation.of("format", file("class A{")).exits(ExitCode.BAD_INPUT);
        assertThat(folder.resolve("s.tdma")).hasContent("class A{");
    }
}
