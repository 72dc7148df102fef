package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Dimension;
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
        boolean relaying =
                point.forwards() && point.classes().values().stream().anyMatch(block -> block.has(Setting.TRAFFIC));
        point.classes().forEach((name, block) -> checks.findings.addAll(ClassChecks.of(name, block, relaying)));
        point.blocks().values().forEach(checks::checkBlock);
        checks.checkPrecision();
        checks.checkWarmup();
        if (checks.findings.isEmpty()) {
            Block topology = point.block(Section.TOPOLOGY);
            if (topology.has(Setting.NODE)) {
                checks.checkNamedNodes(topology);
            } else {
                checks.checkPopulation(topology.get(Setting.NODES, Value.Population.class));
            }
            checks.checkLinkLoss(topology);
        }
        return checks.findings;
    }

    private void checkBlock(Block block) {
        for (Setting setting : block.section().settings()) {
            if (setting.isRequiredFor(block.kind()) && !block.has(setting)) {
                findings.add(Finding.missing(setting, "", block.section().keyword() + " " + block.kind()));
            }
        }
    }

    private void checkPrecision() {
        Set<String> classes = point.classes().keySet();
        point.precision()
                .ifPresent(rule -> Metrics.objection(rule.metric(), classes)
                        .ifPresent(objection -> findings.add(new Finding(Code.UNKNOWN_NAME, Setting.METRIC, objection)
                                .offering(
                                        Remedy.Kind.SET_VALUE.withEach(Metrics.corrections(rule.metric(), classes))))));
    }

    private void checkWarmup() {
        double duration = point.amount(Setting.DURATION);
        if (point.amount(Setting.WARMUP) >= duration) {
            report(
                    Code.OUT_OF_RANGE,
                    Setting.WARMUP,
                    "",
                    "the warm-up is part of the duration of " + Dimension.TIME.format(duration)
                            + ", so nothing would be counted; shorten it or lengthen the run");
        }
    }

    private void checkLinkLoss(Block topology) {
        String kind = point.block(Section.LINKS).kind();
        if (kind.equals("distance") && !topology.has(Setting.RANGE) && !topology.has(Setting.SPACING)) {
            report(
                    Code.MISPLACED,
                    Setting.LINK_LOSS,
                    "",
                    "loss by distance needs a topology with positions and a range; use 'links constant'");
        }
        if (kind.equals("trace") && !topology.kind().equals("file")) {
            report(
                    Code.MISPLACED,
                    Setting.LINK_LOSS,
                    "",
                    "loss from a trace needs a topology file with delivery ratios; use 'links constant'");
        }
    }

    private void checkPopulation(Value.Population population) {
        population.groups().forEach(group -> checkClass(Setting.NODES, "", group.className()));
        checkCount(
                Setting.NODES,
                population.groups().stream().mapToLong(Value.Group::count).sum());
    }

    private void checkNamedNodes(Block topology) {
        List<Value.StatedNode> nodes =
                topology.get(Setting.NODE, Value.Nodes.class).nodes();
        checkCount(Setting.NODE, nodes.size());
        Set<String> names = new HashSet<>();
        for (Value.StatedNode node : nodes) {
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
        for (Value.StatedLink link :
                topology.get(Setting.LINK, Value.Links.class).links()) {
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
