package org.slotlease.cli;

import static org.slotlease.cli.Invocation.contentOf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** A small study, and ways to run it into a temporary folder. */
abstract class StudyFixture {
    static final String STUDY = """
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
    Path folder;

    Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("s.tdma"), text);
    }

    Invocation run(String text, String out, Object... options) throws IOException {
        return Invocation.of(
                Stream.concat(Stream.of("run", file(text), "--out", folder.resolve(out)), Arrays.stream(options))
                        .toArray());
    }

    Map<String, String> results(String out) throws IOException {
        return contentOf(folder.resolve(out).resolve("S"));
    }

    Map<String, String> fresh(String text) throws IOException {
        String out = Files.createTempDirectory(folder, "fresh").getFileName().toString();
        run(text, out).exits(ExitCode.FINE);
        return results(out);
    }

    /** Runs the .sim.json that is generated from scenario S. */
    void runGenerated(String text, String out) throws IOException {
        Invocation.of("generate", file(text), "--target", "sim", "--out", folder)
                .exits(ExitCode.FINE);
        Invocation.of("run", folder.resolve("S.sim.json"), "--out", folder.resolve(out))
                .exits(ExitCode.FINE);
    }
}
