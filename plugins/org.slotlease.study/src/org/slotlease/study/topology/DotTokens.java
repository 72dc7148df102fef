package org.slotlease.study.topology;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** The words and signs of Graphviz's DOT language, one at a time. */
final class DotTokens {
    private static final Pattern GAP = Pattern.compile("[\\s\\h]++|(//|#)[^\\n]*+|(?s)/\\*.*?\\*/");
    private static final Pattern SIGN = Pattern.compile("--|->|[{}\\[\\];,=:+]");
    private static final Pattern WORD = Pattern.compile("-?[\\w.[^\\x00-\\xA0]]++");

    private enum Kind {
        SIGN,
        WORD,
        STRING,
        END
    }

    private final DataFile source;
    private final String input;
    private int offset;
    private int lineAtOffset = 1;
    private Kind kind;
    private String text;
    private int line;

    DotTokens(DataFile source) {
        this.source = source;
        this.input = source.text();
        advance();
    }

    int line() {
        return line;
    }

    boolean atEnd() {
        return kind == Kind.END;
    }

    boolean at(String signOrKeyword) {
        return kind != Kind.STRING && text.equalsIgnoreCase(signOrKeyword);
    }

    boolean skip(String signOrKeyword) {
        boolean found = at(signOrKeyword);
        if (found) {
            advance();
        }
        return found;
    }

    void require(String signOrKeyword) {
        if (!skip(signOrKeyword)) {
            throw expected("'" + signOrKeyword + "'");
        }
    }

    /** A word, or quoted strings joined by plus signs. */
    String id() {
        StringBuilder id = new StringBuilder();
        do {
            if (kind != Kind.WORD && kind != Kind.STRING) {
                throw expected("a name");
            }
            id.append(text);
            advance();
        } while (skip("+"));
        return id.toString();
    }

    InputException expected(String what) {
        return source.error(
                line, "expected " + what + " but found " + (atEnd() ? "the end of the file" : Words.quote(text)));
    }

    private void advance() {
        boolean inGap = true;
        while (inGap) {
            inGap = take(GAP);
        }
        line = lineAtOffset;
        if (offset == input.length()) {
            kind = Kind.END;
            text = "";
        } else if (take(SIGN)) {
            kind = Kind.SIGN;
        } else if (take(WORD)) {
            kind = Kind.WORD;
        } else {
            kind = Kind.STRING;
            text = switch (input.charAt(offset)) {
                case '"' -> quoted();
                case '<' -> html();
                default ->
                    throw source.error(
                            line,
                            "unexpected " + Words.quote(input.substring(offset, offset + 1))
                                    + "; put quotation marks around a name that has such signs");
            };
        }
    }

    private boolean take(Pattern pattern) {
        Matcher match = pattern.matcher(input).region(offset, input.length());
        if (!match.lookingAt()) {
            return false;
        }
        text = match.group();
        moveTo(match.end());
        return true;
    }

    /** As in Graphviz, a backslash disappears only before a quotation mark or a line's end. */
    private String quoted() {
        StringBuilder content = new StringBuilder();
        for (int at = offset + 1; at < input.length(); at++) {
            char c = input.charAt(at);
            if (c == '"') {
                moveTo(at + 1);
                return content.toString();
            }
            if (c == '\\' && at + 1 < input.length()) {
                char escaped = input.charAt(++at);
                content.append(escaped == '"' ? "\"" : escaped == '\n' ? "" : "\\" + escaped);
            } else {
                content.append(c);
            }
        }
        throw source.error(line, "a quotation mark is never closed");
    }

    private String html() {
        int depth = 0;
        for (int at = offset; at < input.length(); at++) {
            depth += input.charAt(at) == '<' ? 1 : input.charAt(at) == '>' ? -1 : 0;
            if (depth == 0) {
                String content = input.substring(offset + 1, at);
                moveTo(at + 1);
                return content.replaceAll("<[^<>]*+>", "");
            }
        }
        throw source.error(line, "a '<' is never closed");
    }

    private void moveTo(int end) {
        for (; offset < end; offset++) {
            lineAtOffset += input.charAt(offset) == '\n' ? 1 : 0;
        }
    }
}
