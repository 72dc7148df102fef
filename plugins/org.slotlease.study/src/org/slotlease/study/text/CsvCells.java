package org.slotlease.study.text;

import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;

/** How CSV is written, and users' text in its cells. */
public final class CsvCells {
    /** The dialect of every table that is written. */
    public static final CSVFormat CSV =
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

    private static final Pattern FORMULA = Pattern.compile("(?!-\\d+$)[=+\\-@'].*");

    private CsvCells() {}

    /** An apostrophe keeps a spreadsheet from running the text as a formula. */
    public static String asText(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
