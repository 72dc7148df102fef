package org.slotlease.study.arrivals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Lookalikes;
import org.slotlease.study.data.Stamps;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.data.TimeColumns;
import org.slotlease.study.data.Titles;
import org.slotlease.study.data.Units;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;

/** Reads traffic logs: tables with a row for each packet. */
public final class ArrivalFile {
    private static final List<String> ROLES = List.of(TimeColumns.TIME, TimeColumns.DATE, NodeColumn.NODE, Header.PART);

    private final DataFile source;
    private final Table table;

    private ArrivalFile(DataFile source) {
        this.source = source;
        if (source.isXml()) {
            throw source.error(1, "this is XML, and a traffic log is a table; export it as CSV");
        }
        table = Table.of(source, ArrivalFile::isHeader, "a time");
    }

    /** @throws InputException with the file, the line and the cause */
    public static TrafficLog read(Path file, Map<Hint, String> hints) {
        return new ArrivalFile(new DataFile(file, hints, Limits.ARRIVAL_MEBIBYTES)).read();
    }

    private static boolean isHeader(List<String> titles) {
        return titles.stream().anyMatch(TimeColumns::isTitle)
                && !Decimals.isNumber(titles.get(0))
                && titles.stream().noneMatch(Stamps::isMoment);
    }

    static InputException noTimes(DataFile source) {
        return source.error(1, "the file has no arrival times; write one in seconds on each line");
    }

    private TrafficLog read() {
        Header header = Header.find(table, ArrivalFile::isHeader, ROLES)
                .filter(this::isMoreThanProse)
                .map(this::rejoined)
                .orElseGet(() -> UntitledLog.header(table));
        TimeColumns when = TimeColumns.in(header)
                .orElseThrow(() -> source.error(
                        header.line(), "no column holds the times; " + Hint.COLUMNS.advice("time = TITLE")));
        Map<String, Integer> use = when.use();
        int node = NodeColumn.in(header, use.values());
        if (node >= 0) {
            use.put(NodeColumn.NODE, node);
        }
        question(header, when, node, header.noteUse(use));
        Map<String, List<Double>> times = times(header, when, node);
        int packets = times.values().stream().mapToInt(List::size).sum();
        long named = times.keySet().stream().filter(name -> !name.isEmpty()).count();
        double last = times.values().stream()
                .mapToDouble(own -> own.get(own.size() - 1))
                .max()
                .orElseThrow();
        if (named > 0 && times.containsKey("")) {
            source.note(Numbers.counted(times.get("").size(), "packet") + " without a name for every other node");
        }
        return new TrafficLog(
                times,
                source.understoodAs("a traffic log of " + Numbers.counted(packets, "packet")
                        + (named == 0 ? " for every node" : " at " + Numbers.counted(named, "node")) + ", the last at "
                        + Dimension.TIME.format(last)));
    }

    /** "# arrival times" above "1.5 pump" has a time's title, but no column of times under it. */
    private boolean isMoreThanProse(Header header) {
        boolean comment = table.rows().stream().anyMatch(row -> row.line() == header.line() && row.comment());
        if (!header.stated().isEmpty() || header.rows().isEmpty()) {
            return true;
        }
        int width = header.rows().stream().mapToInt(Row::width).max().orElseThrow();
        Row last = header.rows().get(header.rows().size() - 1);
        boolean timed = TimeColumns.in(header)
                .filter(when -> last.cell(when.time()).matches(".*\\d.*"))
                .isPresent();
        boolean named = NodeColumn.in(header, List.of()) >= 0;
        if (comment) {
            return header.titles().size() == width && timed && (width == 1 || named);
        }
        boolean fits = table.separator() == ' '
                ? header.titles().size() == width && timed
                : header.titles().size() >= width;
        boolean oneWord = Titles.words(String.join(" ", header.titles())).stream()
                        .filter(word -> !Units.isAny(word))
                        .count()
                <= 1;
        return fits || oneWord || named && timed;
    }

