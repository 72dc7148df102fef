package org.slotlease.study.data;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.TextFile;
import org.slotlease.study.text.Words;

/** The visible sheets of an xlsx workbook. A row's line is its number in the sheet. */
final class Workbook {
    static final String INDEX = "xl/workbook.xml";

    private static final Pattern REFERENCE = Pattern.compile("([A-Z]{1,3})\\d++");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^]]*+]");
    private static final DateTimeFormatter DATE_TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSS", Locale.ROOT);
    private static final long MILLIS_PER_DAY = 86_400_000;

    /** Smaller counts of days are times of day or lengths of time, and larger ones lie past the year 9999. */
    private static final double FIRST_DATE = 367;

    private static final double LAST_DATE = 2_950_000;

    private final DataFile source;
    private final Item index;
    private final List<String> strings;
    private final List<Boolean> dateStyles;

    private Workbook(DataFile source) {
        this.source = source;
        index = xml(INDEX).orElseThrow();
        strings = xml("xl/sharedstrings.xml").stream()
                .flatMap(all -> all.all("si"))
                .map(Workbook::string)
                .toList();
        dateStyles = xml("xl/styles.xml").map(Workbook::dateStyles).orElse(List.of());
    }

    /** The stated sheet, or else the one that has a header, or else the only one that is filled. */
    static Table sheet(DataFile source, Predicate<Table> hasHeader) {
        List<Map.Entry<String, Table>> sheets = new Workbook(source).sheets();
        if (sheets.isEmpty()) {
            throw source.error(1, "the workbook is empty");
        }
        List<String> names = sheets.stream().map(Map.Entry::getKey).toList();
        List<Map.Entry<String, Table>> headed = sheets.stream()
                .filter(sheet -> hasHeader.test(sheet.getValue()))
                .toList();
        boolean named = source.pending(Hint.PART)
                .flatMap(part -> Parts.match(part, names))
                .isPresent();
        if (!named && headed.size() == 1 && sheets.size() > 1) {
            source.note("from the sheet " + Words.quote(headed.get(0).getKey()) + ", the only one with a known header");
        }
        return Parts.choose(source, named || headed.isEmpty() ? sheets : headed, "sheet");
    }

    private Optional<Item> xml(String path) {
        return Optional.ofNullable(source.content().workbook().get(path))
                .map(bytes -> XmlTree.of(source, TextFile.decode(bytes).text()));
    }

    private List<Map.Entry<String, Table>> sheets() {
        Map<String, String> paths = new HashMap<>();
        xml("xl/_rels/workbook.xml.rels").stream()
                .flatMap(all -> all.all("Relationship"))
                .forEach(link -> paths.put(link.text("Id"), link.text("Target").toLowerCase(Locale.ROOT)));
        List<Map.Entry<String, Table>> sheets = new ArrayList<>();
        for (Item sheet : index.find("sheet")) {
            // A path is taken once, so that a small file cannot make a great deal of work.
            String path = String.valueOf(paths.remove(sheet.text("id")));
            Item cells = xml(path.startsWith("/") ? path.substring(1) : "xl/" + path)
                    .orElseThrow(() -> source.error(
                            1, "the workbook is damaged: it lacks the sheet " + Words.quote(sheet.text("name"))));
            boolean hidden = sheet.text("state").toLowerCase(Locale.ROOT).contains("hidden");
            Table table = hidden ? Table.empty(source) : table(cells);
            if (!table.rows().isEmpty()) {
                sheets.add(Map.entry(sheet.text("name"), table));
            }
        }
        return sheets;
    }

    private Table table(Item sheet) {
        Table table = Table.empty(source);
        int line = 0;
        for (Item row : sheet.members("sheetData")) {
            line = row.text("r").matches("\\d{1,8}") ? Integer.parseInt(row.text("r")) : line + 1;
            List<String> cells = new ArrayList<>();
            int column = 0;
            for (Item cell : row.all("c").toList()) {
                Matcher reference = REFERENCE.matcher(cell.text("r"));
                column = reference.matches()
                        ? reference.group(1).chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1)
                        : column + 1;
                String text = text(cell, line);
                if (!text.isEmpty()) {
                    cells.addAll(Collections.nCopies(Math.max(0, column - 1 - cells.size()), ""));
                    cells.add(text);
                }
            }
            if (row.text("hidden").matches("1|true") && !cells.isEmpty()) {
                source.warn(line, "the sheet has hidden rows, and they are read too; delete those that do not belong");
            }
            table.add(line, cells);
        }
        return table;
    }

    private String text(Item cell, int line) {
        String value = cell.text("v");
        if (value.isEmpty() && cell.child("f").isPresent() && !cell.text("t").equals("str")) {
            return "=" + cell.text("f");
        }
        return switch (cell.text("t")) {
            case "s" ->
                at(strings, value)
                        .orElseThrow(() -> source.error(line, "the workbook is damaged: a cell's text is lost"));
            case "inlineStr" -> cell.child("is").map(Workbook::string).orElse("");
            case "", "n" -> number(value, at(dateStyles, cell.text("s")).orElse(false));
            default -> value;
        };
    }

    private static <T> Optional<T> at(List<T> list, String index) {
        return index.matches("\\d{1,9}") && Integer.parseInt(index) < list.size()
                ? Optional.of(list.get(Integer.parseInt(index)))
                : Optional.empty();
    }

    private String number(String text, boolean date) {
        double value = Decimals.isNumber(text) ? Decimals.valueOf(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            return text;
        }
        if (!date || value < 0 || value > LAST_DATE) {
            return Numbers.exact(value);
        }
        long millis = Math.round(value * MILLIS_PER_DAY);
        if (value < FIRST_DATE) {
            return String.format(
                    Locale.ROOT,
                    "%d:%02d:%02d.%03d",
                    millis / 3_600_000,
                    millis / 60_000 % 60,
                    millis / 1000 % 60,
                    millis % 1000);
        }
        boolean from1904 = index.all("workbookPr")
                .anyMatch(settings -> settings.text("date1904").matches("1|true"));
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
        return DATE_TIME
                .format(origin.atStartOfDay().plus(millis, ChronoUnit.MILLIS))
                .replace(" 00:00:00.000", "");
    }

    /** Plain text or runs of it, without the phonetic guides beside them. */
    private static String string(Item item) {
        return Stream.concat(Stream.of(item), item.all("r"))
                .flatMap(run -> run.all("t"))
                .map(Item::text)
                .collect(Collectors.joining());
    }

    /** A date is a number whose style shows it as one. */
    private static List<Boolean> dateStyles(Item styles) {
        Map<String, String> codes = new HashMap<>();
        styles.members("numFmts").forEach(format -> codes.put(format.text("numFmtId"), format.text("formatCode")));
        return styles.all("cellXfs")
                .flatMap(all -> all.all("xf"))
                .map(style -> style.text("numFmtId"))
                .map(id -> codes.containsKey(id)
                        ? LITERAL.matcher(codes.get(id).toLowerCase(Locale.ROOT))
                                .replaceAll("")
                                .matches("(?s)(?!.*standard).*[ymdhs].*")
                        : BUILT_IN_DATE.matcher(id).matches())
                .toList();
    }
}
