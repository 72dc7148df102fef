package org.slotlease.dsl.parsing;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.IParseResult;

/** A parsed file as a flat list of tokens. */
public final class Tokens {
    private Tokens() {}

    /** White space and comments included. */
    public static List<ILeafNode> of(IParseResult parsed) {
        List<ILeafNode> leaves = new ArrayList<>();
        parsed.getRootNode().getLeafNodes().forEach(leaves::add);
        leaves.removeIf(leaf -> leaf.getLength() == 0);
        return leaves;
    }

    /** The name of the terminal rule that matched, or empty for a keyword. */
    public static String terminal(ILeafNode leaf) {
        EObject element = leaf.getGrammarElement() instanceof RuleCall call ? call.getRule() : leaf.getGrammarElement();
        return element instanceof AbstractRule rule ? rule.getName() : "";
    }

    public static boolean isComment(ILeafNode leaf) {
        return terminal(leaf).endsWith("_COMMENT");
    }

    public static boolean isSpace(ILeafNode leaf) {
        return terminal(leaf).equals("WS");
    }
}
