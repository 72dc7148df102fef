package org.slotlease.study.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Files that people have and that are not read. Naming them saves advice about something else. */
final class OtherKinds {
    private static final int START = 4096;
    private static final String CAPTURE =
            "a packet capture; in Wireshark, use File > Export Packet Dissections > As CSV";
    private static final String AS_CSV = "; export its table as CSV";
    private static final String AS_GRAPHML = "; convert it to GraphML or to an edge list";

    private static final Map<String, String> BINARY = Map.ofEntries(
            Map.entry("\u00d4\u00c3\u00b2\u00a1", CAPTURE),
            Map.entry("\u00a1\u00b2\u00c3\u00d4", CAPTURE),
            Map.entry("M<\u00b2\u00a1", CAPTURE),
            Map.entry("\u00d0\u00cf\u0011\u00e0", "an old or encrypted Excel workbook; save it as plain xlsx or CSV"),
            Map.entry("\0\0'\n", "a shapefile; export its points as GeoJSON"),
            Map.entry("SQLite format 3", "a database or GeoPackage" + AS_CSV),
            Map.entry("PAR1\u0015", "a Parquet file" + AS_CSV),
            Map.entry("MATLAB 5.0 MAT", "a MATLAB file" + AS_CSV),
            Map.entry("\u0089HDF", "an HDF5 file" + AS_CSV),
            Map.entry("\u0093NUMPY", "a NumPy array" + AS_CSV),
            Map.entry("%PDF-", "a PDF document" + AS_CSV));

    private static final List<Map.Entry<Pattern, String>> TEXT = List.of(
            kind("(?i)\\A\\s*+<(!doctype html|html)", "a web page; download the raw file instead"),
            kind("\\Aversion \\S+git-lfs", "a Git LFS pointer; fetch the real file with git lfs pull"),
            kind("(?im)^\\*vertices\\h+\\d", "a Pajek network" + AS_GRAPHML),
            kind("\\A%%MatrixMarket", "a Matrix Market file" + AS_GRAPHML),
            kind("(?m)^NODE_COORD_SECTION", "a TSPLIB file; keep only its rows of number, x and y"),
            kind("(?m)^(\\[General]|network \\w+\\s*+\\{)", "an OMNeT++ model; list its nodes in a table"),
            kind("(?m)^(scenario|class) \\w+ \\{", "a SlotLease scenario; use import for it"),
            kind("(?m)^\\w+:\\h*+\\n\\h++(- )?\\w+:\\s", "YAML; convert it to JSON"));

    private OtherKinds() {}

    private static Map.Entry<Pattern, String> kind(String regex, String advice) {
        return Map.entry(Pattern.compile(regex), advice);
    }

    static void refuseBinary(byte[] bytes) throws IOException {
        boolean nextGeneration = Content.startsWith(bytes, "\n\r\r\n")
                && new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1).contains("<");
        for (Map.Entry<String, String> kind : BINARY.entrySet()) {
            if (nextGeneration || Content.startsWith(bytes, kind.getKey())) {
                throw new IOException("this seems to be " + (nextGeneration ? CAPTURE : kind.getValue()));
            }
        }
    }

    static void refuse(DataFile source) {
        String text = source.text();
        if (text.isBlank()) {
            throw source.error(1, "the file is empty");
        }
        if (text.indexOf('\0') >= 0) {
            throw source.error(1, "this is not a text file; save a spreadsheet as xlsx or CSV, and unpack an archive");
        }
        if (source.pending(Hint.FORMAT).isPresent()) {
            return;
        }
        for (Map.Entry<Pattern, String> kind : TEXT) {
            Matcher mark = kind.getKey().matcher(text).region(0, Math.min(START, text.length()));
            if (mark.find() && (mark.start() == 0 || !source.isXml())) {
                throw source.error(source.lineAt(mark.start()), "this seems to be " + kind.getValue());
            }
        }
    }
}
