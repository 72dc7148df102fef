package org.slotlease.study.data;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The units that data files name. */
public enum Units {
    /** In metres. */
    LENGTH(
            "m met(re|er)s?=1",
            "km kilomet(re|er)s?=1000",
            "dm=0.1",
            "cm centimet(re|er)s?=0.01",
            "mm millimet(re|er)s?=0.001",
            "ft feet foot=0.3048",
            "in inch(es)?=0.0254",
            "yd yards?=0.9144",
            "mi miles?=1609.344"),
    /** In seconds. */
    TIME(
            "s secs? seconds?=1",
            "ms msecs? millis(ec)? milliseconds?=1e-3",
            "us [\u00B5\u03BC]s usecs? micros microseconds?=1e-6",
            "ns nsecs? nanos nanoseconds?=1e-9",
            "min mins minutes?=60",
            "h hrs? hours?=3600",
            "d days?=86400"),
    ANGLE("deg degrees? \u00B0[ne]?=1"),
    SHARE("% pct percent(age)?=0.01", "fraction=1");

    /** A unit, with its size in the unit of its kind. */
    public record Unit(String symbol, BigDecimal size) {}

    private final Map<Pattern, Unit> spellings = new LinkedHashMap<>();

    /** Each is its symbol, its other spellings and its size. */
    Units(String... units) {
        for (String unit : units) {
            String[] sides = unit.split("=");
            spellings.put(
                    Pattern.compile("[(\\[]?(?:" + sides[0].replace(' ', '|') + ")[)\\]]?", Pattern.CASE_INSENSITIVE),
                    new Unit(sides[0].split(" ")[0], new BigDecimal(sides[1])));
        }
    }

    public static boolean isAny(String word) {
        return Arrays.stream(values()).anyMatch(kind -> kind.named(word).isPresent());
    }

    public List<String> symbols() {
        return spellings.values().stream().map(Unit::symbol).toList();
    }

    public Optional<Unit> named(String word) {
        return spellings.entrySet().stream()
                .filter(spelling -> spelling.getKey().matcher(word).matches())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** The last that a title names, as in "Time (ms)" or "east_ft". */
    public Optional<Unit> in(String title) {
        return Titles.words(title.replace("%", " pct ").replace("\u00B0", " deg ")).stream()
                .flatMap(word -> named(word).stream())
                .reduce((earlier, later) -> later);
    }

    public Optional<Unit> statedFor(DataFile source) {
        return source.stated(Hint.UNITS, word -> named(word).isPresent()).flatMap(this::named);
    }
}
