package org.slotlease.study.settings;

import java.util.stream.Collectors;
import org.slotlease.study.text.Numbers;

/** Settings in the language's own notation, for messages and reports. */
public final class Notation {
    private Notation() {}

    /** How the setting is written, with placeholders in capitals. */
    public static String pattern(Setting setting) {
        String number = setting.dimension().name();
        String span = number + "[.." + number + "]";
        String value = switch (setting.form()) {
            case AMOUNT -> number;
            case SPAN -> span;
            case SIZE -> number + " x " + number;
            case WORD -> String.join(" | ", setting.words());
            case NAME -> "NAME";
            case CLASS_NAME -> "CLASS";
            case FLAG -> "";
            case TRAFFIC -> "poisson | periodic | bursts " + span + ", or traffic file \"FILE\"";
            case CHANGES -> "TIME rate " + span;
            case TRACKS -> "\"FILE\"";
            case POPULATION -> "COUNT CLASS, ...";
            case NODES -> "NAME : CLASS [slot COUNT] [at (LENGTH, LENGTH)]";
            case LINKS -> "NAME -- NAME ...";
        };
        return (setting.keyword() + " " + value).strip();
    }

    /** A value as it would be written. Lists of nodes, links and times are only counted. */
    public static String value(Setting setting, Value value) {
        Dimension dimension = setting.dimension();
        return switch (setting.form()) {
            case AMOUNT -> dimension.format(((Value.Amount) value).value());
            case SPAN -> span(dimension, (Value.Span) value);
            case SIZE ->
                dimension.format(((Value.Pair) value).x()) + " x " + dimension.format(((Value.Pair) value).y());
            case WORD, NAME, CLASS_NAME -> ((Value.Word) value).text();
            case FLAG -> ((Value.Flag) value).on() ? "on" : "off";
            case TRAFFIC -> traffic((Value.Traffic) value);
            case CHANGES ->
                ((Value.RateChanges) value)
                        .changes().stream()
                                .map(change -> Dimension.TIME.format(change.time()) + " rate "
                                        + span(dimension, change.rate()))
                                .collect(Collectors.joining(" after "));
            case POPULATION ->
                ((Value.Population) value)
                        .groups().stream()
                                .map(group -> group.count() + " " + group.className())
                                .collect(Collectors.joining(", "));
            case TRACKS -> "(" + Numbers.counted(value.items(), "waypoint") + ")";
            case NODES -> "(" + Numbers.counted(value.items(), "node") + ")";
            case LINKS -> "(" + Numbers.counted(value.items(), "link") + ")";
        };
    }

    public static String span(Dimension dimension, Value.Span span) {
        return dimension.format(span.low()) + (span.low() == span.high() ? "" : ".." + dimension.format(span.high()));
    }

    private static String traffic(Value.Traffic traffic) {
        return traffic.process() + " "
                + (traffic.isRecorded()
                        ? "(" + Numbers.counted(traffic.items(), "time") + ")"
                        : span(Dimension.RATE, traffic.rate()));
    }
}
