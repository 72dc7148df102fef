package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

/** The options that serve other programs: generate, run --junit and check --format json. */
class OutputsForToolsTest {
    private static final String STUDY = """
            class Busy { traffic poisson 50 /s  buffer 9 }
            scenario Quiet {
              topology random { area 90 m x 90 m  range sweep(40 m, 50 m)  nodes 12 Busy }
              run { duration 1 s  replications 2 }
            }
            scenario Strict extends Quiet {
              expect collisions == 0
              expect network.wait < 1 us when range == 50 m
            }
            """;

    @TempDir
    Path folder;

    private Path study;
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @BeforeEach
    void writeStudy() throws IOException {
        study = Files.writeString(folder.resolve("a & b.tdma"), STUDY);
    }

    private int slotlease(Object... arguments) {
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    }

    @Test
    void anExportHasTheSlotsOfTheRunWithTheSameNumbers() throws IOException {
        assertThat(slotlease("run", study, "--scenario", "Quiet", "--out", folder))
                .isZero();
        assertThat(slotlease("generate", study, "--target=csv", "--point=1", "--replication=1", "--out", folder))
                .isZero();

        List<List<String>> run = cells(folder.resolve("Quiet/nodes.csv"));
        List<String> titles = run.get(0);
        List<String> colours = run.stream()
                .filter(row -> row.get(0).equals("1")
                        && row.get(titles.indexOf("replication")).equals("1"))
                .map(row -> row.get(titles.indexOf("colour")))
                .toList();
        assertThat(cells(folder.resolve("Quiet.nodes.csv")).stream().skip(1).map(row -> row.get(2)))
                .hasSize(12)
                .isEqualTo(colours);
        assertThat(err.toString()).contains("scenario Strict: warning: csv cannot express `expect` lines");
    }

    @Test
    void aBadChoiceWritesNothing() {
        Path exports = folder.resolve("exports");
        assertThat(slotlease("generate", study, "--target=ns-3", "--out", exports))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(slotlease("generate", study, "--target=dot", "--point=2", "--out", exports))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(slotlease("generate", study, "--target=sim", "--point=1", "--out", exports))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString())
                .contains("did you mean 'ns3'?", "there is no sweep point 2", "sim holds every point");
        assertThat(exports).doesNotExist();
    }

    @Test
    void theJunitReportHasATestForEachVerdict() throws Exception {
        Path report = folder.resolve("reports/junit.xml");
        assertThat(slotlease("run", study, "--out", folder, "--junit", report)).isEqualTo(ExitCode.EXPECTATION_FAILED);
        assertThat(select(report, "concat(/testsuites/@tests, ' ', /testsuites/@failures)"))
                .isEqualTo("4 1");
        assertThat(select(report, "//testsuite[@name='Quiet']/testcase/@name")).isEqualTo("runs to the end");
        assertThat(select(report, "//testsuite[@name='Strict']/@tests")).isEqualTo("3");
        assertThat(select(report, "//failure"))
                .startsWith("a & b.tdma:8: expect network.wait < 1 us at range 50 m, but network.wait is ");
    }

    @Test
    void theJunitReportHasTimesAndPathsFromTheWorkingFolder() throws Exception {
        Path report = folder.resolve("junit.xml");
        long start = System.nanoTime();
        slotlease("run", study, "--out", folder, "--junit", report);
        double seconds = (System.nanoTime() - start) / 1e9;

        double total = Double.parseDouble(select(report, "/testsuites/@time"));
        assertThat(total).isPositive().isLessThan(seconds);
        assertThat(select(report, "count(//testsuite[@time > 0])")).isEqualTo("2");
        assertThat(Double.parseDouble(select(report, "sum(//testsuite/@time)"))).isCloseTo(total, within(0.002));
        Path file = Path.of(select(report, "//testcase[failure]/@file"));
        assertThat(file).isRelative();
        assertThat(Files.isSameFile(file, study)).isTrue();
    }

    @Test
    void aJunitReportFromBeforeSuitesHadTimesIsReplaced() throws Exception {
        Path report = Files.writeString(folder.resolve("junit.xml"), """
                <?xml version="1.0" encoding="UTF-8"?><testsuites errors="0" failures="0" tests="1">
                    <testsuite errors="0" failures="0" name="Old" tests="1">
                        <testcase classname="Old" name="runs to the end" time="0"/>
                    </testsuite>
                </testsuites>
                """);
        assertThat(slotlease("run", study, "--scenario", "Quiet", "--out", folder, "--junit", report))
                .isZero();
        assertThat(select(report, "//testsuite/@name")).isEqualTo("Quiet");
    }

    @Test
    void addressesReachTheFirmwareAndNoOtherTarget() throws IOException {
        Path pair = Files.writeString(folder.resolve("pair.tdma"), """
                class Meter { traffic poisson 1 /s }
                scenario Pair { topology explicit { node a : Meter  node b : Meter  link a -- b } }
                """);
        Path table = Files.writeString(
                folder.resolve("motes.csv"), "name,address\na,0012.4b00.060d.b614\nb,0012.4b00.060d.b1e7\n");
        assertThat(slotlease("generate", pair, "--target=contiki", "--addresses", table, "--out", folder))
                .isZero();
        assertThat(folder.resolve("Pair-contiki/slotlease-schedule.c"))
                .content()
                .contains("0x0d, 0xb1, 0xe7");
        assertThat(slotlease("generate", pair, "--target=dot", "--addresses", table, "--out", folder))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).contains("dot has no use for addresses");
    }

    @Test
    void badInputLeavesNoEarlierVerdictsInTheReport() throws Exception {
        Path report = Files.writeString(folder.resolve("junit.xml"), "<testsuites tests='9'/>");
        Files.writeString(study, "scenario {");
        assertThat(slotlease("run", study, "--out", folder, "--junit", report)).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(select(report, "/testsuites/@tests")).isEqualTo("0");
    }

    @Test
    void checkPrintsOneJsonDocumentForAllFiles() throws IOException {
        Path wrong = Files.writeString(folder.resolve("wrong.tdma"), STUDY.replace("duration 1 s", "duration 1 mètre"));
        Path absent = folder.resolve("absent.tdma");
        assertThat(slotlease("check", "--format", "json", study, wrong, absent)).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(err.toString()).isEmpty();
        assertThat(out.toString()).isASCII();

        JsonArray all = JsonParser.parseString(out.toString()).getAsJsonObject().getAsJsonArray("diagnostics");
        assertThat(all).hasSize(2);
        assertThat(List.of("file", "severity", "code", "line"))
                .map(key -> all.get(0).getAsJsonObject().get(key).getAsString())
                .containsExactly(wrong.toString(), "error", "unit", "4");
        assertThat(List.of("file", "code", "message"))
                .map(key -> all.get(1).getAsJsonObject().get(key).getAsString())
                .containsExactly(absent.toString(), "input", "no such file or folder");
    }

    private static List<List<String>> cells(Path table) throws IOException {
        return Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
    }

    private static String select(Path xml, String path) throws Exception {
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(path, new InputSource(xml.toUri().toString()));
    }
}
