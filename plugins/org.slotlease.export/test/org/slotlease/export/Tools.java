package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Runs the programs that read our exports. */
final class Tools {
    private Tools() {}

    /** Skips the test on a machine without the tool. In CI its absence is a failure. */
    static void require(String tool, String probe) throws InterruptedException {
        boolean present;
        try {
            present = new ProcessBuilder("sh", "-c", "(" + probe + ") >/dev/null 2>&1")
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException noShell) {
            present = false;
        }
        assumeTrue(present || System.getenv("CI") != null, tool + " is not installed");
        assertThat(present).as(tool + " is installed").isTrue();
    }

    /** What a command prints. It must succeed. */
    static String run(Path folder, String command) throws IOException, InterruptedException {
        Path output = Files.createTempFile(folder, "output", ".txt");
        Process process = new ProcessBuilder("sh", "-c", "exec " + command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as(command + " ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String printed = Files.readString(output);
        assertThat(process.exitValue()).as("%s%n%s", command, printed).isZero();
        return printed;
    }
}
