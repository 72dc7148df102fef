package org.slotlease.study.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Phrases for messages. */
public final class Words {
    private static final int MOST_LISTED = 24;
    private static final int MOST_OFFERED = 8;
    private static final int LONGEST_QUOTE = 40;
    private static final int MOST_QUOTED = 8;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private Words() {}

    /** "a, b or c". */
    public static String anyOf(Collection<String> choices) {
        List<String> all = List.copyOf(choices);
        if (all.size() > MOST_LISTED) {
            return String.join(", ", all.subList(0, MOST_LISTED)) + " or " + (all.size() - MOST_LISTED) + " more";
        }
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }

    /** "a, b and 3 more". */
    public static String firstOf(List<String> items, int most) {
        return String.join(", ", items.subList(0, Math.min(most, items.size())))
                + (items.size() > most ? " and " + (items.size() - most) + " more" : "");
    }

    /** A file's own words, made fit for a one-line message. */
    public static String quote(String words) {
        String shown = words.length() > LONGEST_QUOTE ? words.substring(0, LONGEST_QUOTE) + "..." : words;
        return "'" + printable(shown) + "'";
    }

    /** The first few. */
    public static String quote(Collection<String> words) {
        return firstOf(words.stream().map(Words::quote).toList(), MOST_QUOTED);
    }

    public static String printable(String words) {
        return CONTROL.matcher(words).replaceAll(" ");
    }

    /** The way out of a wrong word: the choice that it resembles, or else all of them. */
    public static String suggest(String wrong, Collection<String> choices) {
        return closest(wrong, choices)
                .map(word -> "did you mean '" + word + "'?")
                .orElse("use " + anyOf(choices));
    }

    /** The choice that a wrong word resembles, or else all of them if they are few. */
    public static List<String> likely(String wrong, Collection<String> choices) {
        return closest(wrong, choices)
                .map(List::of)
                .orElse(choices.size() > MOST_OFFERED ? List.of() : List.copyOf(choices));
    }

    /** The choice that differs by letter case or by a slip or two. */
    public static Optional<String> closest(String wrong, Collection<String> choices) {
        int slips = Math.min(2, wrong.length() / 3);
        return choices.stream()
                .filter(choice -> Math.abs(choice.length() - wrong.length()) <= slips)
                .filter(choice -> edits(wrong, choice) <= slips)
                .min(Comparator.comparingInt(choice -> edits(wrong, choice)));
    }

    /** Edit distance, where swapping two neighbouring letters is one edit. */
    private static int edits(String from, String to) {
        String a = from.toLowerCase(Locale.ROOT);
        String b = to.toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