    /**
     * Under a single title, a comma between digits is a decimal mark. Where spaces separate, a date and the time after
     * it are one cell.
     */
    private Header rejoined(Header header) {
        int width = header.titles().size();
        List<Row> rows = new ArrayList<>();
        for (Row row : header.rows()) {
            List<String> cells = new ArrayList<>(row.cells());
            for (int at = 0; cells.size() > width && at + 1 < cells.size(); at++) {
                boolean decimal = width == 1 && table.separator() == ',';
                if (decimal
                        || table.separator() == ' '
                                && Stamps.isDateAlone(cells.get(at))
                                && cells.get(at + 1).contains(":")) {
                    cells.set(at, cells.get(at) + table.separator() + cells.remove(at + 1));
                }
            }
            if (cells.size() > width) {
                source.warn(
                        row.line(),
                        "a row has more cells than the header, and the rest is not read; give every column a title");
            }
            rows.add(cells.size() == row.width() ? row : new Row(row.line(), cells, false));
        }
        // Data loggers put the kind of each value under its title.
        int notes = (int) rows.stream()
                .limit(2)
                .takeWhile(row -> row.width() > 2 && row.cell(0).matches("TS|") && !Header.hasFigures(row))
                .count();
        return new Header(source, header.line(), header.titles(), header.stated(), rows.subList(notes, rows.size()));
    }

    private void question(Header header, TimeColumns when, int node, List<Integer> unread) {
        header.refuseSums(node);
        Lookalikes.question(header, node);
        if (node >= 0 && header.values(node).isEmpty()) {
            source.warn(
                    header.line(),
                    header.describe(node) + " is blank, so every node gets all the packets; fill it in or remove it");
        }
        NodeColumn.questionOthers(header, node, unread);
        header.questionUnitColumn(Units.TIME, "times");
        header.severalSites().ifPresent(doubt -> source.warn(header.line(), doubt));
        if (!header.stated().containsKey(TimeColumns.TIME)) {
            when.others().stream()
                    .filter(unread::contains)
                    .findFirst()
                    .ifPresent(other -> source.warn(
                            header.line(),
                            header.describe(other) + " may hold the times, but they are taken from "
                                    + header.describe(when.time()) + "; to settle it, "
                                    + Hint.COLUMNS.advice("time = " + header.title(when.time()))));
        }
    }

    private Map<String, List<Double>> times(Header header, TimeColumns when, int node) {
        Map<Boolean, List<Row>> byBlank = header.rows().stream()
                .collect(Collectors.partitioningBy(row -> node >= 0
                        && row.cell(node).isEmpty()
                        && row.cell(when.time()).isEmpty()));
        byBlank.get(true)
                .forEach(row ->
                        source.warn(row.line(), "rows with neither a time nor a node are left out; remove them"));
        List<Row> rows = byBlank.get(false);
        if (rows.isEmpty()) {
            throw noTimes(source);
        }
        Decimals decimals = new Decimals(source, source::warn);
        double[] seconds = when.seconds(rows, decimals);
        if (header.titles().size() > 1) {
            decimals.questionMarks(table.separator());
        }
        Map<String, List<Double>> times = new TreeMap<>();
        for (int row = 0; row < seconds.length; row++) {
            times.computeIfAbsent(rows.get(row).cell(node), absent -> new ArrayList<>())
                    .add(seconds[row]);
        }
        if (node >= 0 && times.size() > 1 && times.containsKey("") && !NodeColumn.blankMeansAll(header, node)) {
            source.warn(
                    rows.stream()
                            .filter(row -> row.cell(node).isEmpty())
                            .findFirst()
                            .orElseThrow()
                            .line(),
                    header.describe(node) + " is blank for "
                            + Numbers.counted(times.remove("").size(), "packet")
                            + ", left out here; fill it in or remove those rows");
        }
        times.values().forEach(Collections::sort);
        return times;
    }
}
