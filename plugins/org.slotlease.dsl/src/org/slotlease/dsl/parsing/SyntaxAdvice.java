package org.slotlease.dsl.parsing;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.parsing.SyntaxErrors.Located;
import org.slotlease.dsl.resolve.Entries;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.Expect;
import org.slotlease.dsl.tdma.FileHint;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Words;

/** Puts a syntax error into the user's terms, from the unexpected token and what came before it. */
final class SyntaxAdvice {
    private static final int MOST_QUOTED = 30;
    private static final List<String> STATEMENTS = List.of("class", "scenario", "abstract", "import");
    private static final List<String> SETTINGS =
            Arrays.stream(Setting.values()).map(Setting::keyword).distinct().toList();
    private static final List<String> MEMBERS = Stream.concat(
                    Section.OF_SCENARIO.stream().map(Section::keyword), Stream.of("expect", ChartOption.CHART))
            .toList();

    private static final String CHART_OPTIONS =
            "a chart holds " + Words.anyOf(ChartOption.keywords()) + ", each with a value";

    private final List<ILeafNode> tokens;
    private final int index;
    private final long depth;

    /** An index past the last token stands for the end of the file. */
    SyntaxAdvice(List<ILeafNode> tokens, int index) {
        this.tokens = tokens;
        this.index = index;
        depth = count("{") - count("}");
    }

    private long count(String brace) {
        return tokens.subList(0, index).stream()
                .filter(token -> token.getText().equals(brace))
                .count();
    }

    private String text(int at) {
        return at >= 0 && at < tokens.size() ? tokens.get(at).getText() : "";
    }

    Located explain() {
        if (index == tokens.size()) {
            return depth > 0
                    ? at(
                            index - 1,
                            Code.SYNTAX,
                            "the file ends inside a block; add the missing '}'",
                            Remedy.Kind.CLOSE_BLOCK.alone())
                    : at(index - 1, Code.SYNTAX, "the file ends too early; " + expected());
        }
        return (insideChart() ? optionWithoutValue() : misspelling())
                .or(this::foreignHabit)
                .orElseGet(() -> here("unexpected " + quoted(text(index)) + "; " + expected()));
    }

    /** A misspelt keyword is first taken for a name or a unit, and trips the parser a token or two later. */
    private Optional<Located> misspelling() {
        for (int at = index; at >= Math.max(0, index - 2); at--) {
            String word = text(at);
            boolean known = SETTINGS.contains(word)
                    || MEMBERS.contains(word)
                    || STATEMENTS.contains(word)
                    || Arrays.stream(Dimension.values())
                            .anyMatch(dimension -> dimension.unit(word).isPresent());
            Optional<String> meant =
                    Words.closest(word, depth == 0 ? STATEMENTS : depth == 1 && !insideClass() ? MEMBERS : SETTINGS);
            if (!known && meant.isPresent() && !isName(at)) {
                return Optional.of(at(
                        at,
                        Code.UNKNOWN_NAME,
                        "unknown word " + quoted(word) + "; did you mean '" + meant.get() + "'?",
                        Remedy.Kind.REPLACE.with(meant.get())));
            }
        }
        return Optional.empty();
    }

    /** It takes the next line's option for its value, and trips the parser only later. */
    private Optional<Located> optionWithoutValue() {
        return IntStream.range(openBrace() + 1, index)
                .filter(at -> beginsLine(at)
                        && beginsLine(at + 1)
                        && !text(at - 1).equals(",")
                        && ChartOption.of(text(at + 1)).isPresent())
                .mapToObj(at -> at(
                        at,
                        Code.SYNTAX,
                        quoted(text(at)) + " stands alone; "
                                + ChartOption.of(text(at))
                                        .map(option -> "write " + option.pattern())
                                        .orElse(CHART_OPTIONS)))
                .findFirst();
    }

    private boolean beginsLine(int at) {
        return tokens.get(at).getStartLine() > tokens.get(at - 1).getStartLine();
    }

    private boolean isName(int at) {
        return List.of("class", "scenario", "chart", "extends", "node", "link", "--", ":", ".", "expect")
                .contains(text(at - 1));
    }

    private boolean insideChart() {
        return depth == 2
                && EcoreUtil2.getContainerOfType(
                                NodeModelUtils.findActualSemanticObjectFor(tokens.get(openBrace())),
                                ChartDeclaration.class)
                        != null;
    }

    private boolean insideClass() {
        return text(openBrace() - 2).equals("class");
    }

