package org.slotlease.study.data;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;

/** JSON as items. It may have comments and trailing commas, and several values count as a list. */
final class JsonTree {
    /** A bracket, after any comments. A table's header such as "[s] [m]" starts with one too. */
    static final Pattern START =
            Pattern.compile("(?:\\s++|//.*+|```.*+|/\\*[^*]*+\\*++(?:[^/*][^*]*+\\*++)*+/)*+(?:\\{\\s*+(?:[\"'/}]|"
                    + "\\w++\\s*+:)|\\[\\s*+[\\[\\]{\"/\\d-])");

    private static final Pattern TRAILING_COMMA =
            Pattern.compile("(\"(?:[^\"\\\\]++|\\\\.)*+\")|,(?=\\s*+[]}])|(?m:^```.*)");
    private static final Pattern WHOLE = Pattern.compile("^(\\d++)\\.0++$");
    private static final String BEFORE_LINE = " at line ";

    private final JsonReader reader;
    private final TreeBuilder tree;

    private JsonTree(DataFile source) {
        reader = new JsonReader(
                new StringReader(TRAILING_COMMA.matcher(source.text()).replaceAll("$1")));
        reader.setStrictness(Strictness.LENIENT);
        tree = new TreeBuilder(source);
    }

    static Item of(DataFile source) {
        JsonTree json = new JsonTree(source);
        try {
            while (json.reader.peek() != JsonToken.END_DOCUMENT) {
                json.readValue("");
            }
        } catch (EOFException cut) {
            throw source.error(json.line(), "the JSON ends too early; is the file cut short?");
        } catch (IOException | IllegalStateException | NumberFormatException malformed) {
            throw source.error(json.line(), "this is not well-formed JSON; look for a missing comma, quote or bracket");
        }
        Item document = json.tree.document();
        return document.children().size() == 1 ? document.children().get(0) : document;
    }

    private void readValue(String name) throws IOException {
        JsonToken token = reader.peek();
        int line = line();
        switch (token) {
            case BEGIN_OBJECT -> {
                tree.open(name, Item.Shape.RECORD, line);
                reader.beginObject();
                while (reader.hasNext()) {
                    readValue(reader.nextName());
                }
                reader.endObject();
                tree.close();
            }
            case BEGIN_ARRAY -> {
                tree.open(name, Item.Shape.LIST, line);
                reader.beginArray();
                while (reader.hasNext()) {
                    readValue("");
                }
                reader.endArray();
                tree.close();
            }
            case NULL -> {
                reader.nextNull();
                tree.add(Item.value(name, "", line));
            }
            case BOOLEAN -> tree.add(Item.value(name, String.valueOf(reader.nextBoolean()), line));
            // Programs that have only floating point write the node 3 as 3.0.
            case NUMBER ->
                tree.add(Item.value(name, WHOLE.matcher(reader.nextString()).replaceFirst("$1"), line));
            default -> tree.add(Item.value(name, reader.nextString(), line));
        }
    }

    /** Gson tells its line only in its description of itself. */
    private int line() {
        String place = reader.toString();
        int start = place.indexOf(BEFORE_LINE) + BEFORE_LINE.length();
        return Integer.parseInt(place, start, place.indexOf(' ', start), 10);
    }
}
