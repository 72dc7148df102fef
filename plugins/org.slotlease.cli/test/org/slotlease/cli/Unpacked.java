package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** The zip, unpacked outside the checkout into a folder with a space in its name. */
record Unpacked(Path home) {
    record Ended(int exitCode, String output) {}

    static Unpacked into(Path folder) throws IOException, InterruptedException {
        Path zip = Path.of(System.getProperty("zip"));
        Path tools = Files.createDirectory(folder.resolve("my tools"));
        assertThat(run(tools, "unzip", "-q", zip.toString()).exitCode()).isZero();
        return new Unpacked(tools.resolve(zip.getFileName().toString().replace(".zip", "")));
    }

    static Ended run(Path folder, String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("slotlease", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as(command[0] + " ends")
                    .isTrue();
            return new Ended(process.exitValue(), Files.readString(output));
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }
}
