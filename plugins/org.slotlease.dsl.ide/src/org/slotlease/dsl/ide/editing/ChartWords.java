package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.stream.Stream;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.ChartOption;

/** What can follow an option of the chart around an offset. */
record ChartWords(SourceFile source, int offset, Surroundings here) {
    static final String TEMPLATE = "chart [[Loss]] {\n  draw [[lines]]\n  show [[network.loss]]\n}";

    static String template(ChartOption option) {
        String value = switch (option) {
            case TITLE, XLABEL, YLABEL -> "\"[[Text]]\"";
            case SIZE -> "[[" + ChartSpec.USUAL_WIDTH + "]] x [[" + ChartSpec.USUAL_HEIGHT + "]]";
            case REPLICATION -> "[[0]]";
            default -> "";
        };
        return option.keyword() + " " + value;
    }

    boolean showsMetrics() {
        return here.block().stream()
                .noneMatch(word -> ChartOption.DRAW.words().contains(word.text())
                        && ChartSpec.Kind.of(word.text()).replays()
                        && !followsDot(word));
    }

    private boolean followsDot(Lexeme word) {
        return source.text().charAt(word.offset() - 1) == '.';
    }

    /** All but metrics. */
    List<String> valuesOf(ChartOption option) {
        return switch (option) {
            case SHOW ->
                Stream.concat(Stream.of(Metrics.NETWORK), Declared.names(source, "class").stream())
                        .toList();
            case ALONG, SERIES -> sweptSettings();
            case COMPARE -> Declared.names(source, "scenario");
            default -> option.words();
        };
    }

    /** Only the resolved scenario knows its columns, and it resolves only without the chart that is being written. */
    List<String> sweptSettings() {
        List<Lexeme> lexemes = Lexeme.significant(source.text());
        int start = lexemes.stream()
                .filter(word -> word.is(ChartOption.CHART) && word.offset() < offset)
                .mapToInt(Lexeme::offset)
                .max()
                .orElse(offset);
        int lineEnd = TextSpan.lineAt(source.text(), offset).end();
        boolean hasBody =
                here.inChart() || source.text().substring(offset, lineEnd).contains("{");
        int end = !hasBody
                ? lineEnd
                : lexemes.stream()
                        .filter(word -> word.is("}") && word.offset() >= offset)
                        .mapToInt(Lexeme::end)
                        .min()
                        .orElse(offset);
        String without = Edit.apply(source.text(), List.of(new Edit(new TextSpan(start, end - start), "")));
        return Scenarios.at(source.withText(without), start).map(Study::columns).orElse(List.of());
    }
}
