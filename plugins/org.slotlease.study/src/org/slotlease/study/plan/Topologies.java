package org.slotlease.study.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Turns a topology block into the engine's record. */
final class Topologies {
    private Topologies() {}

    static Topology of(Block block, List<String> classNames) {
        Map<String, Integer> classes = indexOf(classNames);
        if (block.has(Setting.NODE)) {
            return explicit(block, classes);
        }
        List<Topology.Group> groups = block.get(Setting.NODES, Value.Population.class).groups().stream()
                .map(group -> new Topology.Group(classes.get(group.className()), group.count()))
                .toList();
        int count = groups.stream().mapToInt(Topology.Group::count).sum();
        return switch (block.kind()) {
            case "star" -> new Topology.Tree(Math.max(1, count - 1), groups);
            case "tree" -> new Topology.Tree((int) block.amount(Setting.FANOUT), groups);
            case "line" -> grid(block, count, false, groups);
            case "grid" ->
                grid(
                        block,
                        (int) block.optionalAmount(Setting.COLUMNS).orElse(Math.ceil(Math.sqrt(count))),
                        block.word(Setting.PLACEMENT).equals("shuffled"),
                        groups);
            default -> scattered(block, groups);
        };
    }

    private static Topology grid(Block block, int columns, boolean shuffled, List<Topology.Group> groups) {
        double spacing = block.amount(Setting.SPACING);
        return new Topology.Grid(
                columns, spacing, block.optionalAmount(Setting.RANGE).orElse(spacing), shuffled, groups);
    }

    private static Topology scattered(Block block, List<Topology.Group> groups) {
        Value.Pair area = block.get(Setting.AREA, Value.Pair.class);
        Optional<Topology.Clusters> clusters = block.has(Setting.CLUSTERS)
                ? Optional.of(new Topology.Clusters((int) block.amount(Setting.CLUSTERS), block.amount(Setting.RADIUS)))
                : Optional.empty();
        return new Topology.Random(
                area.x(),
                area.y(),
                block.amount(Setting.RANGE),
                groups,
                clusters,
                block.flag(Setting.CENTRED),
                block.flag(Setting.CONNECTED));
    }

    private static Topology explicit(Block block, Map<String, Integer> classes) {
        List<Value.StatedNode> nodes =
                block.get(Setting.NODE, Value.Nodes.class).nodes();
        Map<String, Integer> ids =
                indexOf(nodes.stream().map(Value.StatedNode::name).toList());
        return new Topology.Explicit(
                nodes.stream()
                        .map(node -> new Topology.Node(
                                node.name(),
                                classes.get(node.className()),
                                node.slot(),
                                node.at().map(at -> new Position(at.x(), at.y(), node.z())),
                                node.moreSlots()))
                        .toList(),
                block.get(Setting.LINK, Value.Links.class).links().stream()
                        .map(link -> new Topology.Link(
                                ids.get(link.first()), ids.get(link.second()), link.delivery(), link.readings()))
                        .toList(),
                block.optionalAmount(Setting.RANGE));
    }

    private static Map<String, Integer> indexOf(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return indices;
    }
}
