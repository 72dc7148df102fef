package org.slotlease.study.tables;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Value;

/** How two runs differ, in their settings and in a figure. */
public final class Differences {
    private static final int LONGEST_VALUE = 40;

    private Differences() {}

    /** "lending lease 1 s against 2 s", for each setting that differs. */
    public static List<String> ofSettings(Point own, Point other) {
        Map<String, String> here = settings(own);
        Map<String, String> there = settings(other);
        return Stream.concat(here.keySet().stream(), there.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(here.get(name), there.get(name)))
                .map(name -> name + phrase(here.getOrDefault(name, "unset"), there.getOrDefault(name, "unset")))
                .toList();
    }

    private static String phrase(String own, String other) {
        return Math.max(own.length(), other.length()) > LONGEST_VALUE ? "" : " " + own + " against " + other;
    }

    private static Map<String, String> settings(Point point) {
        Map<String, String> settings = new LinkedHashMap<>();
        point.classes().forEach((name, block) -> add(settings, "class " + name, block));
        point.blocks().forEach((section, block) -> add(settings, section.keyword(), block));
        return settings;
    }

    private static void add(Map<String, String> settings, String name, Block block) {
        settings.put(name, block.kind().isEmpty() ? "set" : block.kind());
        block.values()
                .forEach((setting, value) -> settings.put(
                        name + " " + setting.keyword(),
                        value instanceof Value.Flag
                                ? block.flag(setting) ? "on" : "off"
                                : Notation.value(setting, value)));
    }

    /**
     * The interval adds the two runs' arms in squares (Zou and Donner's MOVER), which keeps a skewed arm on its side.
     * It takes the runs to be independent, so it is on the wide side if they share a seed.
     */
    static Estimate between(Estimate own, Estimate other) {
        double difference = own.mean() - other.mean();
        Set<Doubt> doubts = new HashSet<>(own.doubts());
        doubts.addAll(other.doubts());
        return new Estimate(
                difference,
                difference - Math.hypot(own.mean() - own.low(), other.high() - other.mean()),
                difference + Math.hypot(own.high() - own.mean(), other.mean() - other.low()),
                Math.min(own.replications(), other.replications()),
                doubts);
    }

    /** "+2 ms (+1 ms to +3 ms)". */
    static String text(Estimate difference, Dimension dimension) {
        DoubleFunction<String> signed = value -> (value > 0 ? "+" : "") + dimension.format(value, 3);
        return !difference.isDefined()
                ? ""
                : signed.apply(difference.mean())
                        + (difference.hasInterval()
                                ? " (" + signed.apply(difference.low()) + " to " + signed.apply(difference.high()) + ")"
                                : "")
                        + Doubt.marks(difference.doubts());
    }
}
