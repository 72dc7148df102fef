package org.slotlease.study.data;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.slotlease.study.text.TextFile;

/**
 * What a data file holds once it is unpacked: text, or a workbook.
 *
 * @param workbook the XML files of an xlsx archive, by their paths in lower case
 */
record Content(Decoded decoded, Map<String, byte[]> workbook) {
    static Content of(Path file, Optional<String> encoding, int maxMebibytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder, not a file");
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = TextFile.readAtMost(in, maxMebibytes);
        }
        try {
            if (startsWith(bytes, "PK\3\4")) {
                return ofArchive(entries(file, maxMebibytes), encoding);
            }
            if (startsWith(bytes, "\u001f\u008b")) {
                bytes = unzipped(new GZIPInputStream(new ByteArrayInputStream(bytes)), maxMebibytes);
            }
        } catch (EOFException | ZipException | IllegalArgumentException damage) {
            throw new IOException("the zipped data is damaged or cut short", damage);
        }
        OtherKinds.refuseBinary(bytes);
        return new Content(Decoded.of(bytes, encoding), Map.of());
    }

    static boolean startsWith(byte[] bytes, String start) {
        return new String(bytes, 0, Math.min(bytes.length, start.length()), StandardCharsets.ISO_8859_1).equals(start);
    }

    private static Content ofArchive(Map<String, byte[]> entries, Optional<String> encoding) throws IOException {
        if (entries.containsKey(Workbook.INDEX)) {
            return new Content(Decoded.of(new byte[0], Optional.empty()), entries);
        }
        List<String> maps =
                entries.keySet().stream().filter(name -> name.endsWith(".kml")).toList();
        if (maps.size() != 1) {
            throw new IOException("this is a zip archive, but neither an xlsx workbook nor a KMZ map; "
                    + "save a spreadsheet as xlsx or CSV, and unpack an archive");
        }
        return new Content(Decoded.of(entries.get(maps.get(0)), encoding), Map.of());
    }

    private static Map<String, byte[]> entries(Path file, int maxMebibytes) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        long size = 0;
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                String name = entry.getName().toLowerCase(Locale.ROOT).replace('\\', '/');
                if (name.matches("xl/.*\\.(xml|rels)|.*\\.kml")) {
                    entries.put(name, unzipped(zip.getInputStream(entry), maxMebibytes));
                    size += entries.get(name).length;
                }
                if (size >> 20 >= maxMebibytes) {
                    throw new IOException(
                            "once unzipped, the file is larger than the limit of " + maxMebibytes + " MiB");
                }
            }
        }
        return entries;
    }

    private static byte[] unzipped(InputStream zipped, int maxMebibytes) throws IOException {
        try (InputStream in = zipped) {
            return TextFile.readAtMost(in, maxMebibytes);
        } catch (EOFException | ZipException damage) {
            throw damage;
        } catch (IOException tooLarge) {
            throw new IOException("once unzipped, " + tooLarge.getMessage(), tooLarge);
        }
    }
}
