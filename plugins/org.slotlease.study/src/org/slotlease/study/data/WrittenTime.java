package org.slotlease.study.data;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date, a time of day or both, as loggers and spreadsheets write them.
 *
 * @param date its numbers in the order written, where a month's name has settled the order as year, month and day
 * @param seconds since midnight, less the offset from UTC
 * @param zone UTC if its offset is known, else the name of its time zone, or empty if it has none
 * @param twoParts whether it is two numbers alone, which may be hours and minutes, or minutes and seconds
 */
record WrittenTime(List<String> date, Optional<BigDecimal> seconds, String zone, boolean twoParts) {
    private static final Pattern CLOCK = Pattern.compile("(?i)(?<!\\d)(?<h>\\d{1,3}):(?<m>[0-5]?\\d)(?::(?<s>[0-5]?\\d|"
            + "60))?(?:(?:[.,]|:(?=\\d{3}))(?<f>\\d{1,12}))?(?!\\d)"
            + "(?:\\h*+(?<half>[ap])\\.?m\\b\\.?)?\\h*+(?<zone>Z\\b|UTC|GMT|[a-z]{1,3}T\\b)?"
            + "\\h*+(?:(?<sign>[-+])(?<oh>\\d\\d?):?(?<om>\\d\\d)?(?!\\d))?");
    static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)(?:[T_ -]?([0-2]\\d)"
            + "([0-5]\\d)?([0-5]\\d)?(\\.\\d++)?(Z|[-+]\\d{4})?)?");
    private static final Pattern CLOCK_WITHOUT_COLONS =
            Pattern.compile("(?<=\\d)[ _T](\\d\\d?)[-._](\\d\\d)[-._](\\d\\d)(?=$|[.,Z])");
    private static final Pattern TOKEN = Pattern.compile("\\d++|\\p{L}++");
    private static final Pattern FILLER =
            Pattern.compile("t|at|st|nd|rd|th|(mon|tue|wed|thu|fri|sat|sun)\\p{L}*|[\u5E74\u6708\u65E5]");
    private static final Map<String, Integer> ZONE_HOURS = Map.ofEntries(
            Map.entry("Z", 0),
            Map.entry("UTC", 0),
            Map.entry("GMT", 0),
            Map.entry("WET", 0),
            Map.entry("WEST", 1),
            Map.entry("CET", 1),
            Map.entry("CEST", 2),
            Map.entry("EET", 2),
            Map.entry("EEST", 3),
            Map.entry("EST", -5),
            Map.entry("EDT", -4),
            Map.entry("PST", -8),
            Map.entry("PDT", -7));

    /** Stands in where a log gives no year. It has every day that another year has. */
    private static final String LEAP_YEAR = "2000";

    static Optional<WrittenTime> parse(String written) {
        String text = withColons(written);
        Matcher clock = CLOCK.matcher(text);
        boolean timed = clock.find();
        Optional<List<String>> date =
                date(timed ? text.substring(0, clock.start()) + " " + text.substring(clock.end()) : text);
        if (date.isEmpty() || !timed) {
            return date.filter(parts -> !parts.isEmpty())
                    .map(parts -> new WrittenTime(parts, Optional.empty(), "", false));
        }
        int hours = number(clock, "h");
        if (clock.group("half") != null && hours <= 12) {
            hours = hours % 12 + (clock.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        boolean dated = !date.get().isEmpty();
        if (dated && (hours > 24 || clock.group("s") == null && clock.group("f") != null)) {
            return Optional.empty();
        }
        return Optional.of(timed(date.get(), hours, clock));
    }

    private static WrittenTime timed(List<String> date, int hours, Matcher clock) {
        String zone = Objects.toString(clock.group("zone"), "").toUpperCase(Locale.ROOT);
        int offset = clock.group("sign") == null
                ? 3600 * ZONE_HOURS.getOrDefault(zone, 0)
                : (clock.group("sign").equals("-") ? -60 : 60) * (60 * number(clock, "oh") + number(clock, "om"));
        boolean twoParts = date.isEmpty() && clock.group("s") == null && clock.group("half") == null;
        BigDecimal fraction = new BigDecimal("0." + Objects.toString(clock.group("f"), "0"));
        long whole = twoParts
                ? 60L * hours + number(clock, "m")
                : 3600L * hours + 60L * number(clock, "m") + number(clock, "s") - offset;
        return new WrittenTime(
                date,
                Optional.of(fraction.add(BigDecimal.valueOf(whole))),
                ZONE_HOURS.containsKey(zone) || clock.group("sign") != null ? "UTC" : zone,
                twoParts);
    }

    private static String withColons(String text) {
        Matcher compact = COMPACT.matcher(text);
        if (!compact.matches()) {
            return text.contains(":")
                    ? text
                    : CLOCK_WITHOUT_COLONS.matcher(text).replaceFirst(" $1:$2:$3");
        }
        return compact.group(4) == null
                ? compact.replaceFirst("$1-$2-$3")
                : compact.replaceFirst("$1-$2-$3 $4:" + Objects.toString(compact.group(5), "00") + ":"
                        + Objects.toString(compact.group(6), "00") + "$7$8");
    }

    private static int number(Matcher clock, String group) {
        return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
    }

    /** No numbers if the text has no date, and empty if it has something else. */
    private static Optional<List<String>> date(String text) {
        String spaced = COMPACT.matcher(text.strip()).matches() ? withColons(text.strip()) : text;
        List<String> tokens = TOKEN.matcher(spaced.toLowerCase(Locale.ROOT))
                .results()
                .map(token -> token.group())
                .filter(token -> !FILLER.matcher(token).matches())
                .limit(4)
                .toList();
        List<String> numbers = tokens.stream()
                .filter(token -> token.length() <= 4 && Character.isDigit(token.charAt(0)))
                .toList();
        if (numbers.size() == tokens.size()) {
            return Optional.of(numbers).filter(all -> all.isEmpty() || all.size() == 3);
        }
        if (numbers.size() != tokens.size() - 1 || numbers.isEmpty() || numbers.size() > 2) {
            return Optional.empty();
        }
        boolean yearFirst = numbers.size() == 2 && numbers.get(0).length() == 4;
        String year = numbers.size() == 1 ? LEAP_YEAR : String.valueOf(year(numbers.get(yearFirst ? 0 : 1)));
        return Arrays.stream(Month.values())
                .filter(month -> tokens.stream()
                        .anyMatch(token ->
                                token.length() >= 3 && month.name().startsWith(token.toUpperCase(Locale.ROOT))))
                .findFirst()
                .map(month -> List.of(year, String.valueOf(month.getValue()), numbers.get(yearFirst ? 1 : 0)));
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    boolean isDated() {
        return !date.isEmpty();
    }

    boolean startsWithYear() {
        return isDated() && date.get(0).length() == 4;
    }

    /** Days since 1970, if the date exists when its numbers stand in this order, such as "dmy". */
    OptionalLong day(String order) {
        String own = startsWithYear() ? "ymd" : order;
        try {
            return OptionalLong.of(LocalDate.of(
                            year(date.get(own.indexOf('y'))),
                            Integer.parseInt(date.get(own.indexOf('m'))),
                            Integer.parseInt(date.get(own.indexOf('d'))))
                    .toEpochDay());
        } catch (DateTimeException impossible) {
            return OptionalLong.empty();
        }
    }
}
