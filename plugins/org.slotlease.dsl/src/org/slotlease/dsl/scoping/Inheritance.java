package org.slotlease.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.Term;

/** What a scenario takes over through {@code extends}. */
public final class Inheritance {
    private Inheritance() {}

    /** From the oldest ancestor down to the scenario itself. It stops at a cycle or an unknown parent. */
    public static List<Scenario> lineage(Scenario scenario) {
        Set<Scenario> seen = new LinkedHashSet<>();
        Scenario next = scenario;
        while (next != null && !next.eIsProxy() && seen.add(next)) {
            next = next.getParent();
        }
        List<Scenario> lineage = new ArrayList<>(seen);
        Collections.reverse(lineage);
        return lineage;
    }

    /** The blocks of this keyword along the lineage, oldest first. */
    public static List<BlockDeclaration> blocks(Scenario scenario, String keyword) {
        return lineage(scenario).stream()
                .flatMap(ancestor -> ancestor.getBlocks().stream())
                .filter(block -> keyword.equals(block.getKeyword()))
                .toList();
    }

    /** The youngest kind that any of these blocks states. */
    public static Optional<Term> kind(List<BlockDeclaration> blocks) {
        return blocks.stream()
                .filter(block -> block.getKind() != null)
                .map(BlockDeclaration::getKind)
                .reduce((older, younger) -> younger);
    }

    /** The blocks that this one builds on, and itself last. */
    public static List<BlockDeclaration> upTo(BlockDeclaration block) {
        List<BlockDeclaration> blocks =
                blocks(EcoreUtil2.getContainerOfType(block, Scenario.class), block.getKeyword());
        return blocks.subList(0, blocks.indexOf(block) + 1);
    }

    /** The nodes that a block's links can name: its own or, if it lists none, the inherited ones. */
    public static List<NodeDeclaration> nodes(BlockDeclaration block) {
        return upTo(block).stream()
                .map(each -> EcoreUtil2.<NodeDeclaration>typeSelect(
                        List.<Entry>copyOf(each.getEntries()), NodeDeclaration.class))
                .filter(nodes -> !nodes.isEmpty())
                .reduce((older, younger) -> younger)
                .orElse(List.of());
    }
}
