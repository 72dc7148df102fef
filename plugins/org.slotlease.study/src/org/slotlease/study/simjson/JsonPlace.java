package org.slotlease.study.simjson;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** A JSON value that knows where it is, so that each refusal can say so. */
record JsonPlace(String file, String path, JsonElement element) {
    InputException refusal(String cause) {
        return new InputException(file + ": " + path, cause);
    }

    Optional<JsonPlace> optional(String key) {
        requireObject();
        return Optional.ofNullable(element.getAsJsonObject().get(key))
                .map(child -> new JsonPlace(file, path + "." + key, child));
    }

    JsonPlace get(String key) {
        return optional(key).orElseThrow(() -> refusal("\"" + key + "\" is missing"));
    }

    /** A misspelt key must not pass as a default. */
    JsonPlace allowing(Collection<String> keys) {
        requireObject();
        for (String key : element.getAsJsonObject().keySet()) {
            if (!keys.contains(key)) {
                throw refusal(
                        "unknown key \"" + key + "\"; " + (keys.isEmpty() ? "remove it" : Words.suggest(key, keys)));
            }
        }
        return this;
    }

    JsonPlace allowing(String... keys) {
        return allowing(List.of(keys));
    }

    <T> List<T> list(Function<JsonPlace, T> reader) {
        if (!element.isJsonArray()) {
            throw refusal("expected a list");
        }
        List<T> items = new ArrayList<>();
        for (JsonElement item : element.getAsJsonArray()) {
            items.add(reader.apply(new JsonPlace(file, path + "[" + items.size() + "]", item)));
        }
        return List.copyOf(items);
    }

    /** An object whose keys are data. */
    <T> Map<String, T> map(Function<JsonPlace, T> reader) {
        requireObject();
        Map<String, T> entries = new TreeMap<>();
        element.getAsJsonObject().keySet().forEach(key -> entries.put(key, reader.apply(get(key))));
        return entries;
    }

    <T> List<T> pair(Function<JsonPlace, T> reader) {
        List<T> items = list(reader);
        if (items.size() != 2) {
            throw refusal("expected a list of two");
        }
        return items;
    }

    boolean isText() {
        return element.isJsonPrimitive() && element.getAsJsonPrimitive().isString();
    }

    String text() {
        return primitive(JsonPrimitive::isString, "text").getAsString();
    }

    String text(Function<String, Optional<String>> objection) {
        objection.apply(text()).ifPresent(cause -> {
            throw refusal(cause);
        });
        return text();
    }

    String oneOf(Collection<String> words) {
        return text(word -> words.contains(word)
                ? Optional.empty()
                : Optional.of("unknown word \"" + word + "\"; " + Words.suggest(word, words)));
    }

    boolean flag() {
        return primitive(JsonPrimitive::isBoolean, "true or false").getAsBoolean();
    }

    double number(Bounds bounds) {
        double value = primitive(JsonPrimitive::isNumber, "a number").getAsDouble();
        bounds.objection(value).ifPresent(cause -> {
            throw refusal("the value " + cause);
        });
        return value;
    }

    private JsonPrimitive primitive(Predicate<JsonPrimitive> test, String expected) {
        if (!element.isJsonPrimitive() || !test.test(element.getAsJsonPrimitive())) {
            throw refusal("expected " + expected);
        }
        return element.getAsJsonPrimitive();
    }

    private void requireObject() {
        if (!element.isJsonObject()) {
            throw refusal("expected an object");
        }
    }
}
