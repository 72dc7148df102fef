package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.slotlease.study.plan.Study;

/** These tools are not in CI. Run a changed export in its tool, as docs/exports.md says, before pinning it. */
class PinnedExportsTest {
    private static final Path BUNDLE = Path.of(System.getProperty("checkout"), "plugins/org.slotlease.export");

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

    private static void assertPinned(Target target, Study study) throws IOException {
        Export export = Exports.generate(target, study, 0, 0);
        Samples.save(export, BUNDLE.resolve("target/exports"));
        Path pinned = BUNDLE.resolve("test/pinned-exports");
        assertThat(pinned.resolve(study.name() + "-" + target.id()).toFile().list())
                .hasSameSizeAs(export.files().keySet());
        export.files()
                .forEach((path, text) -> assertThat(pinned.resolve(path))
                        .as("the new one is in target/exports")
                        .usingCharset(StandardCharsets.UTF_8)
                        .hasContent(text));
    }
}
