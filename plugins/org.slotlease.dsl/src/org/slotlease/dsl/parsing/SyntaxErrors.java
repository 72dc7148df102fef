package org.slotlease.dsl.parsing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;

/** Finds the token at which the parser first gave up. Later errors are mostly echoes of that one. */
public class SyntaxErrors extends SyntaxErrorMessageProvider {
    /** A stretch of text and what is wrong with it. */
    public record Located(int offset, int length, Code code, String message, List<Remedy> remedies) {
        public Located(int offset, int length, Code code, String message) {
            this(offset, length, code, message, List.of());
        }
    }

    /** Keeps only the place: Xtext hangs an error on a whole construct as often as on the token at fault. */
    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        String[] offset = {};
        if (failure != null && failure.token instanceof CommonToken token) {
            offset = new String[] {
                Integer.toString(token.getType() == Token.EOF ? Integer.MAX_VALUE : token.getStartIndex())
            };
        }
        return new SyntaxErrorMessage("syntax error", Code.SYNTAX.id(), offset);
    }

    public static Optional<Located> first(Resource resource) {
        return resource.getErrors().stream()
                .filter(XtextSyntaxDiagnostic.class::isInstance)
                .map(XtextSyntaxDiagnostic.class::cast)
                .map(error -> error.getData() == null || error.getData().length == 0
                        ? error.getOffset()
                        : Integer.parseInt(error.getData()[0]))
                .min(Comparator.naturalOrder())
                .map(offset -> explain(resource, offset));
    }

    private static Located explain(Resource resource, int offset) {
        List<ILeafNode> tokens = Tokens.of(((XtextResource) resource).getParseResult()).stream()
                .filter(leaf -> !Tokens.isSpace(leaf) && !Tokens.isComment(leaf))
                .toList();
        int index = 0;
        while (index < tokens.size() && tokens.get(index).getOffset() < offset) {
            index++;
        }
        return new SyntaxAdvice(tokens, index).explain();
    }
}
