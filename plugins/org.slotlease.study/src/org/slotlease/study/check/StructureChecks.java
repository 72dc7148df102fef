package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;

/** What must hold before a point can be turned into the engine's records. */
final class StructureChecks {
    private final Point point;
    private final List<Finding> findings = new ArrayList<>();

    private StructureChecks(Point point) {
        this.point = point;
    }

    static List<Finding> of(Point point) {
        StructureChecks checks = new StructureChecks(point);
        point.classes().forEach(checks::checkBlock);
        point.blocks().values().forEach(block -> checks.checkBlock("", block));
        if (checks.findings.isEmpty()) {
            Block topology = point.block(Section.TOPOLOGY);
            if (topology.has(Setting.NODE)) {
                checks.checkNamedNodes(topology);
            } else {
                checks.checkPopulation(topology.get(Setting.NODES, Value.Population.class));
            }
        }
        return checks.findings;
    }

    private void checkBlock(String className, Block block) {
        for (Setting setting : block.section().settings()) {
            if (setting.isRequiredFor(block.kind()) && !block.has(setting)) {
                String owner = (block.section().keyword() + " " + block.kind() + className).strip();
                report(Code.MISSING, setting, className, owner + " needs '" + Notation.pattern(setting) + "'");
            }
            Value value = block.values().get(setting);
            if ((value instanceof Value.Traffic traffic ? traffic.rate() : value) instanceof Value.Span span
                    && span.low() > span.high()) {
                report(
                        Code.BAD_VALUE,
                        setting,
                        className,
                        "the range " + Notation.value(setting, span) + " runs backwards; put the lower end first");
            }
        }
    }

    private void checkPopulation(Value.Population population) {
        population.groups().forEach(group -> checkClass(Setting.NODES, "", group.className()));
        checkCount(
                Setting.NODES,
                population.groups().stream().mapToLong(Value.Group::count).sum());
    }

    private void checkNamedNodes(Block topology) {
        List<Value.Node> nodes = topology.get(Setting.NODE, Value.Nodes.class).nodes();
        checkCount(Setting.NODE, nodes.size());
        Set<String> names = new HashSet<>();
        for (Value.Node node : nodes) {
            checkClass(Setting.NODE, node.name(), node.className());
            if (!names.add(node.name())) {
                report(Code.DUPLICATE, Setting.NODE, node.name(), "there is already a node '" + node.name() + "'");
            }
            if (topology.has(Setting.RANGE) && node.at().isEmpty()) {
                report(
                        Code.MISSING,
                        Setting.NODE,
                        node.name(),
                        "a range links nodes by distance, so " + node.name()
                                + " needs a position: add 'at (X m, Y m)'");
            }
        }
        for (Value.Link link : topology.get(Setting.LINK, Value.Links.class).links()) {
            if (!names.contains(link.first())
                    || !names.contains(link.second())
                    || link.first().equals(link.second())) {
                report(
                        Code.BAD_VALUE,
                        Setting.LINK,
                        "",
                        "the link " + link.first() + " -- " + link.second()
                                + " must join two different nodes of this topology");
            }
        }
    }

    private void checkClass(Setting setting, String subject, String className) {
        if (!point.classes().containsKey(className)) {
            report(Code.UNKNOWN_NAME, setting, subject, "there is no class '" + className + "'");
        }
    }

    private void checkCount(Setting setting, long nodes) {
        if (nodes == 0) {
            report(Code.NO_NODES, setting, "", "the topology has no nodes; it needs at least one");
        } else if (nodes > Limits.NODES) {
            report(
                    Code.LIMIT,
                    setting,
                    "",
                    Numbers.grouped(nodes) + " nodes are more than the limit of " + Numbers.grouped(Limits.NODES));
        }
    }

    private void report(Code code, Setting setting, String subject, String message) {
        findings.add(new Finding(code, setting, subject, message));
    }
}
