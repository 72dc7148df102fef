package org.slotlease.dsl.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.Token;
import org.slotlease.dsl.parser.antlr.internal.InternalTdmaLexer;

/** A token of text that need not parse. Cutting a text into these is cheap enough for every keystroke. */
public record Lexeme(Kind kind, int offset, String text) {
    /** A keyword of the grammar is a word like any other, since none is reserved. */
    public enum Kind {
        WORD,
        DIGITS,
        STRING,
        COMMENT,
        SIGN
    }

    /** Without the white space. */
    public static List<Lexeme> all(String text) {
        InternalTdmaLexer lexer = new InternalTdmaLexer(new ANTLRStringStream(text));
        List<Lexeme> lexemes = new ArrayList<>();
        int offset = 0;
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            String piece = token.getText();
            if (token.getType() != InternalTdmaLexer.RULE_WS && !piece.isEmpty()) {
                lexemes.add(new Lexeme(kindOf(token.getType(), piece), offset, piece));
            }
            offset += piece.length();
        }
        return lexemes;
    }

    /** Without the comments too. */
    public static List<Lexeme> significant(String text) {
        return all(text).stream().filter(lexeme -> lexeme.kind != Kind.COMMENT).toList();
    }

    /** Strings and comments go by their start, so that an unfinished one counts. */
    private static Kind kindOf(int type, String text) {
        if (text.startsWith("\"")) {
            return Kind.STRING;
        } else if (text.startsWith("//") || text.startsWith("/*")) {
            return Kind.COMMENT;
        } else if (type == InternalTdmaLexer.RULE_DIGITS) {
            return Kind.DIGITS;
        }
        return type == InternalTdmaLexer.RULE_ID || Character.isLetter(text.charAt(0)) ? Kind.WORD : Kind.SIGN;
    }

    public int end() {
        return offset + text.length();
    }

    public boolean is(String... texts) {
        return Arrays.asList(texts).contains(text);
    }

    /** A cursor at either end counts. */
    public boolean touches(int cursor) {
        return offset <= cursor && cursor <= end();
    }
}
