package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** The command line in a process of its own, for what depends on Java's options or on the system. */
final class Launch {
    private final ProcessBuilder builder = new ProcessBuilder();
    private final List<String> options = new ArrayList<>(
            List.of("-XX:+UseParallelGC", "-XX:MaxNewSize=64m", "-XX:MinSurvivorRatio=8", "-XX:FreqInlineSize=150"));
    private Path javaHome = Path.of(System.getProperty("java.home"));
    private String classPath = System.getProperty("java.class.path");

    Launch java(Path home) {
        javaHome = home;
        return this;
    }

    Launch option(String option) {
        options.add(option);
        return this;
    }

    Launch variable(String name, Object value) {
        builder.environment().put(name, value.toString());
        return this;
    }

    Launch classesFirst(Path folder) {
        classPath = folder + File.pathSeparator + classPath;
        return this;
    }

    Launch in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    Launch printingTo(File file) {
        builder.redirectOutput(file);
        return this;
    }

    Invocation of(Object... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(javaHome.resolve("bin/java").toString(), "-cp", classPath));
        command.addAll(options);
        command.add(Main.class.getName());
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Path err = Files.createTempFile("slotlease", ".txt");
        Process process = builder.command(command).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
            return new Invocation(process.exitValue(), out, Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(err);
        }
    }
}
