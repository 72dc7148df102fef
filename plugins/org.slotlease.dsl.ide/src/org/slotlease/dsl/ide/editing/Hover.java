package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Form;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** What a word means, in plain text: a title and some lines. */
public record Hover(TextSpan span, String title, List<String> lines) {
    public static final int COLUMNS = 90;

    static final Map<String, String> KEYWORDS = Map.of(
            "class", Section.CLASS.description(),
            "scenario", "A network and how to simulate it. Its results go into a folder of its name.",
            "abstract", "A scenario that is only extended, and never run.",
            "extends", "Takes over the other scenario's settings and expect lines. This scenario's own win.",
            "import", "Makes another file's classes and scenarios visible. The path is relative to this file.",
            "sweep", "Runs the scenario once for each value. Several sweeps give their cross product.",
            "expect", "A test of a metric's mean, judged at every sweep point.",
            "when", "Judges the line, or draws the chart, only at the sweep points that meet the condition.");

    public static Optional<Hover> at(SourceFile source, int cursor) {
        List<Lexeme> lexemes = Lexeme.significant(source.text());
        return lexemes.stream()
                .filter(lexeme -> lexeme.kind() != Lexeme.Kind.SIGN && lexeme.touches(cursor))
                .findFirst()
                .flatMap(word -> DataFileHelp.hover(source, word)
                        .or(() -> ofName(source, word))
                        .or(() -> explain(source, word, Surroundings.at(lexemes, word.end()))));
    }

    /** Long lines are wrapped, and go on indented. */
    public String text() {
        return title + "\n"
                + lines.stream()
                        .map(line -> line.length() <= COLUMNS
                                ? line
                                : line.replaceAll("(.{1," + COLUMNS + "})(?: +|$)", "$1\n    ")
                                        .stripTrailing())
                        .collect(Collectors.joining("\n"));
    }

    private static Optional<Hover> ofName(SourceFile source, Lexeme word) {
        return Symbol.at(source, word.offset()).map(symbol -> {
            List<String> lines =
                    new ArrayList<>(symbol.declaration().lines().limit(12).toList());
            if (symbol.element() instanceof Scenario scenario && !scenario.isAbstract() && !source.hasErrors()) {
                lines = DerivedValues.ofScenario(scenario).orElse(lines);
            }
            return new Hover(
                    TextSpan.of(word), symbol.name() + " in " + symbol.file().getFileName(), lines);
        });
    }

    private static Optional<Hover> explain(SourceFile source, Lexeme word, Surroundings here) {
        TextSpan span = TextSpan.of(word);
        if (KEYWORDS.containsKey(word.text())) {
            return Optional.of(new Hover(span, word.text(), List.of(KEYWORDS.get(word.text()))));
        } else if (here.setting().isPresent()) {
            Setting setting = here.setting().get();
            List<String> lines = meaning(setting);
            Scenarios.at(source, word.offset()).ifPresent(study -> lines.addAll(DerivedValues.of(setting, study)));
            return Optional.of(new Hover(span, Notation.pattern(setting), lines));
        } else if (here.keyword().equals("expect")) {
            return ofMetric(word);
        } else if (here.keyword().equals(ChartOption.CHART)) {
            return Optional.of(new Hover(span, "chart NAME { ... }", List.of(ChartOption.INTRODUCTION)));
        } else if (here.inChart()) {
            return here.chartOption()
                    .map(option -> ofMetric(word)
                            .filter(metric -> option == ChartOption.SHOW)
                            .orElseGet(() -> ofOption(span, option)));
        }
        return Section.ofScenario(here.keyword()).map(section -> {
            List<String> lines = new ArrayList<>(List.of(section.description()));
            section.kinds().stream()
                    .filter(kind -> word.is(kind.name(), section.keyword()))
                    .forEach(kind -> lines.add(kind.name() + ": " + kind.description()));
            return new Hover(span, section.keyword(), lines);
        });
    }

    private static Optional<Hover> ofMetric(Lexeme word) {
        return Metrics.measure(word.text())
                .map(measure -> new Hover(
                        TextSpan.of(word),
                        measure.keyword() + ", " + measure.dimension().noun(),
                        List.of(measure.description())));
    }

    private static Hover ofOption(TextSpan span, ChartOption option) {
        return new Hover(
                span,
                option.pattern(),
                option.fallback().isEmpty()
                        ? List.of(option.description())
                        : List.of(option.description(), "Default: " + option.fallback() + "."));
    }

    private static List<String> meaning(Setting setting) {
        List<String> lines = new ArrayList<>(List.of(setting.description()));
        List<String> facts = new ArrayList<>();
        setting.fallback()
                .filter(value -> setting.form() != Form.LINKS)
                .ifPresent(value -> facts.add("Default: " + Notation.value(setting, value) + "."));
        if (setting.bounds().max() > setting.bounds().min()) {
            facts.add("From " + setting.bounds().range() + ".");
        }
        if (!setting.dimension().symbols().isEmpty()) {
            facts.add("Units: " + String.join(", ", setting.dimension().symbols()) + ".");
        }
        if (!facts.isEmpty()) {
            lines.add(String.join(" ", facts));
        }
        return lines;
    }
}
