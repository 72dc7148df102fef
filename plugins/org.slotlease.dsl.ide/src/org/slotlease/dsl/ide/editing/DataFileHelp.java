package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.resolve.DataFiles;
import org.slotlease.dsl.resolve.Problem;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Understanding;
import org.slotlease.study.data.Units;
import org.slotlease.study.topology.TopologyFormat;

/** Help with a data file's path, and with what is stated in the brackets after it. */
final class DataFileHelp {
    private DataFileHelp() {}

    /** On a path, how the file is understood. On a word in its brackets, what that states. */
    static Optional<Hover> hover(SourceFile source, Lexeme word) {
        Optional<Text> path = Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        source.resource().getParseResult().getRootNode(), word.offset()))
                .map(NodeModelUtils::findActualSemanticObjectFor)
                .map(element -> EcoreUtil2.getContainerOfType(element, Text.class))
                .filter(text -> text.getText() != null && DataFiles.isData(text));
        return path.map(text -> Hint.named(word.text())
                .map(hint -> new Hover(TextSpan.of(word), hint.example(), List.of(hint.description())))
                .orElseGet(() -> new Hover(TextSpan.of(word), text.getText(), understanding(text))));
    }

    private static List<String> understanding(Text path) {
        try {
            Understanding understood = DataFiles.understanding(path);
            return Stream.concat(
                            Stream.of(("Read as " + understood.summary()).split("; ")),
                            understood.warnings().stream().map(doubt -> "Line " + doubt.line() + ": " + doubt.text()))
                    .toList();
        } catch (Problem unread) {
            return List.of(unread.getMessage());
        }
    }

    /** Whether the statement so far ends within the brackets after a path. */
    static boolean isWithinBrackets(List<Lexeme> statement) {
        for (int at = statement.size() - 1; at > 0 && !statement.get(at).is(")"); at--) {
            if (statement.get(at).is("(")) {
                return statement.get(at - 1).kind() == Lexeme.Kind.STRING;
            }
        }
        return false;
    }

    /** What can follow this word there. */
    static List<String> wordsAfter(Lexeme previous) {
        return Hint.named(previous.text())
                .map(hint -> switch (hint) {
                    case FORMAT -> TopologyFormat.words();
                    case DATES -> Hint.DATE_ORDERS;
                    case UNITS ->
                        Stream.of(Units.LENGTH, Units.ANGLE, Units.TIME)
                                .flatMap(kind -> kind.symbols().stream())
                                .toList();
                    default -> List.<String>of();
                })
                .orElse(Hint.keywords());
    }
}
