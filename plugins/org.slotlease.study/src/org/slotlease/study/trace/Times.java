package org.slotlease.study.trace;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** Reads a time that the user typed outside a scenario. */
public final class Times {
    private static final Pattern TIME = Pattern.compile("\\s*(\\d{1,15}\\.?\\d*|\\.\\d+)\\s*(\\p{L}*)\\s*");

    private Times() {}

    /** In seconds, which are also the unit of a bare number. */
    public static double parse(String place, String text) {
        Matcher time = TIME.matcher(text);
        return Optional.of(time)
                .filter(Matcher::matches)
                .flatMap(matched -> Dimension.TIME.unit(time.group(2).isEmpty() ? "s" : time.group(2)))
                .map(unit -> new BigDecimal(time.group(1)).multiply(unit.size()).doubleValue())
                .orElseThrow(() -> new InputException(
                        place,
                        "'" + text + "' is not a time; write it like 500ms or 2s, with "
                                + Words.anyOf(Dimension.TIME.symbols())));
    }
}
