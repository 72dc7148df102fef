package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** A stretch of text and its role, for colouring. It goes by tokens alone, so half-written text keeps its colours. */
public record Highlight(TextSpan span, Style role) {
    private static final Set<String> KEYWORDS = Stream.concat(
                    Stream.of(
                            "import",
                            "abstract",
                            "scenario",
                            "extends",
                            "expect",
                            "when",
                            "and",
                            "sweep",
                            "step",
                            "chart"),
                    Arrays.stream(Section.values()).map(Section::keyword))
            .collect(Collectors.toSet());
    private static final Set<String> SETTINGS = Stream.concat(
                    Stream.concat(Stream.of("at", "rate"), ChartOption.keywords().stream()),
                    Arrays.stream(Setting.values()).map(Setting::keyword))
            .collect(Collectors.toSet());
    private static final Set<String> CHOICES = Stream.of(
                    ChartOption.DRAW.words().stream(),
                    Arrays.stream(Section.values()).flatMap(section -> section.kindNames().stream()),
                    Arrays.stream(Setting.values()).flatMap(setting -> setting.words().stream()))
            .flatMap(words -> words)
            .collect(Collectors.toSet());

    /** What is coloured. Names and signs are not. */
    public enum Style {
        KEYWORD,
        SETTING,
        CHOICE,
        QUANTITY,
        STRING,
        COMMENT
    }

    public static List<Highlight> of(String text) {
        List<Lexeme> lexemes = Lexeme.all(text);
        List<Highlight> highlights = new ArrayList<>();
        for (int index = 0; index < lexemes.size(); index++) {
            Lexeme lexeme = lexemes.get(index);
            Lexeme before = lexemes.get(Math.max(0, index - 1));
            Lexeme after = lexemes.get(Math.min(lexemes.size() - 1, index + 1));
            Optional<Style> role = switch (lexeme.kind()) {
                case COMMENT -> Optional.of(Style.COMMENT);
                case STRING -> Optional.of(Style.STRING);
                case DIGITS -> Optional.of(Style.QUANTITY);
                case SIGN ->
                    Optional.of(Style.QUANTITY)
                            .filter(quantity ->
                                    lexeme.is("%", "/") || lexeme.is(".") && after.kind() == Lexeme.Kind.DIGITS);
                case WORD -> roleOfWord(index == 0 ? "" : before.text(), lexeme.text());
            };
            role.ifPresent(found -> highlights.add(new Highlight(TextSpan.of(lexeme), found)));
        }
        return highlights;
    }

    /** What may lead to a definition, judged by its line alone. */
    public static Optional<TextSpan> nameOrPathAt(String text, int offset) {
        TextSpan line = TextSpan.lineAt(text, offset);
        Set<TextSpan> others = of(line.in(text)).stream()
                .filter(highlight -> highlight.role != Style.STRING)
                .map(Highlight::span)
                .collect(Collectors.toSet());
        return Lexeme.all(line.in(text)).stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SIGN && lexeme.touches(offset - line.offset()))
                .filter(lexeme -> !others.contains(TextSpan.of(lexeme)))
                .findFirst()
                .map(lexeme -> new TextSpan(
                        line.offset() + lexeme.offset(), lexeme.text().length()));
    }

    private static Optional<Style> roleOfWord(String before, String word) {
        if (List.of(
                        "class",
                        "scenario",
                        "chart",
                        "show",
                        "compare",
                        "extends",
                        "node",
                        "link",
                        "--",
                        ":",
                        ".",
                        "expect")
                .contains(before)) {
            return Optional.empty();
        }
        String symbol = before.equals("/") ? "/" + word : word;
        boolean afterNumber =
                before.equals("/") || before.equals(")") || !before.isEmpty() && Character.isDigit(before.charAt(0));
        if (afterNumber
                && Arrays.stream(Dimension.values())
                        .anyMatch(dimension -> dimension.unit(symbol).isPresent())) {
            return Optional.of(Style.QUANTITY);
        } else if (KEYWORDS.contains(word)) {
            return Optional.of(Style.KEYWORD);
        } else if (CHOICES.contains(word) && KEYWORDS.contains(before)) {
            return Optional.of(Style.CHOICE);
        } else if (SETTINGS.contains(word)) {
            return Optional.of(Style.SETTING);
        }
        return Optional.of(Style.CHOICE).filter(choice -> CHOICES.contains(word));
    }
}
