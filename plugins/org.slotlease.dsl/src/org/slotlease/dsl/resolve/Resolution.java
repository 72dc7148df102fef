package org.slotlease.dsl.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Population;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Finding;
import org.slotlease.study.check.Limits;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** The step from a declared scenario, whose statements are each valid, to its study. It throws a {@link Problem}. */
public final class Resolution {
    private final Scenario scenario;
    private final Map<Section, MergedBlock> blocks = new EnumMap<>(Section.class);
    private final Map<String, NodeClass> classes = new LinkedHashMap<>();
    private final Optional<FileTopology> file;

    public Resolution(Scenario scenario) {
        this.scenario = scenario;
        for (Section section : Section.OF_SCENARIO) {
            blocks.put(section, MergedBlock.of(section, Inheritance.blocks(scenario, section.keyword())));
        }
        if (blocks.get(Section.TOPOLOGY).kind().isEmpty()) {
            throw new Problem(
                            Code.MISSING,
                            SourcePlace.nameOf(scenario),
                            scenario.getName()
                                    + " has no topology; add one, or write 'abstract scenario' if it is only extended")
                    .offering(List.of(Remedy.Kind.ADD_TOPOLOGY.alone(), Remedy.Kind.MAKE_ABSTRACT.alone()));
        }
        MergedBlock topology = blocks.get(Section.TOPOLOGY);
        file = Optional.ofNullable(((BlockDeclaration) topology.kind().get().eContainer()).getFile())
                .map(path -> new FileTopology(path, topology));
        usedClasses().forEach(used -> classes.put(used.getName(), used));
    }

    private Set<NodeClass> usedClasses() {
        Set<NodeClass> used =
                new LinkedHashSet<>(file.map(FileTopology::usedClasses).orElse(Set.of()));
        for (List<Entry> entries : blocks.get(Section.TOPOLOGY).entries().values()) {
            for (Entry entry : entries) {
                if (entry instanceof Population population) {
                    population.getGroups().forEach(group -> used.add(group.getNodeClass()));
                } else if (entry instanceof NodeDeclaration node) {
                    used.add(node.getNodeClass());
                }
            }
        }
        return used;
    }

    /** The topology's file, then those of its classes' traffic. */
    public List<Text> dataFiles() {
        return Stream.concat(
                        file.map(FileTopology::path).stream(),
                        classes.values().stream()
                                .flatMap(used -> EcoreUtil2.getAllContentsOfType(used, Text.class).stream()))
                .toList();
    }

    public Study study() {
        SweepSpace space = new SweepSpace();
        Point first = point(space);
        refuseAbove(space.size(), Limits.POINTS, "sweep points");
        refuseAbove(
                space.size() * first.listedItems(),
                Limits.LISTED_ITEMS,
                "classes, nodes, links and times over all its sweep points");
        List<Point> points = new ArrayList<>(List.of(first));
        for (int index = 1; index < space.size(); index++) {
            space.moveTo(index);
            points.add(point(space));
        }
        refuseAbove(points.stream().mapToDouble(Point::mostReplications).sum(), Limits.RUNS, "runs");
        List<Axis> axes = space.axes();
        Study study = new Study(
                scenario.getName(), axes, List.copyOf(points), new Expectations(scenario, axes, points).resolve());
        return study.withCharts(new Charts(scenario, study).resolve());
    }

    private Point point(SweepSpace space) {
        ValueReader reader = new ValueReader(space);
        Map<String, Block> classBlocks = new LinkedHashMap<>();
        classes.forEach((name, declared) ->
                classBlocks.put(name, MergedBlock.of(declared).read(reader)));
        Map<Section, Block> values = new EnumMap<>(Section.class);
        blocks.forEach((section, merged) -> values.put(section, merged.read(reader)));
        OptionalDouble followed = Point.followsTrace(values)
                ? values.get(Section.RUN).optionalAmount(Setting.DURATION)
                : OptionalDouble.empty();
        file.ifPresent(listed -> values.put(Section.TOPOLOGY, listed.into(values.get(Section.TOPOLOGY), followed)));
        return new Point(space.coordinates(), classBlocks, values);
    }

    private void refuseAbove(double count, int limit, String things) {
        if (count > limit) {
            throw new Problem(
                    Code.LIMIT,
                    SourcePlace.nameOf(scenario),
                    scenario.getName() + " has " + Numbers.grouped(count) + " " + things + ", more than the limit of "
                            + Numbers.grouped(limit) + "; split it or sweep fewer values");
        }
    }

    /** The statement that a finding is about or, where a default stood in for it, the nearest thing written. */
    public SourcePlace placeOf(Finding finding) {
        Setting setting = finding.setting();
        if (setting.section() == Section.CLASS) {
            NodeClass nodeClass = classes.get(finding.subject());
            return statement(MergedBlock.of(nodeClass), finding).orElse(SourcePlace.nameOf(nodeClass));
        }
        return statement(blocks.get(setting.section()), finding)
                .or(() -> Inheritance.blocks(scenario, setting.section().keyword()).stream()
                        .reduce((older, younger) -> younger)
                        .map(block -> SourcePlace.of(block, TdmaPackage.Literals.BLOCK_DECLARATION__KEYWORD)))
                .orElse(SourcePlace.nameOf(scenario));
    }

    private static Optional<SourcePlace> statement(MergedBlock block, Finding finding) {
        return block.entries().getOrDefault(finding.setting(), List.of()).stream()
                .filter(entry -> !(entry instanceof NodeDeclaration node)
                        || node.getName().equals(finding.subject()))
                .reduce((earlier, later) -> later)
                .map(SourcePlace::of);
    }
}
