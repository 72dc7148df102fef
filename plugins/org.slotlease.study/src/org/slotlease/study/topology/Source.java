package org.slotlease.study.topology;

import java.nio.file.Path;
import org.slotlease.study.text.InputException;

/** A file's text, with every line ending in a line feed alone. */
record Source(Path file, String text) {
    private static final int LONGEST_QUOTE = 40;

    InputException error(int line, String cause) {
        return new InputException(file + ":" + line, cause);
    }

    int lineAt(int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** The file's own words, made fit for a one-line message. */
    static String quote(String words) {
        String shown = words.length() > LONGEST_QUOTE ? words.substring(0, LONGEST_QUOTE) + "..." : words;
        return "'" + shown.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Also takes off the no-break and zero-width spaces that come along with pasted text. */
    static String trim(String words) {
        int start = 0;
        int end = words.length();
        while (start < end && isSpace(words.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(words.charAt(end - 1))) {
            end--;
        }
        return words.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
