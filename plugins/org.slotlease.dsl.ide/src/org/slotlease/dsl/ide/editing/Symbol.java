package org.slotlease.dsl.ide.editing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.ChartStatement;
import org.slotlease.dsl.tdma.ChartValue;
import org.slotlease.dsl.tdma.Condition;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.Expect;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Section;

/** A class, a scenario or a node, where it is declared. */
public final class Symbol {
    private final EObject element;

    private Symbol(EObject element) {
        this.element = element;
    }

    /** A place in a file. */
    public record Location(Path file, TextSpan span) {}

    /** What a symbol can name. */
    public enum Kind {
        CLASS,
        SCENARIO,
        NODE
    }

    public static List<Symbol> declaredIn(SourceFile source) {
        List<Symbol> symbols = new ArrayList<>();
        source.resource().getAllContents().forEachRemaining(element -> {
            if (isNamed(element)) {
                symbols.add(new Symbol(element));
            }
        });
        return symbols;
    }

    private static boolean isNamed(EObject element) {
        return element instanceof Declaration declaration && declaration.getName() != null
                || element instanceof NodeDeclaration node && node.getName() != null;
    }

    /** What the name at the cursor declares or refers to. */
    public static Optional<Symbol> at(SourceFile source, int cursor) {
        return mentions(source).stream()
                .filter(mention -> mention.span().touches(cursor))
                .findFirst()
                .map(mention -> new Symbol(mention.target()));
    }

    /** Where the name or the path at the cursor leads. */
    public static Optional<Location> definition(SourceFile source, int cursor) {
        return at(source, cursor)
                .map(Symbol::location)
                .or(() -> Lexeme.all(source.text()).stream()
                        .filter(lexeme -> lexeme.touches(cursor))
                        .flatMap(lexeme -> Dependencies.named(source.file(), lexeme).stream())
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .map(file -> new Location(file, new TextSpan(0, 0))));
    }

    EObject element() {
        return element;
    }

    public String name() {
        return nameOf(element).in(fileText());
    }

    public Kind kind() {
        return element instanceof NodeClass ? Kind.CLASS : element instanceof Scenario ? Kind.SCENARIO : Kind.NODE;
    }

    public Path file() {
        return Imports.fileOf(element.eResource());
    }

    /** Of the name in its declaration. */
    public Location location() {
        return new Location(file(), nameOf(element));
    }

    String declaration() {
        return TextSpan.of(element).in(fileText());
    }

    private String fileText() {
        return NodeModelUtils.getNode(element).getRootNode().getText();
    }

    /** Where a file, which may have been parsed apart from the symbol's own, writes its name. */
    public List<TextSpan> occurrencesIn(SourceFile source) {
        var address = EcoreUtil.getURI(element);
        return mentions(source).stream()
                .filter(mention -> mention.target().eClass() == element.eClass()
                        && mention.span().in(source.text()).equals(name()))
                .filter(mention -> EcoreUtil.getURI(mention.target()).equals(address))
                .map(Mention::span)
                .toList();
    }

    private record Mention(TextSpan span, EObject target) {}

    private static TextSpan nameOf(EObject named) {
        return TextSpan.of(named, named.eClass().getEStructuralFeature("name"));
    }

    private static List<Mention> mentions(SourceFile source) {
        List<Mention> mentions = new ArrayList<>();
        source.resource().getAllContents().forEachRemaining(element -> {
            if (isNamed(element)) {
                mentions.add(new Mention(nameOf(element), element));
            } else if (element instanceof Expect) {
                ownerOfPath(source, element, TextSpan.of(element, TdmaPackage.Literals.EXPECT__METRIC))
                        .ifPresent(mentions::add);
            } else if (element instanceof Word
                    && EcoreUtil2.getContainerOfType(element, BlockDeclaration.class) != null) {
                ownerOfPath(source, element, TextSpan.of(element)).ifPresent(mentions::add);
            } else if (element instanceof ChartValue value && value.getWord() != null) {
                ownerOfPath(source, element, TextSpan.of(element)).ifPresent(mentions::add);
            } else if (element instanceof Condition) {
                ownerOfPath(source, element, TextSpan.of(element, TdmaPackage.Literals.CONDITION__COLUMN))
                        .ifPresent(mentions::add);
            }
            element.eClass().getEAllReferences().stream()
                    .filter(reference -> !reference.isContainment())
                    .forEach(reference -> addReferences(element, reference, mentions));
        });
        return mentions;
    }

    private static void addReferences(EObject element, EReference reference, List<Mention> mentions) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, reference);
        List<?> targets = reference.isMany()
                ? (List<?>) element.eGet(reference)
                : Collections.singletonList(element.eGet(reference));
        for (int index = 0; index < Math.min(nodes.size(), targets.size()); index++) {
            if (targets.get(index) instanceof EObject target && !target.eIsProxy()) {
                mentions.add(new Mention(TextSpan.of(nodes.get(index)), target));
            }
        }
    }

    /** Busy.loss names a class and a.slot a node, though the grammar sees only text there. A chart may show a class. */
    private static Optional<Mention> ownerOfPath(SourceFile source, EObject line, TextSpan path) {
        String[] parts = path.in(source.text()).split("\\.");
        Optional<ChartOption> option = Optional.ofNullable(EcoreUtil2.getContainerOfType(line, ChartStatement.class))
                .flatMap(statement -> ChartOption.of(statement.getKeyword()));
        boolean shown = option.equals(Optional.of(ChartOption.SHOW));
        boolean isColumn = line instanceof Condition || option.isPresent() && !shown;
        if (parts.length < 2 && !shown) {
            return Optional.empty();
        }
        String owner = parts[0].strip();
        Stream<EObject> classes = Imports.visibleFrom(line).stream()
                .filter(declared -> declared instanceof NodeClass && owner.equals(declared.getName()))
                .map(EObject.class::cast);
        Stream<NodeDeclaration> nodes = Inheritance.blocks(
                        EcoreUtil2.getContainerOfType(line, Scenario.class), Section.TOPOLOGY.keyword())
                .stream()
                .reduce((older, younger) -> younger)
                .stream()
                .flatMap(block -> Inheritance.nodes(block).stream())
                .filter(node -> isColumn && owner.equals(node.getName()));
        return Stream.concat(classes, nodes)
                .findFirst()
                .map(target -> new Mention(new TextSpan(path.offset(), owner.length()), target));
    }
}
