package org.slotlease.dsl.ide.editing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Model;

/** The names that a file and its imports declare. It goes by tokens, so a syntax error hides none. */
final class Declared {
    private Declared() {}

    /** The names after a keyword: class, scenario or node. */
    static List<String> names(SourceFile source, String keyword) {
        Set<String> names = new LinkedHashSet<>();
        for (Model file : source.model().map(Imports::closure).orElse(List.of())) {
            List<Lexeme> lexemes = Lexeme.significant(
                    NodeModelUtils.getNode(file).getRootNode().getText());
            for (int index = 1; index < lexemes.size(); index++) {
                if (lexemes.get(index - 1).is(keyword) && lexemes.get(index).kind() != Lexeme.Kind.SIGN) {
                    names.add(lexemes.get(index).text());
                }
            }
        }
        return List.copyOf(names);
    }
}
