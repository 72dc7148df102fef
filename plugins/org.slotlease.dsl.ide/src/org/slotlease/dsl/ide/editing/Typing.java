package org.slotlease.dsl.ide.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.dsl.source.Lexeme;

/**
 * Closes brackets and quotes and indents lines as the user types. Whoever types the closing signs too gets the same
 * text, since they step over those that are already there.
 */
public final class Typing {
    private static final String INDENT = "  ";
    private static final String QUOTE = "\"";
    private static final Map<String, String> CLOSERS = Map.of("{", "}", "(", ")", QUOTE, QUOTE);

    private final String text;
    private final TextSpan typedOver;
    private final TextSpan line;
    private final List<Lexeme> lexemes;

    /** What to do in place of a key's own edit, and where the cursor is after it. */
    public record Reaction(Edit edit, int cursor) {}

    private Typing(String text, TextSpan typedOver) {
        this.text = text;
        this.typedOver = typedOver;
        line = TextSpan.lineAt(text, typedOver.offset());
        lexemes = Lexeme.all(text);
    }

    /** Empty if the edit is right as it is. */
    public static Optional<Reaction> replyTo(String text, Edit typed) {
        String key = typed.text();
        TextSpan span = typed.span();
        if (List.of("\n", "\r\n", "\r").contains(key)) {
            return Optional.of(new Typing(text, span).breakLine(key));
        } else if (key.isEmpty() && span.length() == 1 && CLOSERS.containsKey(span.in(text))) {
            return new Typing(text, span).deletePair();
        } else if (span.length() == 0 && (CLOSERS.containsKey(key) || CLOSERS.containsValue(key))) {
            return new Typing(text, span).sign(key);
        }
        return Optional.empty();
    }

    private Optional<Reaction> sign(String key) {
        int cursor = typedOver.offset();
        Optional<Lexeme> prose = prose();
        if (prose.isPresent()) {
            return prose.filter(around -> key.equals(QUOTE) && isClosedString(around) && around.end() == cursor + 1)
                    .map(string -> replace(cursor, cursor + 1, QUOTE, ""));
        } else if (!CLOSERS.containsKey(key)) {
            return close(key);
        }
        // A sign that is put before other words, or whose partner is waiting, stays alone.
        boolean alone = !restOfLine().matches("\\s*([,)}].*|//.*)?")
                        && !(key.equals(QUOTE) && restOfLine().startsWith(" "))
                || unclosed(key) < 0;
        return alone ? Optional.empty() : Optional.of(replace(cursor, cursor, key, CLOSERS.get(key)));
    }

    private Optional<Reaction> close(String key) {
        int cursor = typedOver.offset();
        String opener = key.equals("}") ? "{" : "(";
        boolean first = text.substring(line.offset(), cursor).isBlank();
        int next = text.length() - text.substring(cursor).stripLeading().length();
        boolean present = text.startsWith(key, next) && unclosed(opener) <= 0 && (next == cursor || first);
        if (!first) {
            return present ? Optional.of(replace(cursor, next + 1, key, "")) : Optional.empty();
        }
        return openAt(cursor)
                .filter(open -> open.is(opener))
                .map(open -> replace(line.offset(), present ? next + 1 : cursor, indentAt(open.offset()) + key, ""));
    }

    private Optional<Reaction> deletePair() {
        int start = typedOver.offset();
        String pair = typedOver.in(text) + CLOSERS.get(typedOver.in(text));
        return text.startsWith(pair, start) && prose().isEmpty()
                ? Optional.of(replace(start, start + 2, "", ""))
                : Optional.empty();
    }

    private Reaction breakLine(String newline) {
        int cursor = typedOver.offset();
        String before = text.substring(line.offset(), cursor);
        String rest = restOfLine();
        int end = typedOver.end() + rest.length() - rest.stripLeading().length();
        int start = line.offset() + before.stripTrailing().length();
        Optional<Lexeme> open = openAt(cursor);
        if (prose().filter(around -> around.text().startsWith("/*")).isPresent() || open.isEmpty()) {
            return replace(start, end, newline + indentAt(cursor), "");
        }
        String outer = indentAt(open.get().offset());
        if (!text.startsWith(CLOSERS.get(open.get().text()), end)) {
            boolean deeper =
                    open.get().offset() >= line.offset() || line.in(text).isBlank();
            return replace(start, end, newline + (deeper ? outer + INDENT : indentAt(cursor)), "");
        }
        return before.isBlank()
                ? replace(start, end, newline + outer, "")
                : replace(start, end, newline + outer + INDENT, newline + outer);
    }

    private static Reaction replace(int start, int end, String beforeCursor, String afterCursor) {
        return new Reaction(
                new Edit(new TextSpan(start, end - start), beforeCursor + afterCursor), start + beforeCursor.length());
    }

    private String restOfLine() {
        return text.substring(
                typedOver.end(), TextSpan.lineAt(text, typedOver.end()).end());
    }

    private String indentAt(int offset) {
        String whole = TextSpan.lineAt(text, offset).in(text);
        return whole.substring(0, whole.length() - whole.stripLeading().length());
    }

    /** The comment or the string that the cursor is in. */
    private Optional<Lexeme> prose() {
        int cursor = typedOver.offset();
        return lexemes.stream()
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING)
                .filter(lexeme -> lexeme.offset() < cursor && cursor <= lexeme.end())
                .filter(lexeme -> cursor < lexeme.end() || !isClosedString(lexeme) && !isClosedComment(lexeme))
                .findFirst();
    }

    private static boolean isClosedString(Lexeme lexeme) {
        return lexeme.text().matches("\".*\"");
    }

    private static boolean isClosedComment(Lexeme lexeme) {
        return lexeme.text().matches("(?s)/\\*.*\\*/");
    }

    /** How many more of this sign the whole text has than of its partner. */
    private int unclosed(String opener) {
        return lexemes.stream()
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.SIGN)
                .mapToInt(lexeme -> lexeme.is(opener) ? 1 : lexeme.is(CLOSERS.get(opener)) ? -1 : 0)
                .sum();
    }

    /** The innermost bracket around an offset. */
    private Optional<Lexeme> openAt(int offset) {
        Deque<Lexeme> open = new ArrayDeque<>();
        lexemes.stream().takeWhile(lexeme -> lexeme.end() <= offset).forEach(lexeme -> {
            if (lexeme.is("{", "(")) {
                open.push(lexeme);
            } else if (lexeme.is("}", ")")) {
                open.poll();
            }
        });
        return Optional.ofNullable(open.peek());
    }
}
