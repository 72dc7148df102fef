package org.slotlease.study.metrics;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Why an estimate is unreliable. Tables with a legend show the mark, and other places the phrase. */
public enum Doubt {
    FEW(
            "?",
            "unreliable interval",
            "Unreliable interval: the figure rests on too few replications or events. Run more."),
    UNSEEN(
            "*",
            "unseen, bound unreliable",
            "The event, or at 100 % its opposite, was never seen. The bound is unreliable if it comes in clusters."),
    QUEUED(
            "!",
            "unreliable, packets still queued",
            "Unreliable: packets still queued at the end count as neither lost nor late. Lengthen the run.");

    private final String mark;
    private final String phrase;
    private final String explanation;

    Doubt(String mark, String phrase, String explanation) {
        this.mark = mark;
        this.phrase = phrase;
        this.explanation = explanation;
    }

    /** "few queued", for a CSV cell. */
    public static String toCell(Set<Doubt> doubts) {
        return doubts.stream().sorted().map(Doubt::keyword).collect(Collectors.joining(" "));
    }

    /** Words that a later release may add are passed over. */
    public static Set<Doubt> ofCell(String cell) {
        List<String> words = List.of(cell.split(" "));
        return Arrays.stream(values())
                .filter(doubt -> words.contains(doubt.keyword()))
                .collect(Collectors.toSet());
    }

    /** A line for each mark that these estimates carry. */
    public static List<String> legend(Collection<Estimate> shown) {
        return shown.stream()
                .flatMap(estimate -> estimate.doubts().stream())
                .distinct()
                .sorted()
                .map(doubt -> doubt.mark + " " + doubt.explanation)
                .toList();
    }

    /** " ?!", or nothing. */
    public static String marks(Set<Doubt> doubts) {
        return doubts.isEmpty()
                ? ""
                : doubts.stream().sorted().map(doubt -> doubt.mark).collect(Collectors.joining("", " ", ""));
    }

    /** " [unreliable interval]", or nothing. */
    public static String phrases(Set<Doubt> doubts) {
        return doubts.isEmpty()
                ? ""
                : doubts.stream().sorted().map(doubt -> doubt.phrase).collect(Collectors.joining("; ", " [", "]"));
    }

    private String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
