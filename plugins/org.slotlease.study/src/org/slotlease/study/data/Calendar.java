package org.slotlease.study.data;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.slotlease.study.data.Stamps.Stamp;
import org.slotlease.study.text.Words;

/** Reads a column of dates and times of day. The whole column settles what one cell leaves open. */
final class Calendar {
    private static final long DAY = 86_400;

    private final DataFile source;
    private final List<Stamp> stamps;
    private final List<WrittenTime> moments = new ArrayList<>();

    Calendar(DataFile source, List<Stamp> stamps) {
        this.source = source;
        this.stamps = stamps;
        for (Stamp stamp : stamps) {
            WrittenTime moment = WrittenTime.parse(stamp.text())
                    .filter(read -> moments.isEmpty()
                            || read.isDated() == moments.get(0).isDated())
                    .orElseThrow(() -> Stamps.notATime(source, stamp));
            if (!moments.isEmpty()) {
                compareZones(moments.get(0).zone(), moment.zone(), stamp);
            }
            moments.add(moment);
        }
    }

    private void compareZones(String first, String own, Stamp stamp) {
        if (first.equals(own)) {
            return;
        }
        if (!(first + own).equals("UTC")) {
            throw source.error(
                    stamp.line(),
                    "the time zone changes at " + Words.quote(stamp.text()) + "; write offsets such as +01:00");
        }
        source.warn(
                stamp.line(),
                "only some times have a zone, and the others are read as UTC; give them all one, or none");
    }

    List<BigDecimal> seconds(Supplier<Optional<Units.Unit>> unit) {
        if (moments.get(0).isDated()) {
            return Stamps.fromEarliest(source, stamps, dated());
        }
        List<BigDecimal> seconds =
                moments.stream().map(moment -> moment.seconds().orElseThrow()).toList();
        if (moments.stream().noneMatch(WrittenTime::twoParts)) {
            return Stamps.fromEarliest(source, stamps, pastMidnight(seconds));
        }
        // Only seconds have fractions, and only minutes and seconds grow a third part.
        boolean minutes = moments.stream().anyMatch(moment -> !moment.twoParts())
                || stamps.stream().anyMatch(stamp -> stamp.text().matches(".*[.,].*"));
        String first = unit.get().map(Units.Unit::symbol).orElse(minutes ? "min" : "");
        if (first.equals("min")) {
            source.note("in minutes and seconds");
            return seconds;
        }
        if (!first.equals("h") || minutes) {
            throw source.error(
                    stamps.get(0).line(),
                    Words.quote(stamps.get(0).text()) + " may be hours and minutes, or minutes and seconds; "
                            + Hint.UNITS.advice("h") + ", or " + Hint.UNITS.stating("min"));
        }
        return Stamps.fromEarliest(
                source,
                stamps,
                pastMidnight(
                        seconds.stream().map(BigDecimal.valueOf(60)::multiply).toList()));
    }

    /** A clock that falls back by over half a day has passed midnight, and one that leaps so far runs backwards. */
    private List<BigDecimal> pastMidnight(List<BigDecimal> clock) {
        List<BigDecimal> times = new ArrayList<>();
        long days = 0;
        for (int row = 0; row < clock.size(); row++) {
            if (row > 0 && clock.get(row - 1).subtract(clock.get(row)).doubleValue() > DAY / 2.0) {
                days++;
                source.warn(
                        stamps.get(row).line(),
                        "the times have no dates and fall back here, which is "
                                + "read as the next day; add the dates to be sure");
            }
            times.add(clock.get(row).add(BigDecimal.valueOf(days * DAY)));
        }
        return times;
    }

    private List<BigDecimal> dated() {
        if (moments.stream().allMatch(moment -> moment.seconds().isEmpty())) {
            source.warn(
                    stamps.get(0).line(),
                    "the dates have no time of day, so they stand for midnight; if another column has it, "
                            + Hint.COLUMNS.advice("date = TITLE, time = TITLE"));
        }
        long[] days = days();
        return IntStream.range(0, days.length)
                .mapToObj(row ->
                        moments.get(row).seconds().orElse(BigDecimal.ZERO).add(BigDecimal.valueOf(days[row] * DAY)))
                .toList();
    }

    /** Orders that put the same days between the rows are as good as each other. */
    private long[] days() {
        List<String> orders = source.stated(Hint.DATES, Hint.DATE_ORDERS::contains)
                .map(List::of)
                .orElse(Hint.DATE_ORDERS);
        Map<String, long[]> readings = new LinkedHashMap<>();
        int furthest = 0;
        for (String order : orders) {
            long[] days = moments.stream()
                    .map(moment -> moment.day(order))
                    .takeWhile(OptionalLong::isPresent)
                    .mapToLong(OptionalLong::getAsLong)
                    .toArray();
            furthest = Math.max(furthest, days.length);
            if (days.length == moments.size()) {
                readings.put(order, days);
            }
        }
        if (readings.isEmpty()) {
            Stamp stamp = stamps.get(furthest);
            throw source.error(
                    stamp.line(),
                    "there is no date " + Words.quote(stamp.text()) + " in "
                            + (orders.size() == 1 ? "the stated order" : "the order of the others") + "; correct it");
        }
        dropUnusual(readings);
        long[] chosen = readings.values().iterator().next();
        for (long[] other : readings.values()) {
            IntStream.range(0, chosen.length)
                    .filter(row -> other[row] - other[0] != chosen[row] - chosen[0])
                    .findFirst()
                    .ifPresent(row -> {
                        throw source.error(
                                stamps.get(row).line(),
                                "the order of day, month and year in "
                                        + Words.quote(stamps.get(row).text()) + " is in doubt; write "
                                        + Words.anyOf(readings.keySet().stream()
                                                .map(Hint.DATES::stating)
                                                .toList()) + " after the path");
                    });
        }
        return chosen;
    }

    /** Nobody writes the month first with points, and a short year comes first only where that makes a shorter log. */
    private void dropUnusual(Map<String, long[]> readings) {
        if (readings.containsKey("dmy") && stamps.get(0).text().matches("\\d\\d?\\. ?\\d\\d?\\..*")) {
            readings.remove("mdy");
        }
        if (readings.containsKey("ymd")
                && readings.entrySet().stream()
                        .anyMatch(other ->
                                !other.getKey().equals("ymd") && span(other.getValue()) <= span(readings.get("ymd")))) {
            readings.remove("ymd");
        }
    }

    private static long span(long[] days) {
        return Arrays.stream(days).max().orElseThrow()
                - Arrays.stream(days).min().orElseThrow();
    }
}
