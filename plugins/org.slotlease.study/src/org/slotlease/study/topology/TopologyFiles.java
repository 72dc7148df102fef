package org.slotlease.study.topology;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.TextFile;

/** Reads users' topology files. The content decides the format, and the file's name only settles doubts. */
public final class TopologyFiles {
    private static final int MAX_MEBIBYTES = 64;
    private static final Pattern XML = Pattern.compile("\\A\\s*+<(\\?xml|!|(\\w+:)?graphml)");
    private static final Pattern DOT =
            Pattern.compile("(?im)^\\h*+(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"\\n]*+\"|[^\\s{,;]*+)\\s*+\\{");
    private static final List<String> EDGE_LIST_EXTENSIONS = List.of("edges", "edgelist", "el");

    private TopologyFiles() {}

    /** @throws InputException with the file, the line and the cause */
    public static ImportedTopology read(Path file) {
        Source source = new Source(file, textOf(file));
        String text = source.text();
        String extension = file.toString()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "")
                .replaceFirst(".*\\.", "");
        if (text.isBlank()) {
            throw source.error(1, "the file is empty");
        }
        if (text.indexOf('\0') >= 0) {
            throw source.error(1, "this is not a text file; save a spreadsheet as CSV, and unpack an archive");
        }
        if (extension.equals("graphml") || XML.matcher(text).find()) {
            return GraphMl.read(source);
        }
        if (extension.equals("k7") || K7Trace.HEADER.matcher(text).find()) {
            return K7Trace.read(source);
        }
        if (extension.equals("dot")
                || extension.equals("gv")
                || DOT.matcher(text).find()) {
            return Dot.read(source);
        }
        if (extension.equals("col") || Dimacs.PROBLEM.matcher(text).find()) {
            return Dimacs.read(source);
        }
        Table table = Table.of(source);
        Columns columns = Columns.fromHeader(table)
                .orElseGet(() -> Headerless.columns(table, EDGE_LIST_EXTENSIONS.contains(extension)));
        return columns.has(Field.SOURCE) ? EdgeList.read(source, columns) : PositionTable.read(source, columns);
    }

    private static String textOf(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file.toString(), "this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = TextFile.readAtMost(in, MAX_MEBIBYTES);
            boolean gzipped = bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
            String text = TextFile.decode(gzipped ? unzip(bytes) : bytes).text();
            // DOS ended a file with Ctrl-Z.
            String whole = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
            return whole.replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
    }

    private static byte[] unzip(byte[] bytes) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
            return TextFile.readAtMost(in, MAX_MEBIBYTES);
        } catch (EOFException | ZipException damage) {
            throw new IOException("the gzip data is damaged or cut short", damage);
        } catch (IOException tooLarge) {
            throw new IOException("once unzipped, " + tooLarge.getMessage(), tooLarge);
        }
    }
}
