package org.slotlease.dsl.ide.editing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.TdmaPackage;

/**
 * A statement and those inside it.
 *
 * @param name the part to select when the user picks it
 */
public record Outline(Kind kind, String label, TextSpan whole, TextSpan name, List<Outline> children) {
    private static final int LONGEST_LABEL = 70;

    /** The sorts of statement. */
    public enum Kind {
        IMPORT,
        CLASS,
        SCENARIO,
        BLOCK,
        SETTING,
        EXPECTATION,
        CHART
    }

    private static final Map<EClass, Kind> KINDS = Map.of(
            TdmaPackage.Literals.IMPORT,
            Kind.IMPORT,
            TdmaPackage.Literals.NODE_CLASS,
            Kind.CLASS,
            TdmaPackage.Literals.SCENARIO,
            Kind.SCENARIO,
            TdmaPackage.Literals.BLOCK_DECLARATION,
            Kind.BLOCK,
            TdmaPackage.Literals.EXPECT,
            Kind.EXPECTATION,
            TdmaPackage.Literals.CHART_DECLARATION,
            Kind.CHART,
            TdmaPackage.Literals.CHART_STATEMENT,
            Kind.SETTING);

    public static List<Outline> of(SourceFile source) {
        return source.model().map(model -> inside(model, source.text())).orElse(List.of());
    }

    private static List<Outline> inside(EObject parent, String text) {
        return parent.eContents().stream()
                .filter(child -> KINDS.containsKey(child.eClass()) || child instanceof org.slotlease.dsl.tdma.Entry)
                .map(child -> of(child, text))
                .sorted(Comparator.comparingInt(child -> child.whole.offset()))
                .toList();
    }

    private static Outline of(EObject element, String text) {
        TextSpan whole = TextSpan.of(element);
        String header = NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element))
                .split("\\{", -1)[0]
                .strip();
        TextSpan name = element instanceof Declaration
                ? TextSpan.of(element, TdmaPackage.Literals.DECLARATION__NAME)
                : new TextSpan(whole.offset(), Math.min(whole.length(), header.split(" ")[0].length()));
        return new Outline(
                KINDS.getOrDefault(element.eClass(), Kind.SETTING),
                header.length() > LONGEST_LABEL ? header.substring(0, LONGEST_LABEL) + "..." : header,
                whole,
                name,
                inside(element, text));
    }
}
