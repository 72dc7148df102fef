package org.slotlease.dsl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each line of diagnostics.txt is a text with the place to underline between « and », a code and a message's gist. */
class DiagnosticsTest {
    private static final String CLASSES =
            "class Busy { traffic poisson 75 /s  borrows }\nclass Quiet { traffic poisson 30 /min  lends "
                    + "}\nclass Sink { gateway }\n";
    private static final String FIELD = "topology random { area 1 km x 1 km  range 200 m  nodes 50 Busy, 50 Quiet }";

    @TempDir
    private Path folder;

    static Stream<Arguments> cases() throws IOException {
        return Files.readAllLines(Path.of("test/org/slotlease/dsl/source/diagnostics.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("# "))
                .map(line -> Arguments.of((Object[]) line.split(" \\| ")));
    }

    private SourceFile source(String text) {
        return new SourceFile(folder.resolve("main.tdma"), text);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aMistakeGetsOneLocatedDiagnostic(String marked, String code, String gist) throws IOException {
        Files.writeString(folder.resolve("nodes.csv"), "name,x,y\na,0,0\nb,1,0\n");
        Files.writeString(folder.resolve("blank.csv"), "name,x,y\na,0,0\nb,,0\n");
        Files.writeString(folder.resolve("times.csv"), "time,node\n1,ghost\n");
        Files.writeString(folder.resolve("log.csv"), "time,node\n1,a\n2,b\n90,b\n");
        Files.writeString(folder.resolve("weights.csv"), "source,target,weight\na,b,0.5\n");
        Files.writeString(folder.resolve("walk.csv"), "time,node,x,y\n0,a,0,0\n0,b,1,0\n9,a,3,0\n");
        String text = CLASSES + marked.replace("FIELD", FIELD);
        assertThat(source(text.replaceAll("[«»]", "")).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.message()).contains(gist);
                    assertThat(found.code()).isEqualTo(code);
                    assertThat(List.of(found.offset(), found.offset() + found.length() + 1))
                            .containsExactly(text.indexOf('«'), text.indexOf('»'));
                });
    }

    @Test
    void aDiagnosticShowsItsLineWithCarets() {
        SourceFile source = new SourceFile(Path.of("a.tdma"), "// Title\r\nclass A {\r\n\ttraffic poisson 5 ms\r\n}");
        assertThat(source.render(source.diagnostics().get(0)).lines())
                .containsExactly(
                        "a.tdma:3:20: error: traffic is a rate, and 'ms' is no unit for that; use /d, /h, "
                                + "/min or /s [unit]",
                        "  \ttraffic poisson 5 ms",
                        "  \t                  ^^");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \n", "// only a comment"})
    void anEmptyFileGetsAWarning(String text) {
        assertThat(source(text).diagnostics()).extracting(Diagnostic::code).containsExactly("no-scenario");
    }

    @Test
    void importsThatFormACycleAreReportedAtTheImport() throws IOException {
        Files.writeString(folder.resolve("other.tdma"), "import \"main.tdma\"");
        Path main = Files.writeString(folder.resolve("main.tdma"), "\nimport \"other.tdma\"");
        assertThat(SourceFile.read(main).diagnostics())
                .extracting(Diagnostic::code, Diagnostic::line)
                .containsExactly(Tuple.tuple("cycle", 2));
    }

    @Test
    void scenariosThatExtendEachOtherAreEachReported() {
        assertThat(source("scenario A extends B {} scenario B extends A {} scenario C extends A {}")
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("cycle", "cycle");
    }

    @Test
    void aChartsOptionWithoutAValueIsBlamedAndNotTheNext() {
        assertThat(source("scenario S { chart C {\n  log\n  title \"Loss\"\n} }")
                        .diagnostics())
                .extracting(Diagnostic::line, Diagnostic::message)
                .containsExactly(Tuple.tuple(2, "'log' stands alone; write log x, y"));
    }

    @Test
    void scenariosThatChartEachOtherAreEachReported() {
        String scenario = "scenario %s { " + FIELD + " chart C { show collisions  compare %s } }";
        assertThat(source(CLASSES + scenario.formatted("A", "B") + scenario.formatted("B", "A"))
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("cycle", "cycle");
    }

    @ParameterizedTest
    @ValueSource(strings = {"chart", "compare", "speed", "capture"})
    void laterKeywordsAreStillNames(String word) {
        String text = """
        class WORD { traffic poisson 1 /s }
        scenario WORD {
          topology explicit { node WORD : WORD  node b : WORD  link b -- WORD }
          run { precision 5 %  metric WORD.loss }
          expect WORD.loss < 1 %
          chart WORD { show WORD.loss }
        }
        abstract scenario Custom extends WORD {
          lending custom { policy sweep(WORD, other) }
          expect collisions == 0 when policy == WORD
        }
        abstract scenario Single { lending custom { policy WORD } }
        """;
        assertThat(source(text.replace("WORD", word)).diagnostics()).isEmpty();
    }

    @Test
    void anErrorTwoImportsAwayIsQuotedAtTheImport() throws IOException {
        Files.writeString(folder.resolve("far.tdma"), "\nclass A { buffer 0 }");
        Files.writeString(folder.resolve("near.tdma"), "import \"far.tdma\"");
        assertThat(source("import \"near.tdma\"").diagnostics())
                .singleElement()
                .satisfies(found -> assertThat(found.message()).startsWith("far.tdma:2:18: buffer must be from 1"));
    }

    /** Any text is either valid or gets a diagnostic that can be printed. */
    @ParameterizedTest
    @ValueSource(strings = {"tdma-1", "tdma-3"})
    void noMutilationOfAFileThrows(String version) throws IOException {
        Path file = Path.of(System.getProperty("checkout"), "releng/stored-formats", version, "all.tdma");
        List<String> tokens = List.of(Files.readString(file).split("(?<=\\s)|(?=[{}(),])"));
        Random random = new Random(1);
        int refused = 0;
        for (int attempt = 0; attempt < 600; attempt++) {
            List<String> changed = new ArrayList<>(tokens);
            changed.set(
                    random.nextInt(tokens.size()), attempt % 3 == 0 ? "" : tokens.get(random.nextInt(tokens.size())));
            SourceFile source = new SourceFile(
                    file,
                    String.join("", attempt % 10 == 0 ? changed.subList(0, random.nextInt(tokens.size())) : changed));
            source.diagnostics()
                    .forEach(found ->
                            assertThat(source.render(found)).doesNotContain("null", "mismatched", "viable", "RULE_"));
            if (source.hasErrors()) {
                refused++;
            } else {
                source.studies().forEach(SourceFile::generate);
            }
        }
        assertThat(refused).isBetween(300, 599);
    }
}
