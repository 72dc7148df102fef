package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.util.CancelIndicator;
import org.slotlease.dsl.source.SourceFile;

/** The blocks and comments that span several lines. */
public final class Folding {
    private Folding() {}

    /** Each from the start of its first line to the end of its last, the outermost of a line only. */
    public static List<TextSpan> of(SourceFile source) {
        String text = source.text();
        Map<Integer, TextSpan> byLine = new TreeMap<>();
        for (FoldingRange range : SourceFile.service(DefaultFoldingRangeProvider.class)
                .getFoldingRanges(source.resource(), CancelIndicator.NullImpl)) {
            TextSpan first = TextSpan.lineAt(text, range.getOffset());
            TextSpan last = TextSpan.lineAt(text, Math.min(text.length(), range.getOffset() + range.getLength()));
            if (last.offset() > first.offset()) {
                byLine.merge(
                        first.offset(),
                        new TextSpan(first.offset(), last.end() - first.offset()),
                        (one, other) -> one.length() > other.length() ? one : other);
            }
        }
        return List.copyOf(byLine.values());
    }
}
