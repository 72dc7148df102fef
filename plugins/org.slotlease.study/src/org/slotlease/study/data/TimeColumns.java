package org.slotlease.study.data;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slotlease.study.data.Table.Row;

/**
 * Where a table has its times.
 *
 * @param date the column of the dates if they stand apart, or -1
 * @param others further columns that look like times
 */
public record TimeColumns(Header header, int time, int date, List<Integer> others) {
    public static final String TIME = "time";
    public static final String DATE = "date";

    private static final Pattern PLAIN = Pattern.compile("(time|t|seconds|arrival)s?");
    private static final Pattern WORD = Pattern.compile("t|ts|(up|sim|unix|epoch|local|system|rx|tx)?time(stamp)?s?(ms|"
            + "utc)?|date(time)?|epoch|unix|utc|arrivals?|elapsed"
            + "|(milli|micro)?seconds|secs?|millis|micros|ms|(created|received|recorded|sent|published)(at)?"
            + "|zeit(stempel|punkt)?|uhrzeit|datum|fecha|hora|heure|temps|tiempo|tijd");

    private static final Pattern PACKED_CLOCK = Pattern.compile("([01]\\d|2[0-4])([0-5]\\d){1,2}");

    /** These measure something other than when a packet came. */
    private static final Pattern OTHER =
            Pattern.compile("delta|diff|interval|inter|interarrival|gap|previous|duration|latency|delay|rtt|"
                    + "trip|response|air|live|zone|offset|bytes|packets|count|slot|c|f|k");

    public static boolean isTitle(String title) {
        List<String> words = Titles.words(title);
        return words.size() <= 5
                && Titles.hasWord(title, WORD)
                && !Titles.hasWord(title, OTHER)
                && words.stream().noneMatch(word -> word.matches("\\d{4,}"));
    }

    /** The stated column, else the one called time, else the first with dates or a time's title. */
    public static Optional<TimeColumns> in(Header header) {
        Row first =
                header.rows().stream().filter(Header::hasFigures).findFirst().orElse(new Row(1, List.of(), false));
        List<Integer> candidates = IntStream.range(0, header.titles().size())
                .filter(column -> !header.stated().containsValue(column))
                .filter(column -> isTitle(header.title(column)) || isDateWithYear(first.cell(column)))
                .boxed()
                .sorted(Comparator.comparingInt(column -> rank(header.title(column), first.cell(column))))
                .toList();
        int time = header.stated().getOrDefault(TIME, candidates.isEmpty() ? -1 : candidates.get(0));
        boolean clockAlone = !isDateWithYear(first.cell(time))
                && (first.cell(time).matches("\\d\\d?[:.]\\d\\d[:.].*|\\d\\d?:.*") || isPackedClock(header, time));
        int date = header.stated()
                .getOrDefault(
                        DATE,
                        candidates.stream()
                                .filter(column ->
                                        clockAlone && column != time && Stamps.isDateAlone(first.cell(column)))
                                .findFirst()
                                .orElse(-1));
        if (time < 0) {
            return Optional.of(new TimeColumns(header, date, -1, List.of())).filter(columns -> date >= 0);
        }
        return Optional.of(new TimeColumns(
                header,
                time,
                date,
                candidates.stream()
                        .filter(column -> column != time && column != date)
                        .toList()));
    }

    /** Hours, minutes and perhaps seconds, two digits each, as in 0830. */
    private static boolean isPackedClock(Header header, int column) {
        Set<String> values = header.values(column);
        return Units.TIME.in(header.title(column)).isEmpty()
                && values.stream().allMatch(PACKED_CLOCK.asMatchPredicate())
                && values.stream().map(String::length).distinct().count() == 1
                && values.stream().anyMatch(value -> value.startsWith("0"));
    }

    public static boolean isDateWithYear(String cell) {
        return Stamps.isMoment(cell)
                && cell.matches(".*(19|20)\\d\\d.*")
                && cell.matches(".*\\d[-/. ]\\w.*[-/., ]\\d.*|.*\\dT\\d.*");
    }

    private static int rank(String title, String cell) {
        if (PLAIN.matcher(Titles.letters(title)).matches()) {
            return 0;
        }
        if (Stamps.isDateAlone(cell) && !Decimals.isNumber(cell)) {
            return 3;
        }
        return Stamps.isMoment(cell) ? 1 : Decimals.isNumber(cell) ? 2 : 4;
    }

    /** Of these rows, which must not be none. */
    public double[] seconds(List<Row> rows, Decimals decimals) {
        List<Stamps.Stamp> stamps = rows.stream()
                .map(row -> new Stamps.Stamp(
                        date < 0 || row.cell(time).isEmpty()
                                ? row.cell(time)
                                : row.cell(date) + " " + withColons(row.cell(time)),
                        row.line()))
                .toList();
        return Stamps.seconds(header.source(), stamps, header.title(time), decimals);
    }

    private static String withColons(String clock) {
        return PACKED_CLOCK.matcher(clock).matches() ? clock.replaceAll("(\\d\\d)(?=\\d)", "$1:") : clock;
    }

    /** The columns by role. */
    public Map<String, Integer> use() {
        Map<String, Integer> use = new LinkedHashMap<>();
        if (date >= 0) {
            use.put(DATE, date);
        }
        use.put(TIME, time);
        return use;
    }
}
