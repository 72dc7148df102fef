package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;

/** Writes a chart's declaration into its scenario. */
public final class ChartWriting {
    private static final String INDENT = "  ";

    private ChartWriting() {}

    /**
     * It takes the place of the chart of that name, whose comments stay, or else goes last.
     *
     * @param study the one that the chart was drawn from
     * @throws InputException if the file has errors, or would have
     */
    public static Edit into(SourceFile source, Study study, DeclaredChart chart) {
        Scenarios.require(source, 0);
        Scenario scenario =
                EcoreUtil2.typeSelect(source.model().orElseThrow().getDeclarations(), Scenario.class).stream()
                        .filter(each -> each.getName().equals(study.name()))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                source.file().getFileName().toString(),
                                "the file has no scenario '" + study.name() + "'"));
        Edit edit = edit(source.text(), scenario, new ChartText(chart, study));
        source.withText(Edit.apply(source.text(), List.of(edit))).diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .ifPresent(error -> {
                    throw ChartSpec.refusal(
                            "it cannot be declared in " + source.file().getFileName() + ": " + error.message());
                });
        return edit;
    }

    private static Edit edit(String text, Scenario scenario, ChartText chart) {
        Optional<TextSpan> old = scenario.getCharts().stream()
                .filter(each -> each.getName().equals(chart.chart().name()))
                .findFirst()
                .map(TextSpan::of);
        Stream<String> comments = old.stream()
                .flatMap(span -> Lexeme.all(span.in(text)).stream())
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT)
                .map(Lexeme::text);
        String newline = Edit.newlineOf(text);
        String declaration = Stream.concat(comments, chart.statements().stream())
                .map(line -> INDENT + INDENT + line + newline)
                .collect(Collectors.joining("", chart.header() + " {" + newline, INDENT + "}"));
        if (old.isPresent()) {
            return new Edit(old.get(), declaration);
        }
        int brace = TextSpan.of(scenario).end() - 1;
        int end = text.substring(0, brace).stripTrailing().length();
        return new Edit(new TextSpan(end, brace - end), newline + INDENT + declaration + newline);
    }
}
