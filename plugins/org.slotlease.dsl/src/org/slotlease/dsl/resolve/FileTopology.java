package org.slotlease.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.DefaultClass;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.engine.scenario.Reading;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Names;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.ImportedTopology;

/** A topology file with its classes looked up. Its nodes and links are copied into the study, which so stands alone. */
final class FileTopology {
    private final Text path;
    private final ImportedTopology file;
    private final Map<String, NodeClass> visible = new LinkedHashMap<>();
    private final Set<NodeClass> used = new LinkedHashSet<>();
    private final List<String> classNames = new ArrayList<>();

    FileTopology(Text path, MergedBlock block) {
        this.path = path;
        file = DataFiles.topology(path);
        EcoreUtil2.typeSelect(Imports.visibleFrom(path), NodeClass.class)
                .forEach(declared -> visible.putIfAbsent(declared.getName(), declared));
        Map<String, NodeClass> stated = statedClasses(block);
        Optional<NodeClass> fallback = block.entries().getOrDefault(Setting.DEFAULT, List.of()).stream()
                .map(entry -> ((DefaultClass) entry).getNodeClass())
                .findFirst();
        for (ImportedTopology.ImportedNode node : file.nodes()) {
            NodeClass nodeClass = Optional.ofNullable(stated.get(node.name()))
                    .or(() -> node.className().map(name -> lookUp(name, node)))
                    .or(() -> fallback)
                    .orElseThrow(() -> problem(
                            Code.MISSING,
                            node,
                            "node " + node.name() + " has no class; add 'default CLASS' to the topology"));
            Names.objectionToNode(node.name()).ifPresent(objection -> {
                throw problem(Code.BAD_NAME, node, objection);
            });
            used.add(nodeClass);
            classNames.add(nodeClass.getName());
        }
        if (!file.listsLinks() && file.range().isEmpty() && !block.entries().containsKey(Setting.RANGE)) {
            throw new Problem(
                    Code.MISSING,
                    path,
                    path.getText() + " has positions but no links; add 'range LENGTH' to the topology");
        }
    }

    private Map<String, NodeClass> statedClasses(MergedBlock block) {
        Set<String> names = file.nodes().stream()
                .map(ImportedTopology.ImportedNode::name)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Map<String, NodeClass> stated = new HashMap<>();
        for (NodeDeclaration node :
                EcoreUtil2.typeSelect(block.entries().getOrDefault(Setting.NODE, List.of()), NodeDeclaration.class)) {
            if (!names.contains(node.getName()) && node.getX() == null) {
                throw new Problem(
                                Code.UNKNOWN_NAME,
                                node,
                                TdmaPackage.Literals.NODE_DECLARATION__NAME,
                                path.getText() + " has no node '" + node.getName()
                                        + "'; give it a position to add it, or else "
                                        + Words.suggest(node.getName(), names))
                        .offering(Remedy.Kind.REPLACE.withEach(Words.likely(node.getName(), names).stream()
                                .map(Names::writtenNode)
                                .toList()));
            }
            stated.put(node.getName(), node.getNodeClass());
        }
        return stated;
    }

    /** Spreadsheets change letter case, so it counts only where two classes differ by it. */
    private NodeClass lookUp(String name, ImportedTopology.ImportedNode node) {
        List<NodeClass> alike = visible.values().stream()
                .filter(known -> known.getName().equalsIgnoreCase(name))
                .toList();
        if (!visible.containsKey(name) && alike.size() != 1) {
            throw problem(
                            Code.UNKNOWN_NAME,
                            node,
                            "there is no class '" + name + "'; declare it"
                                    + (visible.isEmpty() ? "" : ", or " + Words.suggest(name, visible.keySet())))
                    .offering(
                            Names.objectionToClass(name).isEmpty() && !Character.isDigit(name.charAt(0))
                                    ? List.of(Remedy.Kind.DECLARE_CLASS.with(name))
                                    : List.of());
        }
        return visible.containsKey(name) ? visible.get(name) : alike.get(0);
    }

    private Problem problem(Code code, ImportedTopology.ImportedNode node, String cause) {
        return new Problem(code, path, path.getText() + ":" + node.line() + ": " + cause);
    }

    Text path() {
        return path;
    }

    Set<NodeClass> usedClasses() {
        return used;
    }

    /**
     * The block with the file's nodes and links in it. What a node statement says wins over the file. A run that
     * follows a trace gets the rows for so many seconds.
     */
    Block into(Block block, OptionalDouble followed) {
        Map<String, Value.StatedNode> nodes = new LinkedHashMap<>();
        for (ImportedTopology.ImportedNode node : file.nodes()) {
            nodes.put(
                    node.name(),
                    new Value.StatedNode(
                            node.name(),
                            classNames.get(nodes.size()),
                            node.slot(),
                            node.position().map(at -> new Value.Pair(at.x(), at.y())),
                            node.position().map(ImportedTopology.Coordinates::z).orElse(0.0)));
        }
        if (block.has(Setting.NODE)) {
            block.get(Setting.NODE, Value.Nodes.class)
                    .nodes()
                    .forEach(stated -> nodes.merge(stated.name(), stated, FileTopology::overridden));
        }
        Stream<Value.StatedLink> listed = file.links().stream()
                .map(link -> new Value.StatedLink(
                        file.nodes().get(link.first()).name(),
                        file.nodes().get(link.second()).name(),
                        link.delivery(),
                        followed.isPresent() ? readings(link, followed.getAsDouble()) : List.of()));
        List<Value.StatedLink> links = Stream.concat(
                        listed, block.get(Setting.LINK, Value.Links.class).links().stream())
                .toList();
        Block ranged = block.has(Setting.RANGE) || file.range().isEmpty()
                ? block
                : block.with(Setting.RANGE, new Value.Amount(file.range().getAsDouble()));
        return ranged.with(Setting.NODE, new Value.Nodes(List.copyOf(nodes.values())))
                .with(Setting.LINK, new Value.Links(links));
    }

    private List<Reading> readings(ImportedTopology.ImportedLink link, double seconds) {
        try {
            return file.history()
                    .map(history -> history.readings(link.first(), link.second(), seconds))
                    .orElse(List.of());
        } catch (InputException undated) {
            throw new Problem(
                    Code.DATA_FILE,
                    path,
                    path.getText() + undated.place().substring(undated.place().lastIndexOf(':')) + ": "
                            + undated.cause());
        }
    }

    private static Value.StatedNode overridden(Value.StatedNode listed, Value.StatedNode stated) {
        return new Value.StatedNode(
                listed.name(),
                stated.className(),
                stated.slot().isPresent() ? stated.slots() : listed.slots(),
                stated.at().or(listed::at),
                listed.z());
    }
}
