package org.slotlease.study.data;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slotlease.study.text.Words;

/** What a scenario can state about a data file, in brackets after its path. */
public enum Hint {
    FORMAT("positions", "The kind of a topology file."),
    COLUMNS(
            "name = site, x = East, y = North",
            "What the columns or attributes mean: by title, or in order as in `\"name, -, x, y\"`. "
                    + "The title `none` says that there is no such column."),
    UNITS("ft", "The unit of the lengths, times or delivery ratios whose titles name none."),
    ENCODING("Shift_JIS", "The encoding of the text, by its IANA name."),
    PART("hall", "The sheet, graph, folder or site to read."),
    DATES("dmy", "The order of day, month and year: `dmy`, `mdy` or `ymd`.");

    public static final List<String> DATE_ORDERS = List.of("dmy", "mdy", "ymd");

    private final String example;
    private final String description;

    Hint(String example, String description) {
        this.example = example;
        this.description = description;
    }

    public static Optional<Hint> named(String keyword) {
        return Arrays.stream(values())
                .filter(hint -> hint.keyword().equals(keyword))
                .findFirst();
    }

    public static List<String> keywords() {
        return Arrays.stream(values()).map(Hint::keyword).toList();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public String example() {
        return stating(example);
    }

    /** As it is typed. */
    public String stating(String value) {
        boolean word = this != COLUMNS && this != PART && value.matches("[A-Za-z]\\w*");
        return "(" + keyword() + " "
                + (word ? value : '"' + Words.printable(value).replace("\"", "") + '"') + ")";
    }

    /** The way out of a doubt, for a message. */
    public String advice(String value) {
        return "write " + stating(value) + " after the path";
    }
}
