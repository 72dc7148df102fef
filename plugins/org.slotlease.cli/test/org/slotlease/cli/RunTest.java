package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.slotlease.cli.Invocation.contentOf;
import static org.slotlease.cli.Invocation.rows;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.engine.advice.CustomPolicies;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceReader;

/** The commands that run a study, as a user's script sees them. */
class RunTest {
    private static final String STUDY = """
            class Busy { traffic poisson 250 /s  borrows }
            class Quiet { traffic poisson 1 /s  lends }
            scenario S {
              topology random { area 500 m x 500 m  range 150 m  nodes 12 Busy, 12 Quiet }
              lending paper { alpha sweep(0.5, 1) }
              run { duration 5 s  replications 5 }
              expect collisions == 0
            }
            """;

    @TempDir
    private Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("s.tdma"), text);
    }

    private Invocation run(String text, String out, Object... options) throws IOException {
        return Invocation.of(
                Stream.concat(Stream.of("run", file(text), "--out", folder.resolve(out)), Arrays.stream(options))
                        .toArray());
    }

    private Map<String, String> results(String out) throws IOException {
        return contentOf(folder.resolve(out).resolve("S"));
    }

    private Map<String, String> fresh(String text) throws IOException {
        String out = Files.createTempDirectory(folder, "fresh").getFileName().toString();
        run(text, out).exits(ExitCode.FINE);
        return results(out);
    }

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
        Invocation.of("generate", file(STUDY), "--target", "sim", "--out", folder)
                .exits(ExitCode.FINE);
        Invocation.of("run", folder.resolve("S.sim.json"), "--out", folder.resolve("json"))
                .exits(ExitCode.FINE);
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
        assertThat(files.get("summary.csv")).startsWith("point,alpha,metric,mean,ci_low,ci_high,n\n");
        assertThat(files.get("runs.csv"))
                .startsWith(
                        "point,alpha,replication,variant,nodes,links,colours,max_degree,collisions,leases,control_messages,fingerprint");
        assertThat(files.get("nodes.csv"))
                .startsWith(
                        "point,alpha,replication,variant,node,class,colour,rate,generated,sent,dropped,queued,mean_wait,sleep,borrowed_slots,energy");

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

    @Test
    void aGrownStudyRunsOnlyWhatIsNew() throws IOException {
        String grown = STUDY.replace("replications 5", "replications 7").replace("sweep(0.5, 1)", "sweep(0.2, 0.5, 1)");
        run(STUDY, "out");
        assertThat(run(grown, "out").exits(ExitCode.FINE).err()).contains("10 runs reused");
        assertThat(results("out")).isEqualTo(fresh(grown));
    }

    @Test
    void aChangedSettingOrInputFileIsNeverMixedWithOldRuns() throws IOException {
        String recorded = STUDY.replace("poisson 1 /s", "file \"t.csv\"");
        Files.writeString(folder.resolve("t.csv"), "1.5\n");
        run(recorded, "out");
        Files.writeString(folder.resolve("t.csv"), "1.5\n2.5\n");
        assertThat(run(recorded, "out").err()).doesNotContain("reused");
        assertThat(run(recorded.replace("250 /s", "251 /s"), "out").err()).doesNotContain("reused");
        assertThat(folder.resolve("out/.S.runs").toFile().list()).hasSize(3);
    }

    @Test
    void aDamagedStoredRunIsRunAgain() throws IOException {
        run(STUDY, "out");
        try (Stream<Path> stored = Files.walk(folder.resolve("out/.S.runs"))) {
            for (Path file : stored.filter(each -> each.endsWith("2.gz")).toList()) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2] ^= 1;
                Files.write(file, bytes);
            }
        }
        assertThat(run(STUDY, "out").exits(ExitCode.FINE).err()).contains("8 runs reused");
        assertThat(results("out")).isEqualTo(fresh(STUDY));
    }

    @Test
    void aKilledRunLeavesEarlierResultsAndResumes() throws IOException, InterruptedException {
        String longer = STUDY.replace("duration 5 s  replications 5", "duration 60 s  replications 40");
        Map<String, String> earlier = fresh(STUDY);
        run(STUDY, "out");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "run",
                        file(longer).toString(),
                        "--out",
                        folder.resolve("out").toString(),
                        "--threads",
                        "1")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        while (process.isAlive() && !hasStored("7.gz")) {
            Thread.sleep(5);
        }
        assertThat(process.destroyForcibly().waitFor()).isNotZero();

        assertThat(results("out")).isEqualTo(earlier);
        assertThat(run(longer, "out").exits(ExitCode.FINE).err()).contains("runs reused");
        assertThat(results("out")).isEqualTo(fresh(longer));
    }

    private boolean hasStored(String name) {
        return Arrays.stream(folder.resolve("out/.S.runs").toFile().listFiles())
                .anyMatch(key -> Files.exists(key.toPath().resolve(name)));
    }

    @Test
    void precisionStopsAtTheFirstCountThatMeetsIt() throws IOException {
        String precise = STUDY.replace("replications 5", "precision 8 %  metric Busy.wait  cap 90");
        run(precise, "one", "--threads", 1).exits(ExitCode.FINE);
        run(precise, "many", "--threads", 5).exits(ExitCode.FINE);
        assertThat(results("many")).isEqualTo(results("one"));
        Estimate wait = ResultReader.read(folder.resolve("one/S")).estimate(0, "Busy.wait");
        assertThat(wait.replications()).isBetween(6, 89);
        assertThat(wait.high() / wait.mean()).isLessThanOrEqualTo(1.08);

        assertThat(run(precise.replace("cap 90", "cap " + (wait.replications() - 1)), "capped")
                        .out())
                .contains("Busy.wait at alpha 0.5 is not within 8 %");
    }

    @Test
    void mergedShardsEqualOneMachinesResults() throws IOException {
        run(STUDY, "here", "--shard", "1/3").exits(ExitCode.FINE);
        run(STUDY, "there", "--shard", "2/3", "--seed", 5).exits(ExitCode.FINE);
        run(STUDY, "there", "--shard", "3/3").exits(ExitCode.FINE);
        Object[] merge = {"merge", file(STUDY), "--out", folder.resolve("here"), "--from", folder.resolve("there")};
        assertThat(Invocation.of(merge).exits(ExitCode.BAD_INPUT).err())
                .contains("missing: shard 2/3", "another scenario, seed or release: shard 2/3 in");

        run(STUDY, "there", "--shard", "2/3").exits(ExitCode.FINE);
        Invocation.of(merge).exits(ExitCode.FINE);
        assertThat(results("here")).isEqualTo(fresh(STUDY));
        run(STUDY, "out", "--shard", "4/3").exits(ExitCode.BAD_INPUT);
    }

    /** The job itself runs on a real Slurm in releng/scripts/test-slurm. */
    @Test
    void aSlurmJobStaysWithinTheArrayLimit() throws IOException {
        Invocation.of(
                        "generate",
                        file(STUDY.replace("replications 5", "replications 5000")),
                        "--target",
                        "slurm",
                        "--out",
                        folder)
                .exits(ExitCode.FINE);
        assertThat(contentOf(folder.resolve("S-slurm")))
                .containsOnlyKeys("S.sim.json", "submit.sh", "shard.sbatch", "merge.sbatch");
        assertThat(Files.readString(folder.resolve("S-slurm/submit.sh"))).contains("${SHARDS:-1000}");
        Invocation.of(
                        "generate",
                        file(STUDY.replace("replications 5", "precision 1 %")),
                        "--target",
                        "slurm",
                        "--out",
                        folder)
                .exits(ExitCode.BAD_INPUT);
    }

    /** Longer leases help the borrowers, so the bound on the lenders' wait is what holds the lease down. */
    @Test
    void tuneFindsSettingsThatPassWhenPasted() throws IOException {
        String bounded = STUDY.replace("paper { alpha sweep(0.5, 1) }", "fixed { lease 100 s }")
                .replace("collisions == 0", "lenders.wait < 100 ms  expect lenders.loss < 1 %")
                .replace("duration 5 s", "duration 30 s");
        run(bounded, "out").exits(ExitCode.EXPECTATION_FAILED);
        String printed = Invocation.of("tune", file(bounded), "--out", folder)
                .exits(ExitCode.FINE)
                .out();
        // A sleep of T in a cycle of T + 1 s makes a mean wait of T^2 / 2 (T + 1 s), which is 100 ms at T = 0.56 s.
        assertThat(printed).contains("on a fresh seed").containsPattern("\nlending fixed \\{ lease [3-5]\\d0 ms }");
        run(bounded.replace("lending fixed { lease 100 s }", printed), "out").exits(ExitCode.FINE);
        assertThat(Files.readString(folder.resolve("S-tuning.html"))).contains("<svg");

        Invocation.of("tune", file(bounded.replace("< 100 ms", "< 1 us")), "--out", folder)
                .exits(ExitCode.EXPECTATION_FAILED);
    }

    @Test
    void verifyFindsThePrintedCollisionAndWritesItsTrace() {
        Path chain = Invocation.CHECKOUT.resolve("examples/chain.tdma");
        assertThat(Invocation.of("verify", chain, "--scenario", "Locked", "--frames", 6)
                        .exits(ExitCode.FINE)
                        .out())
                .containsPattern("no collision in [\\d,]+ states");
        assertThat(Invocation.of("verify", chain, "--scenario", "Printed", "--out", folder)
                        .exits(ExitCode.EXPECTATION_FAILED)
                        .out())
                .contains("x and y collide at m");
        Trace trace = TraceReader.read(folder.resolve("Printed-collision.trace.csv"));
        assertThat(trace.events())
                .filteredOn(event -> event.type() == Event.Type.COLLISION)
                .singleElement()
                .matches(event -> trace.nodes().get(event.node()).name().equals("m"));
        Invocation.of("verify", chain, "--scenario", "Locked", "--without", "locks", "--out", folder)
                .exits(ExitCode.EXPECTATION_FAILED);
        Invocation.of("verify", Invocation.CHECKOUT.resolve("examples/paper.tdma"))
                .exits(ExitCode.BAD_INPUT);
    }

    @Test
    void theExamplePolicyCompilesAndKeepsItsPromise() throws IOException {
        Path example = Invocation.CHECKOUT.resolve("examples/policy");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        int status = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-Xlint:all,-path,-classfile",
                        "-Werror",
                        "-d",
                        classes.toString(),
                        example.resolve("src/example/CautiousPolicy.java").toString());
        assertThat(status).isZero();
        assertThat(Invocation.of("check", example.resolve("cautious.tdma"))
                        .exits(ExitCode.BAD_INPUT)
                        .err())
                .contains("no policy \"cautious\"");
        System.setProperty(CustomPolicies.VARIABLE, classes + File.pathSeparator + example.resolve("src"));
        try {
            Invocation.of("run", example.resolve("cautious.tdma"), "--out", folder)
                    .exits(ExitCode.FINE);
        } finally {
            System.clearProperty(CustomPolicies.VARIABLE);
        }
    }
}
