package org.slotlease.study.data;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.Units.Unit;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** Turns a column of times into seconds from the start. Absolute times count from the earliest. */
public final class Stamps {
    private static final Pattern DATE_TITLE = Pattern.compile("date|datetime|datum|day");

    /** Seconds since 1970, from the year 2000 to 2100. */
    private static final double FIRST_EPOCH = 946_684_800;

    private static final double LAST_EPOCH = 4_102_444_800.0;

    /** A spreadsheet's count of days, over the same years. */
    private static final double FIRST_SERIAL = 36_526;

    private static final double LAST_SERIAL = 73_051;

    /** A time as it is written. */
    public record Stamp(String text, int line) {}

    private final DataFile source;
    private final List<Stamp> stamps;
    private final String title;

    private Stamps(DataFile source, List<Stamp> stamps, String title) {
        this.source = source;
        this.stamps = stamps;
        this.title = title;
    }

    /** There is at least one stamp. The title may name their unit. */
    public static double[] seconds(DataFile source, List<Stamp> stamps, String title, Decimals decimals) {
        Stamps column = new Stamps(source, stamps, title);
        stamps.stream()
                .filter(stamp -> stamp.text().length() > Limits.TIME_LENGTH)
                .forEach(stamp -> {
                    throw notATime(source, stamp);
                });
        List<BigDecimal> seconds =
                column.areNumbers() ? column.ofNumbers(decimals) : new Calendar(source, stamps).seconds(column::unit);
        return seconds.stream().mapToDouble(BigDecimal::doubleValue).toArray();
    }

    /** Whether it is a date or a time of day. */
    public static boolean isMoment(String text) {
        return text.length() <= Limits.TIME_LENGTH
                && !Decimals.isNumber(text)
                && WrittenTime.parse(text).isPresent();
    }

    public static boolean isDateAlone(String text) {
        return text.length() <= Limits.TIME_LENGTH
                && WrittenTime.parse(text)
                        .filter(moment -> moment.seconds().isEmpty())
                        .isPresent();
    }

    static InputException notATime(DataFile source, Stamp stamp) {
        return source.error(
                stamp.line(),
                stamp.text().isEmpty()
                        ? "the time is blank; fill it in or remove the line"
                        : Words.quote(stamp.text())
                                + " is not a time like the others; write a number of seconds, or 2024-03-01 08:00:00");
    }

    static List<BigDecimal> fromEarliest(DataFile source, List<Stamp> stamps, List<BigDecimal> times) {
        BigDecimal earliest = Collections.min(times);
        source.note("times count from "
                + Words.quote(stamps.get(times.indexOf(earliest)).text()));
        return times.stream().map(time -> time.subtract(earliest)).toList();
    }

    /** Goes by the majority, so that one bad cell is reported as such. 202403010800 is a date. */
    private boolean areNumbers() {
        boolean dateTitle = Titles.hasWord(title, DATE_TITLE);
        boolean compact = source.pending(Hint.UNITS).isEmpty()
                && Units.TIME.in(title).isEmpty()
                && stamps.stream()
                        .allMatch(stamp -> (dateTitle || stamp.text().length() >= 12)
                                && WrittenTime.COMPACT.matcher(stamp.text()).matches());
        long numbers =
                stamps.stream().filter(stamp -> Decimals.isNumber(stamp.text())).count();
        return !compact
                && numbers > 0
                && (2 * numbers >= stamps.size() || stamps.stream().noneMatch(stamp -> isMoment(stamp.text())));
    }

    private Optional<Unit> unit() {
        return Units.TIME.statedFor(source).or(() -> Units.TIME.in(title));
    }

    private List<BigDecimal> ofNumbers(Decimals decimals) {
        List<BigDecimal> numbers =
                stamps.stream().map(stamp -> number(stamp, decimals)).toList();
        double least = Collections.min(numbers).doubleValue();
        Unit unit = unit().orElseGet(
                        () -> unitByMagnitude(least, Collections.max(numbers).doubleValue()));
        source.note("in " + unit.symbol());
        List<BigDecimal> seconds =
                numbers.stream().map(number -> number.multiply(unit.size())).toList();
        // No run lasts so long, so such a time can only be a date.
        return least * unit.size().doubleValue() > Bounds.INSTANT.max()
                ? fromEarliest(source, stamps, seconds)
                : seconds;
    }

    private BigDecimal number(Stamp stamp, Decimals decimals) {
        if (!Decimals.isNumber(stamp.text()) || stamp.text().matches(".*[eE][-+]?\\d{3,}")) {
            throw notATime(source, stamp);
        }
        if (decimals.number(stamp.text(), "the time", stamp.line()) < 0) {
            throw source.error(
                    stamp.line(), "the time " + stamp.text() + " is negative; count from the start of the run");
        }
        return new BigDecimal(Decimals.plain(stamp.text()));
    }

    private Unit unitByMagnitude(double least, double most) {
        if (least >= FIRST_SERIAL && most < LAST_SERIAL) {
            if (Titles.hasWord(title, DATE_TITLE)) {
                return Units.TIME.named("d").orElseThrow();
            }
            source.warn(
                    stamps.get(0).line(),
                    "the times are read as seconds; if they are a spreadsheet's dates, " + Hint.UNITS.advice("d")
                            + ", and else " + Hint.UNITS.stating("s"));
        }
        return Stream.of("s", "ms", "us", "ns")
                .flatMap(symbol -> Units.TIME.named(symbol).stream())
                .filter(unit -> least <= Bounds.INSTANT.max()
                        || least * unit.size().doubleValue() >= FIRST_EPOCH
                                && least * unit.size().doubleValue() < LAST_EPOCH)
                .findFirst()
                .orElseThrow(() -> source.error(
                        stamps.get(0).line(),
                        Words.quote(stamps.get(0).text())
                                + " is neither a time within a run nor one since 1970; state "
                                + "its unit after the path, as in " + Hint.UNITS.stating("ms")));
    }
}
