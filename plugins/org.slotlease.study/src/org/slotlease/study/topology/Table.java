package org.slotlease.study.topology;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.slotlease.study.text.Numbers;

/** A text file cut into trimmed cells, without its empty rows. */
record Table(Source source, char separator, List<Row> rows) {
    private static final int MAX_ROWS = 2_000_000;
    private static final int SAMPLED_LINES = 200;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\{[^}]*+}");
    private static final Pattern SPACED_CELL = Pattern.compile("\"([^\"]*+)\"|\\H++");

    /** Cells up to the last that is filled. A comment keeps its cells, since it may be the header. */
    record Row(int line, List<String> cells, boolean comment) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int width() {
            return cells.size();
        }
    }

    static Table of(Source source) {
        Table table = new Table(source, separatorOf(source.text()), new ArrayList<>());
        if (table.separator == ' ') {
            table.splitAtSpaces();
        } else {
            table.splitAtSeparator();
        }
        return table;
    }

    private static char separatorOf(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !startsComment(line, 0))
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
                .toList();
        for (char separator : ";\t|,".toCharArray()) {
            long lines =
                    sample.stream().filter(line -> line.indexOf(separator) >= 0).count();
            boolean decimal = separator == ',' && sample.stream().allMatch(Table::hasOnlyDecimalCommas);
            if (2 * lines >= Math.max(1, sample.size()) && !decimal) {
                return separator;
            }
        }
        return ' ';
    }

    private static boolean hasOnlyDecimalCommas(String line) {
        String[] words = line.split("\\h+");
        return Arrays.stream(words)
                .filter(word -> word.contains(","))
                .allMatch(word -> words.length > 1 && Decimals.isNumber(word) && !word.matches(",.*|.*,"));
    }

    private static boolean startsComment(String text, int offset) {
        int first = offset;
        while (text.startsWith(" ", first)) {
            first++;
        }
        return text.startsWith("#", first) || text.startsWith("%", first) || text.startsWith("```", first);
    }

    private void splitAtSpaces() {
        Iterator<String> lines = source.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            boolean comment = startsComment(line, 0);
            List<String> cells = SPACED_CELL
                    .matcher(comment ? line.strip().substring(1) : line)
                    .results()
                    .map(cell -> cell.group(1) == null ? cell.group() : cell.group(1))
                    .toList();
            add(number, cells, comment);
        }
    }

    private void splitAtSeparator() {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(source.text(), format)) {
            for (CSVRecord row : parser) {
                add(line, row.toList(), startsComment(source.text(), (int) row.getCharacterPosition()));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw source.error(line, "a quotation mark is never closed");
        }
    }

    private void add(int line, List<String> cells, boolean comment) {
        List<String> trimmed = new ArrayList<>();
        cells.forEach(cell -> trimmed.add(unguarded(Source.trim(cell))));
        while (!trimmed.isEmpty() && trimmed.get(trimmed.size() - 1).isEmpty()) {
            trimmed.remove(trimmed.size() - 1);
        }
        if (!trimmed.isEmpty()) {
            rows.add(new Row(line, List.copyOf(trimmed), comment));
        }
        if (rows.size() > MAX_ROWS) {
            throw source.error(line, "there are more rows than the limit of " + Numbers.grouped(MAX_ROWS));
        }
    }

    /** An apostrophe keeps a spreadsheet from taking a cell for a formula, and is no part of the text. */
    private static String unguarded(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '\'' && "=+-@'".indexOf(cell.charAt(1)) >= 0
                ? cell.substring(1)
                : cell;
    }
}
