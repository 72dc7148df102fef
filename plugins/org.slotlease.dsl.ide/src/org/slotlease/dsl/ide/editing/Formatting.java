package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import org.slotlease.dsl.source.SourceFile;

/** The formatter's work as small edits, so that an editor keeps its cursor, folds and markers. */
public final class Formatting {
    private Formatting() {}

    /** Empty if the text does not parse. */
    public static Optional<List<Edit>> of(SourceFile source) {
        return source.formatting()
                .map(changes -> changes.stream()
                        .map(change -> new Edit(
                                new TextSpan(change.getOffset(), change.getLength()), change.getReplacementText()))
                        .toList());
    }
}
