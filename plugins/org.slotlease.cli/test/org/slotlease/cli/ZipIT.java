package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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
    void theZipAndTheJarEachCarryEveryLicence() throws Exception {
        List<String> list = Files.readAllLines(home.resolve("licences/LIBRARIES.txt"));
        assertThat(list).anyMatch(line -> line.matches("org.jfree:jfreechart:.*, under LGPL.*"));
        List<String> files = Stream.concat(
                        Stream.of("LICENSE", "NOTICE", "licences/LIBRARIES.txt"),
                        list.stream().filter(line -> line.startsWith(" ")).map(line -> "licences/" + line.strip()))
                .toList();
        try (FileSystem jar = FileSystems.newFileSystem(home.resolve("lib/slotlease.jar"))) {
            for (String file : files) {
                assertThat(home.resolve(file))
                        .isNotEmptyFile()
                        .hasBinaryContent(Files.readAllBytes(jar.getPath("META-INF", file)));
            }
        }
    }

    @Test
    void jFreeChartComesFromAJarThatAUserCanReplace() throws Exception {
        assertThat(sourcesOfJFreeChart(home.resolve("lib"))).allMatch(line -> line.endsWith("/lib/jfreechart.jar"));
    }

    @Test
    void aJarThatWasCopiedAloneDrawsWithItsSpare() throws Exception {
        Path alone = Files.createDirectory(folder.resolve("on its own"));
        Files.copy(home.resolve("lib/slotlease.jar"), alone.resolve("slotlease.jar"));
        assertThat(sourcesOfJFreeChart(alone)).allMatch(line -> line.contains("spare-jfreechart"));
    }

    /** Runs an example with {@code java -jar}, and gives Java's log of the library's classes. */
    private static List<String> sourcesOfJFreeChart(Path lib) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String example = home.resolve("examples/chain.tdma").toString();
        Ended run = Unpacked.run(lib, java, "-Xlog:class+load:loaded.log", "-jar", "slotlease.jar", "run", example);
        assertThat(run.exitCode()).as(run.output()).isZero();
        assertThat(lib.resolve("results/Locked/report.html")).content().contains("packet loss</text");
        List<String> loaded = Files.readAllLines(lib.resolve("loaded.log")).stream()
                .filter(line -> line.contains("] org.jfree.") && !line.contains("$$Lambda"))
                .toList();
        assertThat(loaded).isNotEmpty();
        return loaded;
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
