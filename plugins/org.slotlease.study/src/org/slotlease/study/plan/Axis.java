package org.slotlease.study.plan;

import java.util.Set;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;

/** A swept setting. Its coordinates are amounts of the dimension, or words. */
public record Axis(String column, Dimension dimension) {
    /** The settings that share their name with a column of the result tables, and so need a longer one. */
    public static final Set<String> TAKEN_COLUMNS = Set.of("nodes", "links", "rate", "sleep", "metric");

    /** For people. */
    public String format(Value coordinate) {
        return coordinate instanceof Value.Word word
                ? word.text()
                : dimension.format(((Value.Amount) coordinate).value());
    }

    /** For result tables. */
    public static String cell(Value coordinate) {
        return coordinate instanceof Value.Word word ? word.text() : Numbers.exact(((Value.Amount) coordinate).value());
    }
}
