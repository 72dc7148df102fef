package org.slotlease.study.topology;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a column or an attribute can mean, with the titles that people give it. */
enum Field {
    NAME("(node|mote|sensor|device|host|station)?(name|label)"),
    ID("(node|mote|sensor|device|host|station|vertex)(id|no|nr|number)?|id|uid|mac|eui64|address"),
    CLASS("(node|traffic)?class(name)?"),
    SLOT("(time)?slot"),
    X(length("x|east|easting")),
    Y(length("y|north|northing")),
    Z(length("z|alt|altitude|elevation")),
    LATITUDE("(gps)?(lat|latitude)(deg|degrees)?"),
    LONGITUDE("(gps)?(lon|lng|long|longitude)(deg|degrees)?"),
    SOURCE("(source|src|from|first|tx|sender)(node)?(id)?|node[1a]|u"),
    TARGET("(target|dst|dest|destination|to|second|rx|receiver)(node)?(id)?|node[2b]|v");

    private static final Map<String, Double> METRES = Map.of("km", 1000.0, "cm", 0.01, "mm", 0.001, "ft", 0.3048);
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private final Pattern titles;

    Field(String titles) {
        this.titles = Pattern.compile(titles);
    }

    /** A title's meaning, and for a length the metres in its unit. */
    record Title(Field field, double scale) {}

    /** Ignores letter case, spaces and punctuation. */
    static Optional<Title> titled(String title) {
        String letters = PUNCTUATION.matcher(title.toLowerCase(Locale.ROOT)).replaceAll("");
        for (Field field : values()) {
            Matcher match = field.titles.matcher(letters);
            if (match.matches()) {
                String unit = field == X || field == Y || field == Z ? match.group("unit") : "";
                return Optional.of(new Title(field, METRES.getOrDefault(unit, 1.0)));
            }
        }
        return Optional.empty();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String length(String axis) {
        String noise = "(pos|position|loc|location|coord|coordinate)?";
        return noise + "(" + axis + ")" + noise + "(in)?(?<unit>|m|metres|meters|km|cm|mm|ft)";
    }
}
