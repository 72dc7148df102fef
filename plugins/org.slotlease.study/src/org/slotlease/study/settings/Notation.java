package org.slotlease.study.settings;

import java.util.stream.Collectors;
import org.slotlease.study.text.Numbers;

/** Settings in the language's own notation, for messages and reports. */
public final class Notation {
    private Notation() {}

    /** How the setting is written, with placeholders in capitals. */
    public static String pattern(Setting setting) {
        String number = setting.dimension().name();
        String value = switch (setting.form()) {
            case AMOUNT -> number;
            case SPAN -> number + "[.." + number + "]";
            case SIZE -> number + " x " + number;
            case WORD -> String.join(" | ", setting.words());
            case FLAG -> "";
            case TRAFFIC -> String.join(" | ", setting.words()) + " " + number + "[.." + number + "]";
            case POPULATION -> "COUNT CLASS, ...";
            case NODES -> "NAME : CLASS [slot COUNT] [at (LENGTH, LENGTH)]";
            case LINKS -> "NAME -- NAME ...";
        };
        return (setting.keyword() + " " + value).strip();
    }

    /** A value as it would be written. Lists of nodes and links are only counted. */
    public static String value(Setting setting, Value value) {
        Dimension dimension = setting.dimension();
        if (value instanceof Value.Amount amount) {
            return dimension.format(amount.value());
        } else if (value instanceof Value.Span span) {
            return dimension.format(span.low())
                    + (span.low() == span.high() ? "" : ".." + dimension.format(span.high()));
        } else if (value instanceof Value.Pair size) {
            return dimension.format(size.x()) + " x " + dimension.format(size.y());
        } else if (value instanceof Value.Word word) {
            return word.text();
        } else if (value instanceof Value.Flag flag) {
            return flag.on() ? "on" : "off";
        } else if (value instanceof Value.Traffic traffic) {
            return traffic.process() + " " + value(setting, traffic.rate());
        } else if (value instanceof Value.Population population) {
            return population.groups().stream()
                    .map(group -> group.count() + " " + group.className())
                    .collect(Collectors.joining(", "));
        } else if (value instanceof Value.Nodes nodes) {
            return "(" + Numbers.counted(nodes.nodes().size(), "node") + ")";
        }
        return "(" + Numbers.counted(((Value.Links) value).links().size(), "link") + ")";
    }
}
