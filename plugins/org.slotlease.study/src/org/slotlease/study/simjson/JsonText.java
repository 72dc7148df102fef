package org.slotlease.study.simjson;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.text.InputException;

/** Parses JSON strictly, and reports a slip by line and column. */
public final class JsonText {
    private static final Pattern POSITION = Pattern.compile("line (\\d+) column (\\d+)");

    private JsonText() {}

    public static JsonElement parse(String file, String text) {
        if (text.isBlank()) {
            throw new InputException(file + ":1:1", "the file is empty");
        }
        JsonReader reader = new JsonReader(new StringReader(text));
        reader.setStrictness(Strictness.STRICT);
        try {
            JsonElement root = JsonParser.parseReader(reader);
            // A strict reader throws here if anything follows the first value.
            reader.peek();
            return root;
        } catch (JsonParseException | IOException malformed) {
            Matcher position = POSITION.matcher(reader.toString());
            String place = position.find() ? ":" + position.group(1) + ":" + position.group(2) : "";
            throw new InputException(file + place, "this is not valid JSON; mend it here, or generate the file again");
        }
    }
}
