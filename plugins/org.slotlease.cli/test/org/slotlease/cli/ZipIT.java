package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.cli.Unpacked.Ended;

@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Unpacked.into(folder).home();
    }

    @Test
    void runsThePapersExampleThroughALink() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("slotlease"), home.resolve("bin/slotlease"));
        Ended run = Unpacked.run(
                folder,
                link.toString(),
                "run",
                home.resolve("examples/paper.tdma").toString());
        assertThat(run.exitCode()).as(run.output()).isZero();
        assertThat(run.output()).containsPattern("Expectations met: (\\d+) of \\1");
        assertThat(folder.resolve("results/Paper/report.html")).isNotEmptyFile();
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Ended run = Unpacked.run(home, "env", "JAVA_HOME=" + folder, "bin/slotlease", "--version");
        assertThat(run.exitCode()).isEqualTo(ExitCode.OTHER_FAILURE);
        assertThat(run.output()).contains("Java 17 or newer is needed");
    }

    @Test
    void bashCompletesCommandsAndTargets() throws Exception {
        assertThat(complete("slotlease gen")).isEqualTo("generate");
        assertThat(complete("slotlease generate --target tsch")).isEqualTo("tsch-sim");
    }

    /** The command interpreter of Windows misses labels in a file with bare line feeds. */
    @Test
    void theWindowsScriptHasWindowsLineEnds() throws Exception {
        assertThat(Files.readString(home.resolve("bin/slotlease.cmd")))
                .contains("lib\\slotlease.jar")
                .doesNotContainPattern("[^\r]\n");
    }

    private static String complete(String line) throws Exception {
        String script = """
                . completion/slotlease.bash
                compopt() { :; } # Bash has it only at a prompt.
                COMP_LINE=$1 COMP_WORDS=($1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                _complete_slotlease
                echo "${COMPREPLY[@]}"
                """;
        return Unpacked.run(home, "bash", "-c", script, "bash", line).output().strip();
    }
}
