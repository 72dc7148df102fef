package org.slotlease.dsl.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** These tools are not in CI. Run a changed export in its tool, as docs/exports.md says, before pinning it. */
class PinnedExportsTest {
    private static final Path BUNDLE = Path.of(System.getProperty("checkout"), "plugins/org.slotlease.dsl");

    @ParameterizedTest
    @EnumSource(names = {"TSCH_SIM", "OMNETPP", "CONTIKI"})
    void theExportIsTheOneThatRanInTheTool(Target target) throws IOException {
        Export export = Exports.generate(target, Samples.awkwardChain(), 0, 0);
        Samples.save(export, BUNDLE.resolve("target/exports"));
        Path pinned = BUNDLE.resolve("test/pinned-exports");
        assertThat(pinned.resolve("Chain-" + target.id()).toFile().list())
                .hasSameSizeAs(export.files().keySet());
        export.files()
                .forEach((path, text) -> assertThat(pinned.resolve(path))
                        .as("the new one is in target/exports")
                        .usingCharset(StandardCharsets.UTF_8)
                        .hasContent(text));
    }
}
