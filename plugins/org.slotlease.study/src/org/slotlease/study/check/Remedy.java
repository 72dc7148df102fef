package org.slotlease.study.check;

import java.util.Collection;
import java.util.List;
import org.slotlease.study.text.Words;

/** The way out of a diagnostic, as data. An editor turns it into an edit at the diagnostic's place. */
public record Remedy(Kind kind, String text) {
    /** What to do, and what the text is. */
    public enum Kind {
        /** The text takes the place of what is underlined. */
        REPLACE,
        /** The text is a word that follows what is underlined. */
        APPEND,
        DELETE,
        REMOVE_STATEMENT,
        /** The text is a new value for the statement that is underlined. */
        SET_VALUE,
        /** The text is the keyword of a setting that the block or class lacks. */
        ADD_SETTING,
        /** The text is its name. */
        DECLARE_CLASS,
        ADD_TOPOLOGY,
        MAKE_ABSTRACT,
        CLOSE_BLOCK;

        public Remedy with(String text) {
            return new Remedy(this, text);
        }

        public List<Remedy> withEach(Collection<String> texts) {
            return texts.stream().map(this::with).toList();
        }

        /** For a kind that needs no text. */
        public Remedy alone() {
            return with("");
        }
    }

    /** Goes with the message of {@link Words#suggest}. */
    public static List<Remedy> respellings(String wrong, Collection<String> choices) {
        return Kind.REPLACE.withEach(Words.likely(wrong, choices));
    }

    /** As the data of an Xtext issue. */
    public static String[] toData(List<Remedy> remedies) {
        return remedies.stream().map(remedy -> remedy.kind + ":" + remedy.text).toArray(String[]::new);
    }

    public static Remedy ofData(String data) {
        String[] parts = data.split(":", 2);
        return Kind.valueOf(parts[0]).with(parts[1]);
    }
}
