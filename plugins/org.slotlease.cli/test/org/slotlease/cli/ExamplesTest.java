package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.results.ResultReader;

/** Every example is a test. */
class ExamplesTest {
    @TempDir
    private Path out;

    static Stream<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Invocation.CHECKOUT.resolve("examples"))) {
            return files.filter(file -> file.toString().endsWith(".tdma")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void isFormattedAndSurvivesLosingItsLayout(Path example) throws IOException {
        String text = Files.readString(example);
        String squeezed = text.replaceAll("(?m)^ +", "").replaceAll("(?m)^([^/\n]*?) \\{ +", "$1{");
        SourceFile mangled = new SourceFile(example, squeezed);
        assertThat(mangled.formatted()).hasValue(text);
        assertThat(mangled.studies()).isEqualTo(SourceFile.read(example).studies());
    }

    /** A warning must be true: the run then shows what it predicted. */
    @ParameterizedTest
    @MethodSource("examples")
    void meetsItsExpectationsWithoutFalseWarnings(Path example) {
        SourceFile source = SourceFile.read(example);
        assertThat(source.diagnostics())
                .extracting(Diagnostic::code)
                .isSubsetOf("lender-loss", "assumes-poisson", "overflow");
        if (source.studies().isEmpty()) {
            return;
        }
        Invocation.of("run", example, "--out", out).exits(ExitCode.FINE);
        List<Double> measured = source.studies().stream()
                .map(study -> ResultReader.read(out.resolve(study.name())))
                .flatMap(results -> results.metrics().stream()
                        .map(metrics -> 100 * metrics.get("lenders.loss").mean()))
                .toList();
        for (Diagnostic warning : source.diagnostics()) {
            Matcher figure = Pattern.compile("will lose about ([\\d.]+) %").matcher(warning.message());
            if (figure.find()) {
                assertThat(measured)
                        .anySatisfy(loss ->
                                assertThat(loss).isCloseTo(Double.parseDouble(figure.group(1)), withinPercentage(15)));
            }
            if (warning.code().equals("overflow")) {
                Matcher overflow =
                        Pattern.compile("(\\w+) nodes .*lose about ([\\d.]+) %").matcher(warning.message());
                assertThat(overflow.find()).isTrue();
                assertThat(100
                                * ResultReader.read(out.resolve(
                                                source.studies().get(0).name()))
                                        .estimate(0, overflow.group(1) + ".plain_loss")
                                        .mean())
                        .isCloseTo(Double.parseDouble(overflow.group(2)), withinPercentage(15));
            }
        }
    }

    @Test
    void theVersionIsTheBuilds() throws IOException {
        String version =
                Invocation.of("--version").exits(ExitCode.FINE).out().strip().replace("SlotLease ", "");
        assertThat(Files.readString(Invocation.CHECKOUT.resolve("pom.xml")))
                .containsPattern("parent</artifactId>\\s*<version>" + version + "(-SNAPSHOT)?<");
        assertThat(Files.readAllLines(Invocation.CHECKOUT.resolve("CITATION.cff")))
                .contains("version: " + version);
    }
}
