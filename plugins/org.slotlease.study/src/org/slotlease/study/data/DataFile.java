package org.slotlease.study.data;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.slotlease.study.data.Understanding.Warning;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;

/** A data file while it is read: its content, what the scenario states about it, and what there is to tell of it. */
public final class DataFile {

    private final Path file;
    private final Map<Hint, String> hints;
    private final Set<Hint> used = EnumSet.noneOf(Hint.class);
    private final Set<String> notes = new LinkedHashSet<>();
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private final Content content;
    private Item tree;

    /** @throws InputException if the file cannot be read, or is of no kind that holds data */
    public DataFile(Path file, Map<Hint, String> hints, int maxMebibytes) {
        this.file = file;
        this.hints = hints;
        try {
            content = Content.of(file, stated(Hint.ENCODING), maxMebibytes);
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        }
        content.decoded().doubt().ifPresent(doubt -> warn(doubt.line(), doubt.text()));
        if (!isWorkbook()) {
            OtherKinds.refuse(this);
        }
    }

    /** Every line ends in a line feed alone. A workbook has no text. */
    public String text() {
        return content.decoded().text();
    }

    public boolean isWorkbook() {
        return !content.workbook().isEmpty();
    }

    Content content() {
        return content;
    }

    public boolean isXml() {
        return XmlTree.START.matcher(text()).lookingAt();
    }

    public boolean isJson() {
        return JsonTree.START.matcher(text()).lookingAt();
    }

    /** The text as XML or, if it does not start like XML, as JSON. */
    public Item tree() {
        if (tree == null) {
            tree = isJson() ? JsonTree.of(this) : XmlTree.of(this, text());
        }
        return tree;
    }

    /** In lower case, and without that of gzip. */
    public String extension() {
        return file.toString()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "")
                .replaceFirst(".*\\.", "");
    }

    /** Asking counts as heeding it. */
    public Optional<String> stated(Hint hint) {
        used.add(hint);
        return Optional.ofNullable(hints.get(hint));
    }

    /** Only a value that fits counts as heeded. */
    public Optional<String> stated(Hint hint, Predicate<String> fits) {
        Optional<String> value = Optional.ofNullable(hints.get(hint)).filter(fits);
        value.ifPresent(heeded -> used.add(hint));
        return value;
    }

    /** What is stated and not yet heeded. */
    public Optional<String> pending(Hint hint) {
        return Optional.ofNullable(used.contains(hint) ? null : hints.get(hint));
    }

    public void note(String text) {
        notes.add(text);
    }

    /** The same words are given once, with their first line. */
    public void warn(int line, String text) {
        warnings.putIfAbsent(text, new Warning(line, text));
    }

    /** A wrong encoding can be behind any mistake, so a doubt about it is added. */
    public InputException error(int line, String cause) {
        return new InputException(
                file + ":" + line,
                cause
                        + content.decoded()
                                .doubt()
                                .map(doubt -> ". Also, " + doubt.text())
                                .orElse(""));
    }

    /** Call last. It refuses what was stated in vain, since the scenario's author expects another reading. */
    public Understanding understoodAs(String kindAndSize) {
        for (Hint hint : Hint.values()) {
            pending(hint).ifPresent(value -> {
                throw error(
                        1,
                        hint.stating(value) + " does not apply to this file, which is " + kindAndSize
                                + "; correct or remove it");
            });
        }
        List<String> parts = new ArrayList<>(List.of(kindAndSize));
        parts.addAll(notes);
        if (!content.decoded().charset().equals(StandardCharsets.UTF_8)) {
            parts.add("encoded in " + content.decoded().charset().name());
        }
        return new Understanding(String.join("; ", parts), List.copyOf(warnings.values()));
    }

    public int lineAt(int offset) {
        return lineIn(text(), offset);
    }

    static int lineIn(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** Also takes off the no-break and zero-width spaces that come along with pasted text. */
    public static String trim(String words) {
        int start = 0;
        int end = words.length();
        while (start < end && isSpace(words.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(words.charAt(end - 1))) {
            end--;
        }
        return words.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }
}
