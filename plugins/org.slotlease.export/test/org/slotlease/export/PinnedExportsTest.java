package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotlease.study.plan.Study;

/** These tools are not in CI. Run a changed export in its tool, as docs/exports.md says, before pinning it. */
class PinnedExportsTest {
    private static final Path BUNDLE = Path.of(System.getProperty("checkout"), "plugins/org.slotlease.export");
    private static final Path PINNED = BUNDLE.resolve("test/pinned-exports");

    @ParameterizedTest
    @EnumSource(names = {"TSCH_SIM", "OMNETPP", "CONTIKI"})
    void theExportIsTheOneThatRanInTheTool(Target target) throws IOException {
        assertPinned(target, Samples.awkwardChain());
    }

    @ParameterizedTest
    @EnumSource(names = {"TSCH_SIM", "CONTIKI"})
    void soIsThatOfANetworkWithAGateway(Target target) throws IOException {
        assertPinned(target, Samples.study(Samples.TREE));
    }

    @Test
    void soIsThatOfOrchestra() throws IOException {
        assertPinned(Target.TSCH_SIM, Samples.study(Samples.ORCHESTRA));
    }

    @Test
    void soIsTheSimulationOfBroadcastForCooja() throws IOException {
        assertCoojaPinned(Samples.awkwardChain());
    }

    @Test
    void soIsThatOfCollection() throws IOException {
        assertCoojaPinned(Samples.study(Samples.TREE));
    }

    /** Its schedule is that of the export to Contiki-NG. */
    private static void assertCoojaPinned(Study study) throws IOException {
        Export export = Exports.generate(Target.COOJA, study, 0, 0);
        Samples.save(export, BUNDLE.resolve("target/exports"));
        for (String name : List.of("node.c", "project-conf.h", study.name() + ".csc")) {
            String path = study.name() + "-cooja/" + name;
            assertPinned(path, export.files().get(path));
        }
    }

    private static void assertPinned(Target target, Study study) throws IOException {
        Export export = Exports.generate(target, study, 0, 0);
        Samples.save(export, BUNDLE.resolve("target/exports"));
        assertThat(PINNED.resolve(study.name() + "-" + target.id()).toFile().list())
                .hasSameSizeAs(export.files().keySet());
        export.files().forEach(PinnedExportsTest::assertPinned);
    }

    private static void assertPinned(String path, String text) {
        assertThat(PINNED.resolve(path))
                .as("the new one is in target/exports")
                .usingCharset(StandardCharsets.UTF_8)
                .hasContent(text);
    }
}
