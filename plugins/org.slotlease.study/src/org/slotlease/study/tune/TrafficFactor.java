package org.slotlease.study.tune;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Multiplies every rate of a sweep point. Bursts keep their lengths. */
final class TrafficFactor {
    private TrafficFactor() {}

    static Point applied(Point point, double factor) {
        Map<String, Block> classes = new LinkedHashMap<>();
        point.classes().forEach((name, block) -> classes.put(name, applied(block, factor)));
        return new Point(List.of(), classes, point.blocks());
    }

    private static Block applied(Block block, double factor) {
        Block scaled = block;
        if (block.has(Setting.TRAFFIC)) {
            Value.Traffic traffic = block.get(Setting.TRAFFIC, Value.Traffic.class);
            scaled = scaled.with(Setting.TRAFFIC, new Value.Traffic(traffic.process(), times(traffic.rate(), factor)));
        }
        if (block.has(Setting.AFTER)) {
            scaled = scaled.with(
                    Setting.AFTER,
                    new Value.RateChanges(block.get(Setting.AFTER, Value.RateChanges.class).changes().stream()
                            .map(change -> new Value.Change(change.time(), times(change.rate(), factor)))
                            .toList()));
        }
        // Jitter stays the same share of the period, which it may not exceed.
        return block.has(Setting.JITTER)
                ? scaled.with(Setting.JITTER, new Value.Amount(block.amount(Setting.JITTER) / factor))
                : scaled;
    }

    private static Value.Span times(Value.Span rate, double factor) {
        return new Value.Span(rate.low() * factor, rate.high() * factor);
    }
}
