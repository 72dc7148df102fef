package org.slotlease.study.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The statements of a chart's declaration. Checks, completion, hover and the reference follow from these. */
public enum ChartOption {
    DRAW(
            "",
            "automatic",
            "Lines or bars along a swept setting, with 95 % intervals; `automatic` takes bars for up to "
                    + "six points. Or, of one replication, the distribution of `latency` or the packets in a "
                    + "`queue` over time.",
            "automatic",
            "lines",
            "bars",
            "latency",
            "queue"),
    SHOW(
            "METRIC, ...",
            "",
            "The metrics, which must share a unit. For `latency` and `queue`, classes or `network` "
                    + "instead. Every chart needs it."),
    ALONG("SETTING", "the first that is swept", "The swept setting along the x axis."),
    SERIES("SETTING", "", "Another swept setting, each of whose values gets a series."),
    COMPARE("SCENARIO, ...", "", "Other scenarios, each of which gets a series. They are run before this one."),
    TWIN("", "on", "Whether plain TDMA stands beside leasing or another schedule.", "on", "off"),
    LOG(
            "x, y",
            "",
            "The axes that are logarithmic. Bars and words stay evenly spaced. With `y`, a distribution shows "
                    + "its tail.",
            "x",
            "y"),
    TITLE("\"TEXT\"", "what is shown", "The text above the chart."),
    XLABEL("\"TEXT\"", "the setting", "The title of the x axis. The unit is added."),
    YLABEL("\"TEXT\"", "the metrics", "The title of the y axis. The unit is added."),
    SIZE("WIDTH x HEIGHT", "640 x 400", "In points, of which 72 make an inch, from 200 to 4,000."),
    REPLICATION("COUNT", "0", "The replication that `latency` and `queue` run again, from 0.");

    public static final String CHART = "chart";
    public static final String INTRODUCTION =
            "A figure of the scenario's results, which the report, " + "`slotlease chart` and the workbench draw.";

    private final String placeholder;
    private final String fallback;
    private final String description;
    private final List<String> words;

    ChartOption(String placeholder, String fallback, String description, String... words) {
        this.placeholder = placeholder.isEmpty() ? String.join(" | ", words) : placeholder;
        this.fallback = fallback;
        this.description = description;
        this.words = List.of(words);
    }

    public static Optional<ChartOption> of(String keyword) {
        return Arrays.stream(values())
                .filter(option -> option.keyword().equals(keyword))
                .findFirst();
    }

    public static List<String> keywords() {
        return Arrays.stream(values()).map(ChartOption::keyword).toList();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** How its value is written, with placeholders in capitals. */
    public String placeholder() {
        return placeholder;
    }

    public String pattern() {
        return keyword() + " " + placeholder;
    }

    /** What holds without it, for people, or empty. */
    public String fallback() {
        return fallback;
    }

    public String description() {
        return description;
    }

    /** Its choices, or none if it takes names, numbers or text. */
    public List<String> words() {
        return words;
    }

    public boolean takesText() {
        return placeholder.startsWith("\"");
    }

    public boolean takesList() {
        return placeholder.contains(",");
    }
}
