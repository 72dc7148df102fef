package org.slotlease.study.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/**
 * All settings at one point of a sweep.
 *
 * @param coordinates one for each axis of the study
 * @param classes by name, in a fixed order
 */
public record Point(List<Value> coordinates, Map<String, Block> classes, Map<Section, Block> blocks) {
    public Block block(Section section) {
        return blocks.get(section);
    }

    public double amount(Setting setting) {
        return block(setting.section()).amount(setting);
    }

    public int replications() {
        return (int) amount(Setting.REPLICATIONS);
    }

    public Optional<Precision> precision() {
        Block run = block(Section.RUN);
        return run.has(Setting.PRECISION)
                ? Optional.of(new Precision(
                        run.word(Setting.METRIC), run.amount(Setting.PRECISION), (int) run.amount(Setting.CAP)))
                : Optional.empty();
    }

    public int mostReplications() {
        return Math.max(replications(), precision().map(Precision::cap).orElse(0));
    }

    /** How many classes, nodes, links and times it lists. */
    public int listedItems() {
        return classes.size()
                + Stream.concat(classes.values().stream(), blocks.values().stream())
                        .flatMap(block -> block.values().values().stream())
                        .mapToInt(Value::items)
                        .sum();
    }

    public boolean forwards() {
        return classes.values().stream().anyMatch(nodes -> nodes.flag(Setting.GATEWAY));
    }

    /** Whether nodes move or join late. */
    public boolean changes() {
        return classes.values().stream()
                .anyMatch(nodes ->
                        Stream.of(Setting.SPEED, Setting.MOVES, Setting.JOINS).anyMatch(nodes::has));
    }

    /** Only a colouring has slots to lend. */
    public boolean lends() {
        return isColouring() && !block(Section.LENDING).kind().equals(Section.LENDING.defaultKind());
    }

    public boolean isColouring() {
        return block(Section.SCHEDULE).kind().equals(Section.SCHEDULE.defaultKind());
    }

    /** Whether each link's loss follows the topology's trace, and not just its mean. */
    public static boolean followsTrace(Map<Section, Block> blocks) {
        return blocks.get(Section.LINKS).kind().equals("trace")
                && blocks.get(Section.SCHEDULE).has(Setting.CHANNELS);
    }

    /** What the result tables call the run that this point describes. Its twin is "plain". */
    public String variant() {
        return lends()
                ? "leasing"
                : isColouring() ? "plain" : block(Section.SCHEDULE).kind();
    }

    public Point with(Setting setting, Value value) {
        Map<Section, Block> changed = new EnumMap<>(blocks);
        changed.put(setting.section(), block(setting.section()).with(setting, value));
        return new Point(coordinates, classes, changed);
    }
}
