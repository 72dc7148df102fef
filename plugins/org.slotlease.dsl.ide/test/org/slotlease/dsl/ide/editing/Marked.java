package org.slotlease.dsl.ide.editing;

import java.nio.file.Path;
import org.slotlease.dsl.source.SourceFile;

/** A text with a | where the cursor is. */
record Marked(SourceFile source, int cursor) {
    static final String CLASSES = """
            class Busy { traffic poisson 75 /s  buffer 5  borrows }
            class Quiet { traffic poisson 30 /min  buffer 5  lends }
            """;

    static Marked of(String text) {
        return new Marked(parse(text.replace("|", "")), text.indexOf('|'));
    }

    static SourceFile parse(String text) {
        return new SourceFile(Path.of("test.tdma"), text);
    }
}
