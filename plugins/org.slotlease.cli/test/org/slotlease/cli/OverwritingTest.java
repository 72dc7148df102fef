package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotlease.export.Target;

/** No command overwrites an input or a file that it did not write, and each replaces its own. */
class OverwritingTest extends StudyFixture {
    private static final String FIRST_JSON = "releng/stored-formats/sim-1/Swept.sim.json";
    private static final String NODES = "name,x,y\na,0,0\nb,1,0\n";
    private static final String FROM_FILE = """
            class Busy { traffic poisson 1 /s }
            scenario S { topology file "S.nodes.csv" { range 2 m  default Busy }  run { duration 1 s } }
            """;

    private Invocation generate(String text, Target target) throws IOException {
        return Invocation.of("generate", file(text), "--target", target.id(), "--out", folder);
    }

    private static List<Path> written(Invocation generated) {
        return generated.exits(ExitCode.FINE).out().lines().map(Path::of).toList();
    }

    private static void assertRefused(Invocation invocation, String cause) {
        assertThat(invocation.exits(ExitCode.BAD_INPUT).err()).contains(cause, "would be overwritten");
    }

    @Test
    void generateSparesADataFileEvenIfItWroteIt() throws IOException {
        written(generate(STUDY, Target.CSV));
        String nodes = Files.readString(folder.resolve("S.nodes.csv"));
        Files.delete(folder.resolve("S.links.csv"));
        Files.writeString(
                folder.resolve("base.tdma"),
                "class Quiet { traffic poisson 1 /s }\n" + FROM_FILE.replace("scenario S", "scenario Base"));
        assertRefused(
                generate("import \"base.tdma\" scenario S extends Base { }", Target.CSV),
                "S.nodes.csv: error: this file is an input");
        assertThat(folder.resolve("S.nodes.csv")).hasContent(nodes);
        assertThat(folder.resolve("S.links.csv")).doesNotExist();
    }

    @ParameterizedTest
    @EnumSource(Target.class)
    void generateReplacesItsOwnFilesUntilTheyAreEdited(Target target) throws IOException {
        written(generate(STUDY, target));
        for (Path file : written(generate(STUDY.replace("12 Busy", "13 Busy"), target))) {
            byte[] own = Files.readAllBytes(file);
            byte[] edited = Files.readAllBytes(Files.writeString(file, "mine\n", StandardOpenOption.APPEND));
            assertRefused(generate(STUDY, target), file.toString());
            assertThat(file).hasBinaryContent(edited);
            Files.write(file, own);
        }
    }

    /** The first release kept no receipts. Its tables look like anyone's, so they must be unchanged. */
    @ParameterizedTest
    @EnumSource(Target.class)
    void generateKnowsItsFilesWithoutReceipts(Target target) throws IOException {
        List<Path> files = written(generate(STUDY, target));
        forgetReceipts();
        for (Path file : files) {
            if (file.endsWith("S.sim.json")) {
                Files.write(file, Files.readAllBytes(Invocation.CHECKOUT.resolve(FIRST_JSON)));
            } else if (file.endsWith("S.k7.gz")) {
                // It came after the receipts.
                Files.delete(file);
            }
        }
        written(generate(target == Target.CSV ? STUDY : STUDY.replace("12 Busy", "13 Busy"), target));
        forgetReceipts();
        Files.writeString(files.get(0), "name,class,slot,x,y\nmine,Busy,0,0,0\n");
        assertRefused(generate(STUDY, target), files.get(0).toString());
    }

    private void forgetReceipts() throws IOException {
        Files.move(
                folder.resolve(".slotlease-generated"),
                Files.createTempDirectory(folder, "gone").resolve("receipts"));
    }

    @Test
    void generateSparesTheJsonThatItReads() throws IOException {
        Path json = written(generate(STUDY, Target.SIM)).get(0);
        assertRefused(Invocation.of("generate", json, "--target", "sim", "--out", folder), "is an input");
    }

