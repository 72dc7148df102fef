package org.slotlease.dsl.formatting;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.slotlease.dsl.parsing.Tokens;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.ChartStatement;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.Expect;
import org.slotlease.dsl.tdma.Import;

/**
 * Lays out a file that parses, changing only the white space between tokens. A block written on one line stays on one,
 * with two spaces between its statements. Any other has a statement to a line. Comments keep their text and their
 * place, and single empty lines stay.
 */
final class Formatter {
    private static final String INDENT = "  ";
    private static final Set<String> NO_SPACE_AFTER = Set.of("(", "..", ".", "/", "-");
    private static final Set<String> NO_SPACE_BEFORE = Set.of(")", ",", "..");

    private final List<ILeafNode> tokens;
    private final Set<Integer> statementStarts = new HashSet<>();
    private final Deque<Boolean> openBlocksAreInline = new ArrayDeque<>();

    private final String newline;

    /** The white space that belongs in a stretch between two tokens, or at either end of the text. */
    record Gap(int start, int end, String text) {}

    private Formatter(IParseResult parsed) {
        tokens = Tokens.of(parsed);
        newline = tokens.stream()
                        .anyMatch(token ->
                                Tokens.isSpace(token) && token.getText().contains("\r\n"))
                ? "\r\n"
                : "\n";
        EcoreUtil.<EObject>getAllContents(
                        Stream.ofNullable(parsed.getRootASTElement()).toList())
                .forEachRemaining(element -> {
                    if (isStatement(element)) {
                        statementStarts.add(
                                NodeModelUtils.findActualNodeFor(element).getOffset());
                    }
                });
    }

    /** Every gap in order, whether it changes or not. */
    static List<Gap> gaps(IParseResult parsed) {
        return new Formatter(parsed).layOut(parsed.getRootNode().getTotalLength());
    }

    private static boolean isStatement(EObject element) {
        return element instanceof Import
                || element instanceof Declaration
                || element instanceof BlockDeclaration
                || element instanceof Expect
                || element instanceof ChartDeclaration
                || element instanceof ChartStatement
                || element instanceof Entry;
    }

    private List<Gap> layOut(int length) {
        List<Gap> gaps = new ArrayList<>();
        int end = 0;
        ILeafNode previous = null;
        String gap = "";
        for (int index = 0; index < tokens.size(); index++) {
            ILeafNode token = tokens.get(index);
            if (Tokens.isSpace(token)) {
                gap += token.getText();
                continue;
            }
            gaps.add(new Gap(
                    end,
                    token.getOffset(),
                    previous == null ? "" : separator(previous, token, lineBreaks(gap), index)));
            end = token.getOffset()
                    + (Tokens.isComment(token) ? token.getText().stripTrailing() : token.getText()).length();
            if (token.getText().equals("{")) {
                openBlocksAreInline.push(closesOnSameLine(index));
            } else if (token.getText().equals("}")) {
                openBlocksAreInline.pop();
            }
            previous = token;
            gap = "";
        }
        gaps.add(new Gap(end, length, previous == null ? "" : newline));
        return gaps;
    }

    private String separator(ILeafNode previous, ILeafNode token, int breaks, int index) {
        boolean inline = Boolean.TRUE.equals(openBlocksAreInline.peek());
        boolean afterOpening = previous.getText().equals("{");
        int depth = openBlocksAreInline.size();
        if (Tokens.isComment(token)) {
            return breaks == 0
                    ? " "
                    : lines(afterOpening ? 1 : breaks, precedesContinuation(index) ? depth + 1 : depth);
        }
        if (token.getText().equals("}")) {
            return inline ? " " : lines(1, depth - 1);
        }
        if (statementStarts.contains(token.getOffset())) {
            String sameLine = afterOpening || Tokens.isComment(previous) ? " " : "  ";
            return inline ? sameLine : lines(afterOpening ? 1 : breaks, depth);
        }
        return withinStatement(previous, token, breaks);
    }

    private String withinStatement(ILeafNode previous, ILeafNode token, int breaks) {
        // A long statement may be broken anywhere but before its brace.
        if (breaks > 0 && (Tokens.isComment(previous) || !token.getText().equals("{"))) {
            return lines(1, openBlocksAreInline.size() + 1);
        }
        return touches(previous, token) ? "" : " ";
    }

    private boolean precedesContinuation(int commentIndex) {
        for (ILeafNode token : tokens.subList(commentIndex, tokens.size())) {
            if (!token.isHidden()) {
                return !statementStarts.contains(token.getOffset())
                        && !token.getText().equals("}");
            }
        }
        return false;
    }

    /** Within a number only what was written together stays together: "1 .5" must not become a number. */
    private static boolean touches(ILeafNode previous, ILeafNode token) {
        if (Tokens.isComment(previous)) {
            return false;
        }
        if (token.getText().equals(".") || previous.getText().equals(".")) {
            return previous.getEndOffset() == token.getOffset();
        }
        return NO_SPACE_AFTER.contains(previous.getText())
                || NO_SPACE_BEFORE.contains(token.getText())
                || token.getText().equals("/") && previous.getParent() == token.getParent()
                || previous.getText().equals("sweep") && token.getText().equals("(");
    }

    private String lines(int breaks, int depth) {
        return newline.repeat(Math.max(1, Math.min(2, breaks))) + INDENT.repeat(depth);
    }

    private boolean closesOnSameLine(int opening) {
        int depth = 0;
        for (ILeafNode token : tokens.subList(opening, tokens.size())) {
            depth += token.getText().equals("{") ? 1 : token.getText().equals("}") ? -1 : 0;
            if (depth == 0 || lineBreaks(token.getText()) > 0) {
                break;
            }
        }
        return depth == 0;
    }

    private static int lineBreaks(String text) {
        return (int) (text + ".").lines().count() - 1;
    }
}
