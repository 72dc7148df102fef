package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.cli.Unpacked.Ended;

/** The Maven project in examples/ci, as it comes in the zip. */
@DisabledOnOs(OS.WINDOWS)
class UserBuildIT {
    private Path project;

    @BeforeEach
    void unpack(@TempDir Path folder) throws Exception {
        project = Unpacked.into(folder).home().resolve("examples/ci");
    }

    @Test
    void passesAndForgetsARemovedScenario() throws Exception {
        Path removed = project.resolve("target/studies/Removed.sim.json");
        Files.createDirectories(removed.getParent());
        Files.writeString(removed, "{}");
        Ended build = verify();
        assertThat(build.exitCode()).as(build.output()).isZero();
        assertThat(report("Today")).contains("tests=\"2\"", "failures=\"0\"");
        assertThat(report("WithLeasing")).contains("tests=\"3\"", "failures=\"0\"");
    }

    @Test
    void failsOnABrokenPromiseAfterRunningEveryScenario() throws Exception {
        edit("plant.tdma", "expect network.loss < 2 %", "expect network.loss < 0.001 %");
        Ended build = verify();
        assertThat(build.exitCode()).isNotZero();
        assertThat(build.output()).contains("FAILED: expect network.loss", "Only 0 of 2 scenarios");
        assertThat(report("Today")).contains("failures=\"1\"");
        assertThat(report("WithLeasing")).contains("failures=\"1\"");
    }

    @Test
    void failsOnAMistakeBeforeRunningAnything() throws Exception {
        edit("plant.tdma", "slot 10 ms", "slot 10 km");
        Ended build = verify();
        assertThat(build.exitCode()).isNotZero();
        assertThat(build.output()).containsPattern("km.*plant.tdma line : 10");
        assertThat(project.resolve("target/results")).doesNotExist();
    }

    private void edit(String name, String from, String to) throws Exception {
        Path file = project.resolve("src/main/tdma").resolve(name);
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private String report(String scenario) throws Exception {
        return Files.readString(project.resolve("target/surefire-reports/TEST-" + scenario + ".xml"));
    }

    private Ended verify() throws Exception {
        return Unpacked.run(
                project,
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("maven.repository"),
                "verify");
    }
}