    private int openBrace() {
        int open = index - 1;
        for (int closed = 0; open >= 0 && (closed > 0 || !text(open).equals("{")); open--) {
            closed += text(open).equals("}") ? 1 : text(open).equals("{") ? -1 : 0;
        }
        return open;
    }

    private Optional<Located> foreignHabit() {
        String token = text(index);
        if (token.startsWith("/*")) {
            return Optional.of(here("this comment never ends; close it with */"));
        }
        if (token.startsWith("\"") && (token.length() == 1 || !token.endsWith("\""))) {
            return Optional.of(here("this text never ends; close it with \" on the same line"));
        }
        if (token.matches("[=:]") && (insideChart() ? ChartOption.keywords() : SETTINGS).contains(text(index - 1))) {
            return Optional.of(here(
                    "a value follows its setting directly; remove the " + quoted(token), Remedy.Kind.DELETE.alone()));
        }
        return Optional.ofNullable(
                switch (token) {
                    case ";" -> here("the language has no semicolons; remove it", Remedy.Kind.DELETE.alone());
                    case "#" -> here("comments start with //", Remedy.Kind.REPLACE.with("//"));
                    case "'", "\u201C", "\u201D" ->
                        here("text stands in plain double quotes, as in import \"classes.tdma\"");
                    default -> null;
                });
    }

    private String expected() {
        if (depth > 0 && STATEMENTS.contains(text(index)) || depth > 1 && MEMBERS.contains(text(index))) {
            return "a '}' is missing before it";
        }
        if (depth <= 0) {
            return "write import \"FILE\", class NAME { ... } or scenario NAME { ... }";
        }
        if (insideChart()) {
            return chartAdvice();
        }
        return statementPattern()
                .map(pattern -> "write " + pattern)
                .orElse(
                        depth == 1 && !insideClass()
                                ? "a scenario holds " + Words.anyOf(MEMBERS)
                                : "a setting or '}' belongs here");
    }

    /** About the last option on the line that was being read. */
    private String chartAdvice() {
        int line = tokens.get(index - 1).getStartLine();
        return IntStream.range(openBrace(), index)
                .filter(at -> tokens.get(at).getStartLine() == line)
                .mapToObj(at -> ChartOption.of(text(at)))
                .flatMap(Optional::stream)
                .reduce((earlier, later) -> later)
                .map(option -> "write " + option.pattern())
                .orElse(CHART_OPTIONS);
    }

    /** How the statement that was being read should look. */
    private Optional<String> statementPattern() {
        EObject element = NodeModelUtils.findActualSemanticObjectFor(tokens.get(index - 1));
        if (EcoreUtil2.getContainerOfType(element, FileHint.class) != null
                || text(index - 1).equals("(") && text(index - 2).startsWith("\"")) {
            return Optional.of(
                    "words and their values, in quotes unless they are one word, as in (units ft, encoding \"UTF-8\")");
        }
        if (EcoreUtil2.getContainerOfType(element, Sweep.class) != null
                        && !text(index - 1).equals(")")
                || text(index - 1).equals("sweep")) {
            return Optional.of("sweep(1, 2, 5) or sweep(1..5 step 2)");
        }
        for (EObject outer = element;
                outer != null && !(outer instanceof BlockDeclaration);
                outer = outer.eContainer()) {
            if (outer instanceof ChartDeclaration) {
                return Optional.of("chart NAME { ... }, or chart NAME when SETTING == VALUE { ... }");
            } else if (outer instanceof Expect) {
                return Optional.of("expect METRIC < VALUE, with one of == != < <= > >=");
            }
            String keyword = outer instanceof Entry entry ? Entries.keyword(entry) : "";
            Optional<Setting> setting = Arrays.stream(Setting.values())
                    .filter(known -> known.keyword().equals(keyword))
                    .findFirst();
            if (setting.isPresent()) {
                return setting.map(Notation::pattern);
            }
        }
        return Optional.empty();
    }

    private Located here(String message, Remedy... remedies) {
        return at(index, Code.SYNTAX, message, remedies);
    }

    private Located at(int at, Code code, String message, Remedy... remedies) {
        ILeafNode token = tokens.get(at);
        return new Located(
                token.getOffset(),
                token.getText().lines().findFirst().orElse("").length(),
                code,
                message,
                List.of(remedies));
    }

    private static String quoted(String token) {
        if (token.codePoints()
                .anyMatch(letter -> Character.isISOControl(letter) || Character.isSurrogate((char) letter))) {
            return String.format("character U+%04X", token.codePointAt(0));
        }
        return "'" + (token.length() > MOST_QUOTED ? token.substring(0, MOST_QUOTED) + "..." : token) + "'";
    }
}
