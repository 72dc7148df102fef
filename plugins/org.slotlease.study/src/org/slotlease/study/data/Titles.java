package org.slotlease.study.data;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Takes a column's title apart. Letter case, spaces and punctuation do not count. */
public final class Titles {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{N}]++|(?<=\\p{Ll})(?=\\p{Lu})");

    private Titles() {}

    public static String letters(String title) {
        return PUNCTUATION.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** In lower case. "deviceId" has two. */
    public static List<String> words(String title) {
        return WORD_BREAK
                .splitAsStream(title)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    public static boolean hasWord(String title, Pattern wanted) {
        return words(title).stream().anyMatch(wanted.asMatchPredicate());
    }
}
