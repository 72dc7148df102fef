package org.slotlease.study.derived;

import com.google.gson.GsonBuilder;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Comparison;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.Numbers;

/** The JSON Schema of .sim.json, derived from the settings' declarations. */
final class Schema {
    private static final Map<String, Object> TEXT = of("type", "string");

    private Schema() {}

    static String text() {
        Map<String, Object> count = of("type", "integer", "minimum", 0);
        Map<String, Object> schema = of(
                "$schema",
                "https://json-schema.org/draft/2020-12/schema",
                "title",
                "SlotLease simulation",
                "description",
                "Seconds, metres, packets per second, watts, ampere hours, volts and fractions of 1.");
        schema.putAll(object(
                of(
                        "format",
                        of("const", SimJson.FORMAT),
                        "version",
                        of("type", "integer", "minimum", 1, "maximum", SimJson.VERSION),
                        "name",
                        TEXT,
                        "sweeps",
                        list(object(of(
                                "column",
                                TEXT,
                                "dimension",
                                of(
                                        "enum",
                                        Arrays.stream(Dimension.values())
                                                .map(each -> each.name().toLowerCase(Locale.ROOT))
                                                .toList())))),
                        "points",
                        list(point()),
                        "expect",
                        list(expectation(count)),
                        "charts",
                        list(chart(count)),
                        "$schema",
                        TEXT),
                "charts",
                "$schema"));
        Map<String, Object> settings = new LinkedHashMap<>();
        Arrays.stream(Setting.values()).forEach(setting -> settings.put(nameOf(setting), setting(setting)));
        schema.put("$defs", settings);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
    }

    private static Map<String, Object> expectation(Map<String, Object> count) {
        return object(of(
                "metric",
                TEXT,
                "operator",
                of(
                        "enum",
                        Arrays.stream(Comparison.values())
                                .map(Comparison::symbol)
                                .toList()),
                "value",
                of("type", "number"),
                "points",
                list(count),
                "file",
                TEXT,
                "line",
                count));
    }

    private static Map<String, Object> chart(Map<String, Object> count) {
        Map<String, Object> members = of("name", TEXT, "point", count);
        for (ChartOption option : ChartOption.values()) {
            Map<String, Object> schema = of("description", option.description());
            schema.putAll(
                    switch (option) {
                        case DRAW -> of("enum", option.words());
                        case SHOW, COMPARE -> list(TEXT);
                        case ALONG, SERIES, TITLE, XLABEL, YLABEL -> TEXT;
                        case TWIN -> of("type", "boolean");
                        case LOG -> list(of("enum", option.words()));
                        case SIZE -> pair(number(ChartSpec.SIDE));
                        case REPLICATION -> count;
                    });
            members.put(option.keyword(), schema);
        }
        return object(members);
    }

    private static Map<String, Object> point() {
        Map<String, Object> point = of(
                "at",
                of("type", "object", "additionalProperties", of("type", List.of("number", "string"))),
                "classes",
                list(block(Section.CLASS, "")));
        Section.OF_SCENARIO.forEach(section -> point.put(
                section.keyword(),
                section.kinds().isEmpty()
                        ? block(section, "")
                        : of(
                                "oneOf",
                                section.kindNames().stream()
                                        .map(kind -> block(section, kind))
                                        .toList())));
        return object(point, "schedule", "lending", "links", "routing", "radio", "run");
    }

    private static String nameOf(Setting setting) {
        return setting.section().keyword() + "." + setting.keyword();
    }

    private static Map<String, Object> block(Section section, String kind) {
        Map<String, Object> members =
                section == Section.CLASS ? of("name", TEXT) : kind.isEmpty() ? of() : of("kind", of("const", kind));
        List<Setting> settings = section.settings().stream()
                .filter(setting -> setting.appliesTo(kind))
                .toList();
        settings.forEach(setting -> members.put(setting.keyword(), of("$ref", "#/$defs/" + nameOf(setting))));
        Stream<String> optional = settings.stream()
                .filter(setting -> !setting.isRequiredFor(kind))
                .map(Setting::keyword);
        boolean kindIsImplied = !section.needsKind() && kind.equals(section.defaultKind());
        return object(
                members,
                Stream.concat(optional, kindIsImplied ? Stream.of("kind") : Stream.empty())
                        .toArray(String[]::new));
    }

