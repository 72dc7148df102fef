package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.slotlease.cli.Invocation.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.results.ResultReader;

/** Resuming, growing, precision and shards. */
class LongStudyTest extends StudyFixture {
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
    void aSlurmJobStaysWithinCommonSubmitLimits() throws IOException {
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
        assertThat(Files.readString(folder.resolve("S-slurm/submit.sh"))).contains("${SHARDS:-64}");
        Invocation.of(
                        "generate",
                        file(STUDY.replace("replications 5", "precision 1 %")),
                        "--target",
                        "slurm",
                        "--out",
                        folder)
                .exits(ExitCode.BAD_INPUT);
    }
}
