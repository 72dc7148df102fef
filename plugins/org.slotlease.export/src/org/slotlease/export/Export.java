package org.slotlease.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/**
 * What a target makes of a scenario.
 *
 * @param files their text, by a relative path with forward slashes
 * @param warnings what the scenario says and the files do not
 */
public record Export(Map<String, String> files, List<String> warnings) {
    private static final String GZIPPED = ".gz";

    /** The files as they are saved: in UTF-8, and gzipped where the name says so. */
    Map<String, byte[]> bytes() {
        Map<String, byte[]> saved = new LinkedHashMap<>();
        files.forEach((name, text) -> {
            byte[] plain = text.getBytes(StandardCharsets.UTF_8);
            saved.put(name, name.endsWith(GZIPPED) ? gzip(plain) : plain);
        });
        return saved;
    }

    private static byte[] gzip(byte[] plain) {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(plain);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return zipped.toByteArray();
    }
}
