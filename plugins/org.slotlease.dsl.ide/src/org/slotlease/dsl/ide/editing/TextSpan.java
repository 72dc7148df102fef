package org.slotlease.dsl.ide.editing;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.source.Lexeme;

/** A stretch of a text. */
public record TextSpan(int offset, int length) {
    static TextSpan of(Lexeme lexeme) {
        return new TextSpan(lexeme.offset(), lexeme.text().length());
    }

    static TextSpan of(INode node) {
        return new TextSpan(node.getOffset(), node.getLength());
    }

    static TextSpan of(EObject element) {
        return of(NodeModelUtils.findActualNodeFor(element));
    }

    /** The whole element if the part is missing. */
    static TextSpan of(EObject element, EStructuralFeature part) {
        return NodeModelUtils.findNodesForFeature(element, part).stream()
                .findFirst()
                .map(TextSpan::of)
                .orElse(of(element));
    }

    /** The line around an offset, without its line break. */
    static TextSpan lineAt(String text, int offset) {
        int start = text.lastIndexOf('\n', offset - 1) + 1;
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return new TextSpan(start, end - start);
    }

    public int end() {
        return offset + length;
    }

    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= end();
    }

    public String in(String text) {
        return text.substring(offset, end());
    }
}
