package org.slotlease.study.simjson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.engine.scenario.Reading;
import org.slotlease.study.check.Names;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Reads a block of settings by their declarations. */
final class BlockReader {
    private static final Bounds ANY_TIME = new Bounds(Dimension.TIME, 0, Double.MAX_VALUE);

    private BlockReader() {}

    static Block read(Section section, JsonPlace json) {
        String kind = section.needsKind()
                        || !section.kinds().isEmpty() && json.optional("kind").isPresent()
                ? json.get("kind").oneOf(section.kindNames())
                : section.defaultKind();
        List<String> keys = new ArrayList<>(
                section == Section.CLASS ? List.of("name") : kind.isEmpty() ? List.of() : List.of("kind"));
        Map<Setting, Value> given = new EnumMap<>(Setting.class);
        for (Setting setting : section.settings()) {
            if (setting.appliesTo(kind)) {
                keys.add(setting.keyword());
                json.optional(setting.keyword()).ifPresent(value -> given.put(setting, value(setting, value)));
            }
        }
        json.allowing(keys);
        for (Setting setting : given.keySet()) {
            setting.alternative().filter(given::containsKey).ifPresent(other -> {
                throw json.refusal("give \"" + setting.keyword() + "\" or \"" + other.keyword() + "\", not both");
            });
        }
        return Block.withDefaults(section, kind, given);
    }

    private static Value value(Setting setting, JsonPlace json) {
        Bounds bounds = setting.bounds();
        return switch (setting.form()) {
            case AMOUNT -> new Value.Amount(json.number(bounds));
            case SPAN -> span(json, bounds);
            case SIZE -> pair(json, bounds);
            case WORD -> new Value.Word(json.oneOf(setting.words()));
            case FLAG -> new Value.Flag(json.flag());
            case NAME, CLASS_NAME -> new Value.Word(json.text(Names::objectionToPath));
            case TRAFFIC -> traffic(setting, json);
            case CHANGES ->
                new Value.RateChanges(json.list(change -> new Value.Change(
                        change.allowing("time", "rate").get("time").number(Bounds.INSTANT),
                        span(change.get("rate"), bounds))));
            case TRACKS -> new Value.Tracks(json.map(BlockReader::track));
            case POPULATION ->
                new Value.Population(json.list(group -> new Value.Group(
                        group.allowing("class", "count").get("class").text(),
                        (int) group.get("count").number(bounds))));
            case NODES -> new Value.Nodes(json.list(BlockReader::node));
            case LINKS -> new Value.Links(json.list(BlockReader::link));
        };
    }

    private static Value traffic(Setting setting, JsonPlace json) {
        String process = json.get("kind").oneOf(setting.words());
        if (process.equals(Value.Traffic.RECORDED)) {
            return new Value.Traffic(json.allowing("kind", "times")
                    .get("times")
                    .map(times -> times.list(time -> time.number(ANY_TIME)).stream()
                            .sorted()
                            .toList()));
        }
        return new Value.Traffic(process, span(json.allowing("kind", "rate").get("rate"), setting.bounds()));
    }

    private static List<Value.Waypoint> track(JsonPlace json) {
        return json
                .list(place -> {
                    Value.Pair at = pair(place.allowing("time", "at", "z").get("at"), Bounds.POSITION);
                    double z = place.optional("z")
                            .map(height -> height.number(Bounds.POSITION))
                            .orElse(0.0);
                    return new Value.Waypoint(place.get("time").number(ANY_TIME), at.x(), at.y(), z);
                })
                .stream()
                .sorted(Comparator.comparingDouble(Value.Waypoint::time))
                .toList();
    }

    private static Value.Span span(JsonPlace json, Bounds bounds) {
        Value.Pair ends = pair(json, bounds);
        return new Value.Span(ends.x(), ends.y());
    }

    private static Value.Pair pair(JsonPlace json, Bounds bounds) {
        List<Double> numbers = json.pair(number -> number.number(bounds));
        return new Value.Pair(numbers.get(0), numbers.get(1));
    }

    private static Value.StatedNode node(JsonPlace json) {
        json.allowing("name", "class", "slot", "more_slots", "at", "z");
        return new Value.StatedNode(
                json.get("name").text(Names::objectionToNode),
                json.get("class").text(),
                slots(json),
                json.optional("at").map(at -> pair(at, Bounds.POSITION)),
                json.optional("z").map(z -> z.number(Bounds.POSITION)).orElse(0.0));
    }

    private static List<Integer> slots(JsonPlace node) {
        List<JsonPlace> more = node.optional("more_slots")
                .map(slots -> slots.list(slot -> slot))
                .orElse(List.of());
        Optional<JsonPlace> first = more.isEmpty() ? node.optional("slot") : Optional.of(node.get("slot"));
        return Stream.concat(first.stream(), more.stream())
                .map(slot -> (int) slot.number(Bounds.PINNED_SLOT))
                .toList();
    }

    private static Reading reading(JsonPlace json) {
        json.allowing("time", "back", "channel", "delivery");
        return new Reading(
                json.get("time").number(ANY_TIME),
                json.optional("back").map(JsonPlace::flag).orElse(false),
                json.optional("channel")
                        .map(channel -> (int) channel.number(Bounds.CHANNEL))
                        .orElse(Reading.EVERY_CHANNEL),
                json.get("delivery").number(Setting.LINK_LOSS.bounds()));
    }

    private static Value.StatedLink link(JsonPlace json) {
        List<String> ends =
                json.allowing("ends", "delivery", "readings").get("ends").pair(JsonPlace::text);
        return new Value.StatedLink(
                ends.get(0),
                ends.get(1),
                json.optional("delivery")
                        .map(share -> share.number(Setting.LINK_LOSS.bounds()))
                        .orElse(1.0),
                json.optional("readings")
                        .map(readings -> readings.list(BlockReader::reading))
                        .orElse(List.of()));
    }
}
