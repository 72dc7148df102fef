package org.slotlease.study.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A user's text file, with what it takes to save it again the way that it was saved. */
public record TextFile(String text, Charset charset, boolean byteOrderMark) {
    private static final String MARK = "\uFEFF";
    private static final int MEBIBYTE = 1 << 20;

    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<Charset> UNICODE = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.UTF_8);

    public static TextFile read(Path file, int maxMebibytes) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return decode(readAtMost(in, maxMebibytes));
        }
    }

    public static byte[] readAtMost(InputStream in, int maxMebibytes) throws IOException {
        byte[] bytes = in.readNBytes(maxMebibytes * MEBIBYTE + 1);
        if (bytes.length > maxMebibytes * MEBIBYTE) {
            throw new IOException("the file is larger than the limit of " + maxMebibytes + " MiB");
        }
        return bytes;
    }

    /** Goes by the byte order mark, then by the zero bytes of UTF-16, then tries UTF-8 and a Windows code page. */
    public static TextFile decode(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = MARK.getBytes(charset);
            if (bytes.length >= mark.length
                    && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark))) {
                return new TextFile(new String(bytes, mark.length, bytes.length - mark.length, charset), charset, true);
            }
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            Charset charset = bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            return new TextFile(new String(bytes, charset), charset, false);
        }
        return strictly(bytes, StandardCharsets.UTF_8)
                .or(() -> strictly(bytes, Charset.forName("windows-1252")))
                .or(() -> strictly(bytes, StandardCharsets.ISO_8859_1))
                .orElseThrow();
    }

    /** Empty if the bytes are not in this encoding. */
    public static Optional<TextFile> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(new TextFile(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString(), charset, false));
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }

    /** Other text in this file's encoding. */
    public byte[] encode(String newText) {
        return ((byteOrderMark ? MARK : "") + newText).getBytes(charset);
    }
}