    private static Map<String, Object> waypoint() {
        return object(
                of(
                        "time",
                        of("type", "number", "minimum", 0),
                        "at",
                        pair(number(Bounds.POSITION)),
                        "z",
                        number(Bounds.POSITION)),
                "z");
    }

    private static Map<String, Object> setting(Setting setting) {
        Map<String, Object> number = number(setting.bounds());
        Map<String, Object> schema = of("description", setting.description());
        schema.putAll(
                switch (setting.form()) {
                    case AMOUNT -> number;
                    case SPAN, SIZE -> pair(number);
                    case WORD -> of("enum", setting.words());
                    case NAME, CLASS_NAME -> TEXT;
                    case FLAG -> of("type", "boolean");
                    case TRAFFIC ->
                        of(
                                "oneOf",
                                List.of(
                                        object(of(
                                                "kind",
                                                of(
                                                        "enum",
                                                        setting.words().stream()
                                                                .filter(word -> !word.equals(Value.Traffic.RECORDED))
                                                                .toList()),
                                                "rate",
                                                pair(number))),
                                        object(of(
                                                "kind",
                                                of("const", Value.Traffic.RECORDED),
                                                "times",
                                                of(
                                                        "type",
                                                        "object",
                                                        "additionalProperties",
                                                        list(of("type", "number", "minimum", 0)))))));
                    case CHANGES -> list(object(of("time", number(Bounds.INSTANT), "rate", pair(number))));
                    case TRACKS -> of("type", "object", "additionalProperties", list(waypoint()));
                    case POPULATION -> list(object(of("class", TEXT, "count", number)));
                    case NODES ->
                        list(object(
                                of(
                                        "name",
                                        TEXT,
                                        "class",
                                        TEXT,
                                        "slot",
                                        number(Bounds.PINNED_SLOT),
                                        "more_slots",
                                        list(number(Bounds.PINNED_SLOT)),
                                        "at",
                                        pair(number(Bounds.POSITION)),
                                        "z",
                                        number(Bounds.POSITION)),
                                "slot",
                                "more_slots",
                                "at",
                                "z"));
                    case LINKS -> list(link());
                });
        return schema;
    }

    private static Map<String, Object> link() {
        Map<String, Object> share = number(Setting.LINK_LOSS.bounds());
        Map<String, Object> reading = object(
                of(
                        "time",
                        of("type", "number", "minimum", 0),
                        "back",
                        of("type", "boolean"),
                        "channel",
                        number(Bounds.CHANNEL),
                        "delivery",
                        share),
                "back",
                "channel");
        return object(of("ends", pair(TEXT), "delivery", share, "readings", list(reading)), "delivery", "readings");
    }

    private static Map<String, Object> number(Bounds bounds) {
        return of(
                "type",
                bounds.dimension() == Dimension.COUNT ? "integer" : "number",
                "minimum",
                new BigDecimal(Numbers.exact(bounds.min())),
                "maximum",
                new BigDecimal(Numbers.exact(bounds.max())));
    }

    private static Map<String, Object> object(Map<String, Object> members, String... optional) {
        return of(
                "type",
                "object",
                "properties",
                members,
                "required",
                members.keySet().stream()
                        .filter(key -> !List.of(optional).contains(key))
                        .toList(),
                "additionalProperties",
                false);
    }

    private static Map<String, Object> list(Object items) {
        return of("type", "array", "items", items);
    }

    private static Map<String, Object> pair(Object items) {
        return of("type", "array", "items", items, "minItems", 2, "maxItems", 2);
    }

    private static Map<String, Object> of(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int at = 0; at < keysAndValues.length; at += 2) {
            map.put((String) keysAndValues[at], keysAndValues[at + 1]);
        }
        return map;
    }
}
