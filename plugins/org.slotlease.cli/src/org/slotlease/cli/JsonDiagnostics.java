package org.slotlease.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.study.text.InputException;

/** The document that {@code check --format json} prints. */
final class JsonDiagnostics {
    private static final int VERSION = 1;

    /** What follows the file's name in a refusal. */
    private static final Pattern REFUSAL =
            Pattern.compile("(?::(?<line>\\d+)(?::(?<column>\\d+))?)?:? ?(?<rest>.*)", Pattern.DOTALL);

    private final JsonArray diagnostics = new JsonArray();

    void add(Path file, Diagnostic diagnostic) {
        JsonObject entry = entry(file, diagnostic.severity(), diagnostic.code(), diagnostic.message());
        entry.addProperty("line", diagnostic.line());
        entry.addProperty("column", diagnostic.column());
        entry.addProperty("offset", diagnostic.offset());
        entry.addProperty("length", diagnostic.length());
    }

    void add(Path file, InputException refusal) {
        String text = refusal.getMessage();
        Matcher parts = REFUSAL.matcher(
                text.startsWith(file.toString())
                        ? text.substring(file.toString().length())
                        : text);
        String message = parts.matches() ? parts.group("rest") : text;
        JsonObject entry = entry(file, "error", "input", message.replaceFirst("(^|(?<=: ))error: ", ""));
        for (String place : new String[] {"line", "column"}) {
            if (parts.group(place) != null) {
                entry.addProperty(place, Integer.valueOf(parts.group(place)));
            }
        }
    }

    /** In ASCII alone, which reads the same whatever the encoding of standard output. */
    String document() {
        JsonObject document = new JsonObject();
        document.addProperty("format", "slotlease-diagnostics");
        document.addProperty("version", VERSION);
        document.add("diagnostics", diagnostics);
        StringBuilder ascii = new StringBuilder();
        new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(document)
                .chars()
                .forEach(c -> ascii.append(c < 0x7f ? Character.toString(c) : "\\u%04x".formatted(c)));
        return ascii.toString();
    }

    private JsonObject entry(Path file, String severity, String code, String message) {
        JsonObject entry = new JsonObject();
        entry.addProperty("file", file.toString());
        entry.addProperty("severity", severity);
        entry.addProperty("code", code);
        entry.addProperty("message", message);
        diagnostics.add(entry);
        return entry;
    }
}
