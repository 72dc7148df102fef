package org.slotlease.study.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads a table of arrival times in seconds: one column, or a time and a node's name. A header may name the two in
 * either order, among others.
 */
public final class ArrivalFile {
    public static final int MEBIBYTES = 16;

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+([.,]\\d*)?|[.,]\\d+)([eE][+-]?\\d{1,2})?");
    private static final Pattern TIME_HEADING =
            Pattern.compile("(time|t|seconds|arrival)(\\s*[(\\[_]\\s*s\\s*[)\\]]?)?");
    private static final Set<String> NODE_HEADINGS = Set.of("node", "name", "id");
    /** A spreadsheet's error, such as #N/A, starts like a comment but stands where a time should. */
    private static final Pattern COMMENT = Pattern.compile("(?m)^[ \\t]*(#(?!N/A|[A-Z/0]+[!?])|```).*$");

    private static final int MOST_TITLE_LINES = 5;

    private final Path file;
    private final Map<String, List<Double>> times = new TreeMap<>();
    private int timeColumn;
    private int nodeColumn = 1;
    private boolean headed;
    private int titleLines;

    private ArrivalFile(Path file) {
        this.file = file;
    }

    /** The times in ascending order, by node name. Those without a name are under the empty one. */
    public static Map<String, List<Double>> read(Path file) {
        ArrivalFile table = new ArrivalFile(file);
        try {
            table.parse(COMMENT.matcher(TextFile.read(file, MEBIBYTES).text()).replaceAll(""));
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
        if (table.times.isEmpty()) {
            throw new InputException(file + ":1", "the file has no arrival times; write one in seconds on each line");
        }
        table.times.values().forEach(Collections::sort);
        return table.times;
    }

    private void parse(String text) throws IOException {
        String last = text.lines()
                .map(String::strip)
                .filter(line -> line.matches(".*\\d.*"))
                .reduce((earlier, later) -> later)
                .orElse("");
        boolean oneColumn = text.lines()
                .anyMatch(line -> TIME_HEADING
                        .matcher(line.strip().replace("\"", "").toLowerCase(Locale.ROOT))
                        .matches());
        char separator = ";\t, "
                .chars()
                .filter(mark -> !oneColumn && last.indexOf(mark) >= 0)
                .mapToObj(mark -> (char) mark)
                .findFirst()
                .orElse(';');
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(separator != ' ')
                .get();
        try (CSVParser rows = CSVParser.parse(text, format)) {
            for (CSVRecord row : rows) {
                List<String> cells = row.stream()
                        .map(String::strip)
                        .filter(cell -> separator != ' ' || !cell.isEmpty())
                        .toList();
                if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                    readRow(cells, separator, file + ":" + rows.getCurrentLineNumber());
                }
            }
        } catch (UncheckedIOException malformed) {
            throw new InputException(
                    file.toString(),
                    "the table is malformed: " + malformed.getCause().getMessage());
        }
    }

    private void readRow(List<String> cells, char separator, String place) {
        String time = timeColumn < cells.size() ? cells.get(timeColumn) : "";
        String node = nodeColumn >= 0 && nodeColumn < cells.size() ? cells.get(nodeColumn) : "";
        if (!NUMBER.matcher(time).matches()) {
            if (headed || !times.isEmpty() || !readHeading(cells) && ++titleLines > MOST_TITLE_LINES) {
                throw new InputException(place, "'" + time + "' is not a time; write a number of seconds");
            }
        } else if (!headed && separator == ',' && time.matches("\\d+") && node.matches("\\d+")) {
            throw new InputException(
                    place,
                    "'" + time + "," + node
                            + "' could be one time or a time and a node; add the header 'time' or 'time,node'");
        } else if (time.startsWith("-")) {
            throw new InputException(place, "the time " + time + " is negative; count from the start of the run");
        } else {
            times.computeIfAbsent(node, absent -> new ArrayList<>()).add(Double.parseDouble(time.replace(',', '.')));
        }
    }

    private boolean readHeading(List<String> cells) {
        List<String> names =
                cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
        int time = IntStream.range(0, names.size())
                .filter(at -> TIME_HEADING.matcher(names.get(at)).matches())
                .findFirst()
                .orElse(-1);
        headed = time >= 0;
        if (headed) {
            timeColumn = time;
            nodeColumn = IntStream.range(0, names.size())
                    .filter(at -> NODE_HEADINGS.contains(names.get(at)))
                    .findFirst()
                    .orElse(-1);
        }
        return headed;
    }
}
