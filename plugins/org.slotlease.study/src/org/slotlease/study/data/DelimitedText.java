package org.slotlease.study.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds what separates the cells of a text, and cuts it there. */
final class DelimitedText {
    private static final int SAMPLED_LINES = 200;
    private static final String SEPARATORS = ";\t|,";
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"|\\{[^{}]*+}");

    /** A unit in brackets stays with the title before it. */
    private static final Pattern SPACED_CELL =
            Pattern.compile("\"([^\"]*+)\"|\\p{L}\\H*+ [(\\[][\\p{L}%\u00B0]{1,12}[)\\]]|\\H++");

    /** A spreadsheet's error, such as #N/A, starts like a comment but stands where a value should. */
    private static final Pattern COMMENT = Pattern.compile(" *+(#(?!N/A|[A-Z/0]++[!?])|%|```)");

    /** Two names with commas within them, and a weight. */
    private static final Pattern NAMES_WITH_COMMAS = Pattern.compile("([^\\h,]\\H*+(?<!,)\\h++){2}[\\d.]++");

    private DelimitedText() {}

    static Table split(DataFile source, String text) {
        Table table = new Table(source, separatorOf(text));
        if (table.separator() == ' ') {
            splitAtSpaces(text, table);
        } else {
            splitAtSeparator(text, table);
        }
        return table;
    }

    private static char separatorOf(String text) {
        List<String> sample = text.lines()
                .filter(line -> !line.isBlank() && !COMMENT.matcher(line).lookingAt())
                .limit(SAMPLED_LINES)
                .map(line -> QUOTED.matcher(line).replaceAll("_").strip())
                .toList();
        boolean commasWithin = sample.stream().allMatch(DelimitedText::hasOnlyDecimalCommas)
                || sample.stream().allMatch(NAMES_WITH_COMMAS.asMatchPredicate());
        for (char separator : SEPARATORS.toCharArray()) {
            long lines =
                    sample.stream().filter(line -> line.indexOf(separator) >= 0).count();
            if (2 * lines >= Math.max(1, sample.size()) && !(separator == ',' && commasWithin)) {
                return separator;
            }
        }
        // Where most rows have one cell, the last row shows what separates the others.
        String last = text.stripTrailing().substring(text.stripTrailing().lastIndexOf('\n') + 1);
        boolean single = 2 * sample.stream().filter(line -> line.contains(" ")).count() < sample.size();
        return (char) SEPARATORS
                .chars()
                .filter(separator -> single
                        && last.indexOf(separator) >= 0
                        && !COMMENT.matcher(last).lookingAt())
                .findFirst()
                .orElse(' ');
    }

    private static boolean hasOnlyDecimalCommas(String line) {
        String[] words = line.split("\\h+");
        return Arrays.stream(words)
                .filter(word -> word.contains(","))
                .allMatch(word -> words.length > 1 && Decimals.isNumber(word) && !word.matches(",.*|.*,"));
    }

    private static void splitAtSpaces(String text, Table table) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            boolean comment = COMMENT.matcher(line).lookingAt();
            String content = comment ? line.strip().substring(1) : line;
            // A header in a comment is often written with commas, whatever separates the numbers.
            List<String> cells = comment && content.contains(",")
                    ? List.of(content.split(","))
                    : SPACED_CELL
                            .matcher(content)
                            .results()
                            .map(cell -> cell.group(1) == null ? cell.group() : cell.group(1))
                            .toList();
            table.add(number, cells, comment);
        }
    }

    private static void splitAtSeparator(String text, Table table) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(table.separator())
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        Matcher comment = COMMENT.matcher(text);
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                table.add(
                        line,
                        row.toList(),
                        comment.region((int) row.getCharacterPosition(), text.length())
                                .lookingAt());
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw table.source().error(line, "a quotation mark is never closed");
        }
    }
}
