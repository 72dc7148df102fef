package org.slotlease.study.plan;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;

/**
 * What a chart shows and how, apart from any results. An empty text stands for the default.
 *
 * @param subjects metrics of one dimension or, for a kind that replays, the network and classes
 * @param against the swept setting along the chart
 * @param seriesBy another swept setting, each of whose values gets a series
 * @param twin whether plain TDMA stands beside leasing
 * @param width in points, as is the height
 */
public record ChartSpec(
        Kind kind,
        List<String> subjects,
        String against,
        String seriesBy,
        boolean twin,
        String title,
        Scale x,
        Scale y,
        int width,
        int height) {
    public static final int SMALLEST = 200;
    public static final int LARGEST = 4000;
    public static final Bounds SIDE = new Bounds(Dimension.COUNT, SMALLEST, LARGEST);
    public static final int USUAL_WIDTH = 640;
    public static final int USUAL_HEIGHT = 400;

    /** What is drawn. */
    public enum Kind {
        /** Bars for a few points, and lines for many. */
        AUTOMATIC("lines or bars"),
        LINES("lines"),
        BARS("bars"),
        LATENCY("latency distribution"),
        QUEUE("queue over time");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        public static Kind of(String keyword) {
            return valueOf(keyword.toUpperCase(Locale.ROOT));
        }

        public String keyword() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return label;
        }

        /** Whether it is of one replication, which must be run again. */
        public boolean replays() {
            return this == LATENCY || this == QUEUE;
        }
    }

    /** An axis. The unit is added to its title. */
    public record Scale(String title, boolean logarithmic) {
        public static final Scale PLAIN = new Scale("", false);
    }

    public ChartSpec {
        subjects = List.copyOf(subjects);
        if (subjects.isEmpty()) {
            throw refusal("choose something to draw");
        } else if (Math.min(width, height) < SMALLEST || Math.max(width, height) > LARGEST) {
            throw refusal("its width and height must be from " + SMALLEST + " to " + LARGEST + " points");
        }
    }

    /** With the defaults for all else. */
    public static ChartSpec of(Kind kind, String title, String against, List<String> subjects) {
        return new ChartSpec(
                kind, subjects, against, "", true, title, Scale.PLAIN, Scale.PLAIN, USUAL_WIDTH, USUAL_HEIGHT);
    }

    /** "x", "y", both or neither. */
    public List<String> logarithmicAxes() {
        return Stream.of(x.logarithmic ? "x" : "", y.logarithmic ? "y" : "")
                .filter(axis -> !axis.isEmpty())
                .toList();
    }

    /** The setting along the chart: the one named, else the first that makes no series. Empty if there is none. */
    public String along(Study study) {
        return kind.replays() || !against.isEmpty()
                ? against
                : study.columns().stream()
                        .filter(column -> !column.equals(seriesBy))
                        .findFirst()
                        .orElse("");
    }

    public static InputException refusal(String cause) {
        return new InputException("Chart", cause);
    }
}
