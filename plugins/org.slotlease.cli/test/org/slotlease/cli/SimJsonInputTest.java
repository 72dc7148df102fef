package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;

/** Commands and views make the same of a .tdma file as of the .sim.json that is generated from it. */
class SimJsonInputTest extends StudyFixture {
    private static final String CHAIN = """
            class Busy { traffic poisson 90..110 /s  buffer 3  borrows }
            class Quiet { traffic poisson 20 /min  lends }
            scenario S {
              topology explicit {
                node a : Quiet slot 0  node x : Busy slot 1  node m : Busy slot 2
                node y : Busy slot 3  node b : Quiet slot 0
                link a -- x -- m -- y -- b
              }
              schedule { slot 2.5 ms }
              lending fixed { lease 0.7 s  handshake printed }
              run { duration 4 s  replications 2 }
              expect network.loss < 20 %
            }
            """;

    private Path source;
    private Path generated;

    @BeforeEach
    void generate() throws IOException {
        source = file(CHAIN);
        generated = folder.resolve("S.sim.json");
        Invocation.of("generate", source, "--target", "sim", "--out", folder).exits(ExitCode.FINE);
    }

    @ParameterizedTest
    @CsvSource({
        "run --seed 7 --out OUT, 0, S/nodes.csv",
        "trace --seed 7 --replication 1 --out OUT/trace.csv, 0, trace.csv",
        "tune --seed 7 --out OUT, 0, S-tuning.html",
        "capacity --out OUT, 0, S-capacity.csv",
        "verify --out OUT, 1, S-collision.trace.csv",
        "generate --target dot --out OUT, 0, S.dot"
    })
    void aCommandPrintsAndWritesTheSame(String command, int exitCode, String written) throws IOException {
        Map<String, String> fromSource = outputOf(command, source, exitCode);
        assertThat(fromSource.get(written)).isNotBlank();
        assertThat(outputOf(command, generated, exitCode)).isEqualTo(fromSource);
    }

    @ParameterizedTest
    @ValueSource(strings = {"run", "trace", "tune", "capacity", "verify", "list"})
    void aCommandRefusesABadValueInASimJson(String command) throws IOException {
        Files.writeString(generated, Files.readString(generated).replace("\"lease\": 0.7", "\"lease\": -1"));
        assertThat(Invocation.of(command, generated).exits(ExitCode.BAD_INPUT).err())
                .contains("S.sim.json", "lending.lease");
    }

    @Test
    void theViewsGetWhatARunGets() {
        Study run = SimJson.read(generated).study();
        assertThat(Scenarios.runnableIn(source, OpenFiles.NONE)).containsExactly(run);
        assertThat(Scenarios.runnableIn(generated, OpenFiles.NONE)).containsExactly(run);
        assertThat(Scenarios.changedAt(SourceFile.read(source), 0, Optional.empty()))
                .contains(run);
        assertThat(Scenarios.changedAt(SourceFile.read(source), 0, Optional.of(run)))
                .isEmpty();
    }

    /** The builder may, since all that it does with a scenario is to generate its .sim.json. */
    @Test
    void noCommandOrViewTakesAScenarioStraightFromTheModel() throws IOException {
        Pattern shortcut = Pattern.compile("(?s)new Resolution\\(|SourceFile::studies|SourceFile\\b.*\\.studies\\(\\)");
        assertThat(ProductSource.all())
                .filteredOn(each -> each.bundle().matches("cli|ui.*")
                        && shortcut.matcher(each.text()).find())
                .extracting(ProductSource::name)
                .containsExactly("ScenarioBuilder");
    }

    /** What is printed, and each file but the hidden notes and stored runs. */
    private Map<String, String> outputOf(String command, Path input, int exitCode) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        Invocation call = Invocation.of(Stream.concat(
                                Stream.of(command.split(" ")).map(word -> word.replace("OUT", out.toString())),
                                Stream.of(input))
                        .toArray())
                .exits(exitCode);
        // A .sim.json knows the name of its source, but not the folder.
        String printed = call.out().replace(out.toString(), "OUT").replace(folder + "/s.tdma", "s.tdma");
        Map<String, String> output = new TreeMap<>(Map.of("printed", printed));
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = out.relativize(file).toString().replace('\\', '/');
                if (!name.startsWith(".")) {
                    output.put(name, Files.readString(file));
                }
            }
        }
        return output;
    }
}
