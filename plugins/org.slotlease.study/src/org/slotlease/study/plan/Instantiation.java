package org.slotlease.study.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Turns a point's settings into the engine's records. */
public final class Instantiation {
    private Instantiation() {}

    public static Scenario of(Point point) {
        return new Scenario(
                point.classes().entrySet().stream()
                        .map(entry -> trafficClass(entry.getKey(), entry.getValue()))
                        .toList(),
                topology(
                        point.block(Section.TOPOLOGY),
                        indexOf(List.copyOf(point.classes().keySet()))),
                schedule(point.block(Section.SCHEDULE)),
                point.lends() ? lending(point.block(Section.LENDING)) : Lending.NONE,
                new Radio(
                        point.amount(Setting.TRANSMIT),
                        point.amount(Setting.RECEIVE),
                        point.amount(Setting.IDLE),
                        point.amount(Setting.SLEEP)),
                point.amount(Setting.DURATION),
                (long) point.amount(Setting.SEED));
    }

    private static TrafficClass trafficClass(String name, Block block) {
        return new TrafficClass(
                name,
                range(block.get(Setting.TRAFFIC, Value.Traffic.class).rate()),
                range(block.get(Setting.BUFFER, Value.Span.class)),
                block.flag(Setting.LENDS),
                block.flag(Setting.BORROWS));
    }

    private static Range range(Value.Span span) {
        return new Range(span.low(), span.high());
    }

    private static Topology topology(Block block, Map<String, Integer> classes) {
        if (block.has(Setting.NODE)) {
            return explicit(block, classes);
        }
        List<Topology.Group> groups = block.get(Setting.NODES, Value.Population.class).groups().stream()
                .map(group -> new Topology.Group(classes.get(group.className()), group.count()))
                .toList();
        if (block.has(Setting.AREA)) {
            Value.Pair area = block.get(Setting.AREA, Value.Pair.class);
            return new Topology.Random(area.x(), area.y(), block.amount(Setting.RANGE), groups);
        }
        double square = Math.ceil(
                Math.sqrt(groups.stream().mapToDouble(Topology.Group::count).sum()));
        double spacing = block.amount(Setting.SPACING);
        return new Topology.Grid(
                (int) block.optionalAmount(Setting.COLUMNS).orElse(square),
                spacing,
                block.optionalAmount(Setting.RANGE).orElse(spacing),
                block.word(Setting.PLACEMENT).equals("shuffled"),
                groups);
    }

    private static Topology explicit(Block block, Map<String, Integer> classes) {
        List<Value.Node> nodes = block.get(Setting.NODE, Value.Nodes.class).nodes();
        Map<String, Integer> ids = indexOf(nodes.stream().map(Value.Node::name).toList());
        return new Topology.Explicit(
                nodes.stream()
                        .map(node -> new Topology.Node(
                                node.name(),
                                classes.get(node.className()),
                                node.slot(),
                                node.at().map(at -> new Position(at.x(), at.y()))))
                        .toList(),
                block.get(Setting.LINK, Value.Links.class).links().stream()
                        .map(link -> new Topology.Link(ids.get(link.first()), ids.get(link.second())))
                        .toList(),
                block.optionalAmount(Setting.RANGE));
    }

    private static Map<String, Integer> indexOf(List<String> names) {
        Map<String, Integer> indices = new HashMap<>();
        names.forEach(name -> indices.put(name, indices.size()));
        return indices;
    }

    private static Schedule schedule(Block block) {
        int slots = (int) block.amount(Setting.SLOTS);
        return block.has(Setting.FRAME)
                ? new Schedule(Schedule.Stated.FRAME, block.amount(Setting.FRAME), slots)
                : new Schedule(Schedule.Stated.SLOT, block.amount(Setting.SLOT), slots);
    }

    private static Lending lending(Block block) {
        Policy policy = switch (block.kind()) {
            case "paper" -> new Policy.Paper(block.amount(Setting.ALPHA));
            case "fixed" -> new Policy.Fixed(block.amount(Setting.LEASE));
            case "bounded" ->
                block.has(Setting.RISK)
                        ? new Policy.BoundedByRisk(block.amount(Setting.RISK))
                        : new Policy.BoundedByAlpha(block.amount(Setting.ALPHA));
            default -> throw new IllegalArgumentException("no such policy: " + block.kind());
        };
        return new Lending(
                policy, Lending.Handshake.valueOf(block.word(Setting.HANDSHAKE).toUpperCase(Locale.ROOT)));
    }
}
