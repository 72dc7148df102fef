package org.slotlease.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Chain;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.Import;
import org.slotlease.dsl.tdma.Model;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Names;

/** Names that are reserved or used twice. */
public class NameValidator extends TopicValidator {
    @Check
    public void checkDeclarations(Model model) {
        Map<String, Declaration> known = new HashMap<>();
        for (Import statement : model.getImports()) {
            List<Model> files = Imports.target(statement).map(Imports::closure).orElse(List.of());
            if (!files.contains(model)) {
                files.stream()
                        .flatMap(file -> file.getDeclarations().stream())
                        .filter(imported -> imported.getName() != null)
                        .forEach(imported ->
                                declare(imported, SourcePlace.of(statement, TdmaPackage.Literals.IMPORT__PATH), known));
            }
        }
        for (Declaration own : model.getDeclarations()) {
            (own instanceof NodeClass ? Names.objectionToClass(own.getName()) : Names.objection(own.getName()))
                    .ifPresent(objection -> report(Code.BAD_NAME, SourcePlace.nameOf(own), objection));
            declare(own, SourcePlace.nameOf(own), known);
        }
    }

    /** Scenarios name folders, and many file systems take Fast and fast for the same one. */
    private void declare(Declaration declaration, SourcePlace place, Map<String, Declaration> known) {
        boolean isClass = declaration instanceof NodeClass;
        String key = isClass
                ? "class " + declaration.getName()
                : declaration.getName().toLowerCase(Locale.ROOT);
        Declaration earlier = known.putIfAbsent(key, declaration);
        if (earlier != null && earlier != declaration) {
            report(
                    Code.DUPLICATE,
                    place,
                    Imports.fileOf(earlier.eResource()).getFileName() + " already has a "
                            + (isClass ? "class" : "scenario") + " '" + earlier.getName() + "'; rename one of the two");
        }
    }

    @Check
    public void checkNodes(BlockDeclaration block) {
        Set<String> names = new HashSet<>();
        for (Entry entry : block.getEntries()) {
            if (entry instanceof NodeDeclaration node) {
                SourcePlace name = SourcePlace.of(node, TdmaPackage.Literals.NODE_DECLARATION__NAME);
                Names.objectionToNode(node.getName()).ifPresent(objection -> report(Code.BAD_NAME, name, objection));
                if (!names.add(node.getName())) {
                    report(
                            Code.DUPLICATE,
                            name,
                            "there is already a node '" + node.getName() + "'; rename one of the two");
                }
            }
        }
    }

    @Check
    public void checkChain(Chain chain) {
        List<NodeDeclaration> ends = chain.getEnds();
        for (int end = 1; end < ends.size(); end++) {
            if (ends.get(end) == ends.get(end - 1) && !ends.get(end).eIsProxy()) {
                report(
                        Code.BAD_VALUE,
                        SourcePlace.of(chain),
                        ends.get(end).getName() + " is linked to itself; a link joins two different nodes");
            }
        }
    }
}
