package org.slotlease.study.text;

import java.util.regex.Pattern;

/** Users' text in CSV cells. */
public final class Cells {
    private static final Pattern FORMULA = Pattern.compile("(?!-\\d+$)[=+\\-@'].*");

    private Cells() {}

    /** An apostrophe keeps a spreadsheet from running the text as a formula. */
    public static String asText(String text) {
        return FORMULA.matcher(text).matches() ? "'" + text : text;
    }
}