    @Test
    void junitAndTraceSpareOtherFilesUnderAnyName() throws IOException {
        Path data = Files.writeString(folder.resolve("S.nodes.csv"), NODES);
        Path mine = Files.writeString(folder.resolve("mine.tdma"), STUDY);
        String others = "<testsuites><testsuite name=\"pytest\"><testcase name=\"a\"/></testsuite></testsuites>";
        Path report = Files.writeString(folder.resolve("other.xml"), others);
        for (Path name : List.of(
                file(FROM_FILE),
                data,
                mine,
                report,
                Files.createSymbolicLink(folder.resolve("soft"), mine),
                Files.createLink(folder.resolve("hard"), data),
                folder.resolve("absent/../mine.tdma"))) {
            assertRefused(run(FROM_FILE, "out", "--junit", name), name.toString());
            assertRefused(Invocation.of("trace", file(FROM_FILE), "--out", name), name.toString());
        }
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(mine).hasContent(STUDY);
        assertThat(data).hasContent(NODES);
        assertThat(report).hasContent(others);
    }

    @Test
    void junitSparesTheResultsOfItsOwnRun() throws IOException {
        assertRefused(run(STUDY, "out", "--junit", folder.resolve("out/S/summary.csv")), "summary.csv");
        assertThat(results("out")).isEqualTo(fresh(STUDY));
    }

    @Test
    void junitAndTraceReplaceTheirOwnAndAnEmptyFile() throws IOException {
        Path report = Files.createFile(folder.resolve("report"));
        Path trace = Files.createFile(folder.resolve("trace"));
        for (String text : List.of(STUDY, STUDY.replace("expect collisions == 0", ""), STUDY)) {
            run(text, "out", "--junit", report).exits(ExitCode.FINE);
            Invocation.of("trace", file(text), "--length", "50ms", "--out", trace)
                    .exits(ExitCode.FINE);
        }
        assertThat(report).content().contains("expect collisions == 0");
        assertThat(trace).content().startsWith("event,");
    }

    @Test
    void tuneAndVerifySpareOtherFiles() throws IOException {
        Path page = Files.writeString(folder.resolve("S-tuning.html"), "mine");
        assertRefused(Invocation.of("tune", file(STUDY), "--out", folder), page.toString());
        assertThat(page).hasContent("mine");

        Object[] verify = {
            "verify", Invocation.CHECKOUT.resolve("examples/chain.tdma"), "--scenario", "Printed", "--out", folder
        };
        Invocation.of(verify).exits(ExitCode.EXPECTATION_FAILED);
        Invocation.of(verify).exits(ExitCode.EXPECTATION_FAILED);
        Path trace = Files.writeString(folder.resolve("Printed-collision.trace.csv"), "mine");
        assertRefused(Invocation.of(verify), trace.toString());
        assertThat(trace).hasContent("mine");
    }

    @Test
    void runSparesAnInputInTheResultFolder() throws IOException {
        run(STUDY, "out");
        Path json = folder.resolve("out/S/scenario.sim.json");
        String kept = Files.readString(json) + "\n\n";
        Files.writeString(json, kept);
        Invocation.of("run", json, "--out", folder.resolve("out")).exits(ExitCode.FINE);
        assertRefused(Invocation.of("run", json, "--out", folder.resolve("out"), "--seed", 2), "is an input");
        assertThat(Files.readString(json)).isEqualTo(kept);

        Path data = Files.writeString(folder.resolve("out/S/nodes.csv"), NODES);
        assertRefused(run(FROM_FILE.replace("S.nodes", "out/S/nodes"), "out"), "is an input");
        assertThat(data).hasContent(NODES);
    }

    @Test
    void formatSparesBytesThatItCannotRead() throws IOException {
        byte[] mixed = "\u00EF\u00BB\u00BFclass A{lends} // caf\u00E9".getBytes(StandardCharsets.ISO_8859_1);
        Path file = Files.write(folder.resolve("a.tdma"), mixed);
        assertThat(Invocation.of("format", file).exits(ExitCode.BAD_INPUT).err())
                .contains("not UTF-8");
        assertThat(file).hasBinaryContent(mixed);
    }
}
