package org.slotlease.benchmarks;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Figures of whole processes, started as a user would. */
final class Processes {
    private static final Path SCRATCH = Workloads.CHECKOUT.resolve("releng/benchmarks/target/scratch");
    private static final String SLOTLEASE =
            Workloads.CHECKOUT.resolve("slotlease").toString();

    private Processes() {}

    /** Seconds from start to exit. */
    private static double time(Map<String, String> environment, Object... command) {
        ProcessBuilder builder = new ProcessBuilder(
                        Arrays.stream(command).map(String::valueOf).toList())
                .redirectErrorStream(true)
                .redirectOutput(SCRATCH.resolve("output").toFile());
        builder.environment().putAll(environment);
        return Workloads.seconds(() -> {
            try {
                if (builder.start().waitFor() != 0) {
                    throw new IOException(
                            builder.command() + " failed: " + Files.readString(SCRATCH.resolve("output")));
                }
            } catch (IOException | InterruptedException failure) {
                throw new IllegalStateException(failure);
            }
        });
    }

    /** Stored runs would be reused, so each measurement starts from nothing. */
    private static void clear() throws IOException {
        if (Files.exists(SCRATCH)) {
            MoreFiles.deleteRecursively(SCRATCH, RecursiveDeleteOption.ALLOW_INSECURE);
        }
        Files.createDirectories(SCRATCH);
    }

    static double run(String scenario, int threads, Map<String, String> environment) throws IOException {
        clear();
        return time(
                environment,
                SLOTLEASE,
                "run",
                Workloads.FILE,
                "--scenario",
                scenario,
                "--threads",
                threads,
                "--out",
                SCRATCH);
    }

    /** The most that survived any full collection, in MiB. A small heap makes them frequent. */
    static int liveHeap(String scenario) throws IOException {
        Path log = SCRATCH.resolve("gc.log");
        run(scenario, 1, Map.of("JAVA_TOOL_OPTIONS", "-Xmx32m \"-Xlog:gc:file=" + log + "\""));
        return Pattern.compile("Pause Full.*->(\\d+)M")
                .matcher(Files.readString(log))
                .results()
                .mapToInt(after -> Integer.parseInt(after.group(1)))
                .max()
                .orElseThrow();
    }

    /** The median of seven. */
    static double check() throws IOException {
        clear();
        return DoubleStream.generate(
                        () -> time(Map.of(), SLOTLEASE, "check", Workloads.CHECKOUT.resolve("examples/paper.tdma")))
                .limit(7)
                .sorted()
                .toArray()[3];
    }

    /** The generated program's seconds for each simulated one. */
    static double ns3() throws IOException {
        clear();
        time(
                Map.of(),
                SLOTLEASE,
                "generate",
                Workloads.FILE,
                "--scenario",
                "ForNs3",
                "--target",
                "ns3",
                "--out",
                SCRATCH);
        Path program = SCRATCH.resolve("program");
        try (Stream<Path> files = Files.walk(SCRATCH)) {
            Path source = files.filter(file -> file.toString().endsWith(".cc"))
                    .findFirst()
                    .orElseThrow();
            time(
                    Map.of(),
                    "g++",
                    "-O2",
                    "-std=c++17",
                    source,
                    "-o",
                    program,
                    "-lns3-spectrum",
                    "-lns3-propagation",
                    "-lns3-mobility",
                    "-lns3-antenna",
                    "-lns3-network",
                    "-lns3-core");
        }
        return time(Map.of(), program) / Workloads.setup("ForNs3").duration();
    }
}
