package org.slotlease.study.tables;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** How two runs differ, in their settings and in a figure. */
public final class Differences {
    private static final int LONGEST_VALUE = 40;

    private Differences() {}

    /** "lending lease 1 s against 2 s", for each setting that differs. */
    public static List<String> ofSettings(Point own, Point other) {
        List<String> found = new ArrayList<>();
        for (String name : Sets.union(own.classes().keySet(), other.classes().keySet())) {
            if (own.classes().containsKey(name) && other.classes().containsKey(name)) {
                found.addAll(ofBlocks(
                        "class " + name,
                        own.classes().get(name),
                        other.classes().get(name)));
            } else {
                found.add("class " + name
                        + (own.classes().containsKey(name) ? " set against unset" : " unset against set"));
            }
        }
        own.blocks()
                .forEach((section, block) -> found.addAll(ofBlocks(section.keyword(), block, other.block(section))));
        return found;
    }

    /** By value and not by text, which only counts a list of nodes and rounds a number. */
    private static List<String> ofBlocks(String name, Block own, Block other) {
        List<String> found = new ArrayList<>();
        if (!own.kind().equals(other.kind())) {
            found.add(name + phrase(own.kind(), other.kind()));
        }
        own.section().settings().stream()
                .filter(setting -> !Objects.equals(
                        own.values().get(setting), other.values().get(setting)))
                .forEach(setting -> found.add(
                        name + " " + setting.keyword() + phrase(written(own, setting), written(other, setting))));
        return found;
    }

    private static String written(Block block, Setting setting) {
        return block.has(setting) ? Notation.value(setting, block.values().get(setting)) : "unset";
    }

    private static String phrase(String own, String other) {
        return own.equals(other) || Math.max(own.length(), other.length()) > LONGEST_VALUE
                ? ""
                : " " + own + " against " + other;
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

    /** "+2 ms (+1 ms to +3 ms)", all in one unit. */
    static String text(Estimate difference, Dimension dimension) {
        Dimension.Unit unit = dimension.unitFor(
                difference.hasInterval() ? Math.max(-difference.low(), difference.high()) : difference.mean());
        DoubleFunction<String> signed = value -> ((value > 0 ? "+" : "")
                        + Numbers.rounded(value / unit.size().doubleValue(), 3) + " " + unit.symbol())
                .strip();
        return !difference.isDefined()
                ? ""
                : signed.apply(difference.mean())
                        + (difference.hasInterval()
                                ? " (" + signed.apply(difference.low()) + " to " + signed.apply(difference.high()) + ")"
                                : "")
                        + Doubt.marks(difference.doubts());
    }
}
