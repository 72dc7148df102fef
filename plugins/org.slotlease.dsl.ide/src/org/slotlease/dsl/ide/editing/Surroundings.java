package org.slotlease.dsl.ide.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/**
 * Where an offset stands. It goes by tokens alone, because text that is being written seldom parses.
 *
 * @param section the block of settings around the offset, if there is one
 * @param kinds those that the block's header names: none if it inherits its kind
 * @param statement from the keyword of the statement that is under way up to the offset, or empty
 * @param block all that stands between the braces around the offset
 */
record Surroundings(
        int depth,
        boolean inChart,
        Optional<Section> section,
        List<String> kinds,
        List<Lexeme> statement,
        List<Lexeme> block) {
    static Surroundings at(List<Lexeme> lexemes, int offset) {
        Deque<Integer> open = new ArrayDeque<>();
        int count = 0;
        for (; count < lexemes.size() && lexemes.get(count).end() <= offset; count++) {
            if (lexemes.get(count).is("{")) {
                open.push(count);
            } else if (lexemes.get(count).is("}")) {
                open.poll();
            }
        }
        int brace = open.isEmpty() ? -1 : open.peek();
        List<Lexeme> header = statementBefore(
                lexemes, Math.max(0, brace), word -> open.size() == 1 ? word.equals("class") : startsMember(word));
        boolean inChart = !header.isEmpty() && header.get(0).is(ChartOption.CHART);
        Optional<Section> section = header.stream()
                .findFirst()
                .filter(keyword -> !inChart)
                .map(keyword -> Section.ofScenario(keyword.text()).orElse(Section.CLASS));
        List<String> kinds = header.stream()
                .map(Lexeme::text)
                .filter(section.map(Section::kindNames).orElse(List.of())::contains)
                .toList();
        Predicate<String> starts = word -> section.isPresent()
                ? section.get().setting(word).isPresent()
                : open.isEmpty()
                        ? List.of("import", "class", "scenario", "abstract").contains(word)
                        : inChart ? ChartOption.of(word).isPresent() : word.equals("expect") || startsMember(word);
        return new Surroundings(
                open.size(), inChart, section, kinds, statementBefore(lexemes, count, starts), inside(lexemes, brace));
    }

    /** Whether a block or a chart starts with this word. */
    private static boolean startsMember(String word) {
        return word.equals(ChartOption.CHART) || Section.ofScenario(word).isPresent();
    }

    private static List<Lexeme> statementBefore(List<Lexeme> lexemes, int end, Predicate<String> starts) {
        for (int index = end - 1; index >= 0 && !lexemes.get(index).is("{", "}"); index--) {
            boolean isName =
                    index > 0 && lexemes.get(index - 1).is(".", ":", "--", "when", "and", ",", ChartOption.CHART);
            if (!isName && starts.test(lexemes.get(index).text())) {
                return lexemes.subList(index, end);
            }
        }
        return List.of();
    }

    private static List<Lexeme> inside(List<Lexeme> lexemes, int brace) {
        int end = brace + 1;
        for (int nested = 0;
                end < lexemes.size() && (nested > 0 || !lexemes.get(end).is("}"));
                end++) {
            nested += lexemes.get(end).is("{") ? 1 : lexemes.get(end).is("}") ? -1 : 0;
        }
        return lexemes.subList(brace + 1, end);
    }

    String keyword() {
        return statement.isEmpty() ? "" : statement.get(0).text();
    }

    Optional<Setting> setting() {
        return section.flatMap(around -> around.setting(keyword()));
    }

    Optional<ChartOption> chartOption() {
        return ChartOption.of(keyword()).filter(option -> inChart);
    }

    boolean blockHas(String word) {
        return block.stream().anyMatch(lexeme -> lexeme.is(word));
    }
}
