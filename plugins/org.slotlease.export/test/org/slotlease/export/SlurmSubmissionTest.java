package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs submit.sh against stand-ins for Slurm's commands. releng/scripts/test-slurm runs it on the real ones. */
class SlurmSubmissionTest {
    /** Counts each task of an array as a job, and refuses in the words of Slurm 22.05. */
    private static final String SBATCH = """
            tasks=1
            for option; do
              case $option in
                --array=1-*) tasks=${option#*1-} ;;
                --partition=none) echo "sbatch: error: invalid partition specified: none" >&2; exit 1 ;;
              esac
            done
            if [ $(($(cat queued) + tasks)) -gt "$LIMIT" ]; then
              echo "sbatch: error: QOSMaxSubmitJobPerUserLimit" >&2
              exit 1
            fi
            echo $(($(cat queued) + tasks)) >queued
            echo "submit $tasks" >>calls
            echo "$tasks;cluster"
            """;

    @TempDir
    Path folder;

    private Path job;

    @BeforeEach
    void generateTwoThousandRuns() throws Exception {
        Tools.require("a shell", "true");
        String study = Samples.FIELD.replace("replications 3", "replications 1000");
        Samples.save(Exports.generate(Target.SLURM, Samples.study(study), 0, 0), folder);
        job = folder.resolve("Field-slurm");
        Files.writeString(job.resolve("queued"), "0");
        Files.writeString(job.resolve("calls"), "");
        command("slotlease", "");
        command("sbatch", SBATCH);
        command("scancel", "echo 0 >queued; echo \"cancel $1\" >>calls");
        command("scontrol", "if [ $1 = show ]; then echo 'MaxArraySize = 1001'; else echo \"$*\" >>calls; fi");
    }

    @Test
    void aLargeStudyFitsALimitOfOneHundredJobs() throws Exception {
        assertThat(submit("LIMIT=100", "")).startsWith("64 shards").endsWith("exit 0\n");
        assertThat(calls()).containsExactly("submit 64", "submit 1", "release 64");
    }

    @Test
    void aLowerLimitHalvesTheArrayUntilTheMergeFitsToo() throws Exception {
        assertThat(submit("LIMIT=16", "")).contains("trying 32", "trying 16", "trying 8", "8 shards in job");
        assertThat(calls()).containsExactly("submit 16", "cancel 16", "submit 8", "submit 1", "release 8");
    }

    @Test
    void moreShardsCanBeAskedFor() throws Exception {
        submit("LIMIT=5000 SHARDS=2000", "--hold");
        assertThat(calls()).containsExactly("submit 1000", "submit 1");
    }

    @Test
    void anotherRefusalIsShownAndNotTriedAgain() throws Exception {
        assertThat(submit("LIMIT=100", "--partition=none"))
                .isEqualTo("sbatch: error: invalid partition specified: none\nexit 1\n");
    }

    @Test
    void whereNotEvenOneShardFitsNothingIsLeftQueued() throws Exception {
        assertThat(submit("LIMIT=1", "")).endsWith("QOSMaxSubmitJobPerUserLimit\nexit 1\n");
        assertThat(calls()).containsExactly("submit 1", "cancel 1");
    }

    private void command(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script);
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private String submit(String variables, String options) throws Exception {
        return Tools.run(
                folder,
                "env PATH=\"$PWD:$PATH\" " + variables + " sh -c 'sh Field-slurm/submit.sh " + options
                        + "; echo exit $?'");
    }

    private List<String> calls() throws IOException {
        return Files.readAllLines(job.resolve("calls"));
    }
}
