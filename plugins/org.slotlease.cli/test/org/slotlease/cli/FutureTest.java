package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;

/** The examples of the paper's five open questions, in short. Their own expect lines hold the full runs' figures. */
class FutureTest {
    private static final Path FOLDER = Invocation.CHECKOUT.resolve("examples/future");

    @TempDir
    private Path out;

    @ParameterizedTest
    @ValueSource(strings = {"failures", "movement", "density", "interference", "learning"})
    void isValidAndDeclaresAChart(String name) {
        SourceFile source = SourceFile.read(FOLDER.resolve(name + ".tdma"));
        assertThat(source.diagnostics()).noneMatch(Diagnostic::isError);
        assertThat(source.studies().get(0).charts()).isNotEmpty();
    }

    @Test
    void walkersGetTheirPacketsThrough() throws IOException {
        String text = Files.readString(FOLDER.resolve("movement.tdma"))
                .replace("\"../", "\"" + FOLDER + "/../")
                .replaceFirst("speed sweep\\(.*\\)", "speed sweep(1)")
                .replaceFirst("lending sweep\\(.*\\)", "lending sweep(adaptive)")
                .replaceFirst("replications 3", "replications 1");
        Invocation run = Invocation.of(
                "run", Files.writeString(out.resolve("movement.tdma"), text), "--scenario", "WalkA", "--out", out);
        assertThat(run.exits(ExitCode.FINE).out()).contains("network.repair_time", "Expectations met: 1 of 1");
    }
}
