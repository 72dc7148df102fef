package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.trace.TraceReader;
import org.slotlease.study.trace.TraceWriter;

/** Opens whatever lies in releng/stored-formats, so that no sample can be forgotten. */
class StoredFormatsTest {
    private static final Path STORED = Invocation.CHECKOUT.resolve("releng/stored-formats");

    @TempDir
    Path out;

    static List<Path> samples() throws IOException {
        try (Stream<Path> samples = Files.walk(STORED, 2)) {
            return samples.map(STORED::relativize)
                    .filter(sample -> sample.getNameCount() == 2)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void opensWhole(Path sample) throws IOException {
        Path file = STORED.resolve(sample);
        String[] formatAndVersion = sample.getName(0).toString().split("-");
        Path sources = STORED.resolve("tdma-" + formatAndVersion[1]);
        switch (formatAndVersion[0]) {
            case "tdma" -> checkSourceOrItsData(file);
            case "sim" ->
                assertThat(studiesIn(sources)).contains(SimJson.read(file).study());
            case "results" -> checkResults(file, sources);
            case "trace" -> assertThat(file).hasBinaryContent(TraceWriter.toBytes(TraceReader.read(file)));
            default -> fail("nothing opens " + sample);
        }
    }

    /** What a data file holds is part of its study, and so is compared with the stored .sim.json. */
    private static void checkSourceOrItsData(Path file) throws IOException {
        if (file.toString().endsWith(".tdma")) {
            Invocation.of("check", file).exits(ExitCode.FINE);
        } else {
            assertThat(sourcesIn(file.getParent()))
                    .anySatisfy(source -> assertThat(source).content().contains("file \"" + file.getFileName() + '"'));
        }
    }

    private void checkResults(Path folder, Path sources) throws IOException {
        Results results = ResultReader.read(folder);
        assertThat(studiesIn(sources)).contains(results.study());
        assertThat(Invocation.rows(folder.resolve("summary.csv")))
                .allSatisfy(row -> assertThat(results.metrics().get(Integer.parseInt(row.get("point"))))
                        .containsKey(row.get("metric")));

        // A script that reads the stored tables finds the same rows and columns in today's.
        Invocation.of("run", folder.resolve("scenario.sim.json"), "--out", out).exits(ExitCode.FINE);
        Path today = out.resolve(results.study().name());
        for (String name : Invocation.contentOf(folder).keySet()) {
            assertThat(today.resolve(name)).exists();
            if (name.endsWith(".csv")) {
                List<Map<String, String>> stored = Invocation.rows(folder.resolve(name));
                List<Map<String, String>> rows = Invocation.rows(today.resolve(name));
                assertThat(rows).as(name).hasSizeGreaterThanOrEqualTo(stored.size());
                assertThat(rows.get(0).keySet())
                        .as(name)
                        .containsAll(stored.get(0).keySet());
            }
        }
    }

    private static List<Study> studiesIn(Path folder) throws IOException {
        return sourcesIn(folder).stream()
                .flatMap(source -> SourceFile.read(source).studies().stream())
                .toList();
    }

    private static List<Path> sourcesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tdma")).toList();
        }
    }
}
