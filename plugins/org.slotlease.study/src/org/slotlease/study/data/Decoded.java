package org.slotlease.study.data;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.data.Understanding.Warning;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.TextFile;
import org.slotlease.study.text.Words;

/** A data file's text, and the doubt about its encoding if the bytes leave one. */
record Decoded(String text, Charset charset, Optional<Warning> doubt) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("\\s*+<\\?xml[^>]{0,80}encoding=[\"']([\\w-]{1,40})");
    private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30FA]");
    private static final String ODD_SIGN =
            "[^\\x00-\\x7F\\p{L}\\u00A0\\u00AB\\u00BB\\u00AD\\u00B0-\\u00B2\\u00B4\\u00B7"
                    + "\\u00A1\\u00A9\\u00AE\\u00D7\\u2013-\\u2026\\u20AC\\u2122]";

    /** Western languages have no long runs of accented letters, and no signs within their words. */
    private static final Pattern NOT_WESTERN =
            Pattern.compile("[^\\x00-\\x7F\\u00A0]{3}|[\\x80-\\x9F\\u0192\\u201A]|\\p{L}" + ODD_SIGN + "\\p{L}|"
                    + ODD_SIGN + "\\p{L}{2}");

    Decoded {
        // DOS ended a file with Ctrl-Z.
        text = (text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    static Decoded of(byte[] bytes, Optional<String> stated) throws IOException {
        if (stated.isPresent()) {
            Charset charset = charset(stated.get())
                    .orElseThrow(() -> new IOException("there is no encoding " + Words.quote(stated.get())
                            + "; use a name such as UTF-8, windows-1250, windows-1251, Shift_JIS or GBK"));
            return strictly(bytes, charset)
                    .orElseThrow(() -> new IOException("the file is not in " + charset + "; correct the encoding"));
        }
        TextFile usual = TextFile.decode(bytes);
        if (usual.charset().name().startsWith("UTF")) {
            boolean damaged = usual.charset().equals(StandardCharsets.UTF_8)
                    && usual.byteOrderMark()
                    && strictly(bytes, usual.charset()).isEmpty();
            return damaged ? mixed(bytes).orElseThrow() : new Decoded(usual.text(), usual.charset(), Optional.empty());
        }
        Matcher declared = DECLARED.matcher(usual.text());
        return (declared.lookingAt() ? charset(declared.group(1)) : Optional.<Charset>empty())
                .filter(charset -> !charset.name().startsWith("UTF"))
                .flatMap(charset -> strictly(bytes, charset))
                .or(() -> mixed(bytes))
                .orElseGet(() -> inCodePage(bytes, usual));
    }

    private static Optional<Charset> charset(String name) {
        try {
            return Optional.of(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    private static Optional<Decoded> strictly(byte[] bytes, Charset charset) {
        return TextFile.strictly(bytes, charset)
                .map(file -> new Decoded(withoutMark(file.text()), charset, Optional.empty()));
    }

    private static String withoutMark(String text) {
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** UTF-8 into which a few letters were pasted from a Windows program. */
    private static Optional<Decoded> mixed(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        int first = 0;
        while (decoder.decode(in, out, true).isError()) {
            first = strays++ == 0 ? out.position() : first;
            out.put(new String(new byte[] {in.get()}, WESTERN));
        }
        String text = out.flip().toString();
        long proper = text.chars().filter(letter -> letter > 0x7F).count() - strays;
        if (proper < strays && !text.startsWith("\uFEFF")) {
            return Optional.empty();
        }
        String doubt = "the file is UTF-8 but for " + Numbers.counted(strays, "byte") + ", read as Windows-1252 in "
                + around(text, first) + "; check the text, and save it as UTF-8";
        return Optional.of(new Decoded(
                withoutMark(text),
                StandardCharsets.UTF_8,
                Optional.of(new Warning(DataFile.lineIn(text, first), doubt))));
    }

    private static Decoded inCodePage(byte[] bytes, TextFile western) {
        Matcher odd = NOT_WESTERN.matcher(western.text());
        if (!odd.find()) {
            return new Decoded(western.text(), western.charset(), Optional.empty());
        }
        int line = DataFile.lineIn(western.text(), odd.start());
        // Its second bytes can look like separators, so it cannot be read as Western text at all.
        Optional<Decoded> japanese = charset("windows-31j")
                .flatMap(charset -> strictly(bytes, charset))
                .filter(decoded -> KANA.matcher(decoded.text()).find());
        String doubt = japanese.isPresent()
                ? "the file seems to be in Shift-JIS, and is read so; to be sure, "
                        + Hint.ENCODING.advice("windows-31j")
                : "the file is not UTF-8, and as Windows-1252 it reads " + around(western.text(), odd.start())
                        + "; save it as UTF-8, or state its encoding after the path, as in "
                        + Hint.ENCODING.stating("windows-1251");
        return new Decoded(
                japanese.map(Decoded::text).orElse(western.text()),
                japanese.map(Decoded::charset).orElse(western.charset()),
                Optional.of(new Warning(line, doubt)));
    }

    private static String around(String text, int offset) {
        int start = Math.max(text.lastIndexOf('\n', offset) + 1, offset - 15);
        return Words.quote(text.substring(start, Math.min(text.length(), offset + 15))
                .lines()
                .findFirst()
                .orElse(""));
    }
}
