package org.slotlease.study.data;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small xlsx files. */
public final class Workbooks {
    /** Style 1 is a built-in date, style 2 a date of the workbook's own, and style 3 a number with a unit. */
    private static final String STYLES = """
            <styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd\\ hh:mm"/>
            <numFmt numFmtId="165" formatCode="0.0&quot; m&quot;"/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs>
            </styleSheet>""";

    private Workbooks() {}

    /** The entries of a workbook whose sheets, named A, B and so on, have these rows. */
    public static Map<String, String> of(String strings, String... sheets) {
        Map<String, String> entries =
                new TreeMap<>(Map.of("xl/styles.xml", STYLES, "xl/sharedStrings.xml", "<sst>" + strings + "</sst>"));
        StringBuilder index = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int sheet = 0; sheet < sheets.length; sheet++) {
            index.append("<sheet name='%c' r:id='r%d'/>".formatted('A' + sheet, sheet));
            links.append("<Relationship Id='r%d' Target='worksheets/s%d.xml'/>".formatted(sheet, sheet));
            entries.put(
                    "xl/worksheets/s" + sheet + ".xml",
                    "<worksheet><sheetData>" + sheets[sheet] + "</sheetData></worksheet>");
        }
        entries.put("xl/workbook.xml", "<workbook><sheets>" + index + "</sheets></workbook>");
        entries.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        return entries;
    }

    public static String textRow(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    public static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}
