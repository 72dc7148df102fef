package org.slotlease.dsl.ide.editing;

import java.util.List;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;

/** An edit that mends a diagnostic. */
public record Fix(String title, Edit edit) {
    /** The likeliest first. */
    public static List<Fix> of(SourceFile source, Diagnostic diagnostic) {
        return new Fixes(source, diagnostic).find();
    }
}
