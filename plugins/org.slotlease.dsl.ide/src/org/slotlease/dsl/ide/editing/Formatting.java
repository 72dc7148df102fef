package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;

/** The formatter's work as small edits, so that an editor keeps its cursor, folds and markers. */
public final class Formatting {
    private Formatting() {}

    /** Empty if the text does not parse. */
    public static Optional<List<Edit>> of(SourceFile source) {
        return source.formatted().map(formatted -> between(source.text(), formatted));
    }

    /** Both texts have the same tokens. Only the gaps differ, and the spaces at the end of a comment. */
    private static List<Edit> between(String text, String formatted) {
        List<Lexeme> before = Lexeme.all(text);
        List<Lexeme> after = Lexeme.all(formatted);
        List<Edit> edits = new ArrayList<>();
        int oldEnd = 0;
        int newEnd = 0;
        for (int index = 0; index <= before.size(); index++) {
            boolean last = index == before.size();
            Span gap =
                    new Span(oldEnd, (last ? text.length() : before.get(index).offset()) - oldEnd);
            String wanted = formatted.substring(
                    newEnd, last ? formatted.length() : after.get(index).offset());
            if (!gap.in(text).equals(wanted)) {
                edits.add(new Edit(gap, wanted));
            }
            if (!last) {
                oldEnd = gap.end() + after.get(index).text().length();
                newEnd = after.get(index).end();
            }
        }
        return edits;
    }
}
