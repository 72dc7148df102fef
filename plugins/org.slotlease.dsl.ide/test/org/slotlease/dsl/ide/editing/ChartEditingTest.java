package org.slotlease.dsl.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;

class ChartEditingTest {
    private static final String SWEPT = """
        class Busy { traffic poisson sweep(10, 1234567.8901234567) /h  buffer sweep(5, 6)  borrows }
        class Quiet { traffic poisson 30 /min  buffer sweep(7, 8)  lends }
        scenario Other { topology star { nodes 2 Busy } }
        scenario S {
          topology grid { spacing 10 m  nodes 2 Busy, 2 Quiet }
          lending sweep(none, paper)
          run { replications 3 } // the end
        %s}
        """;

    private static Study study(SourceFile source) {
        assertThat(source.diagnostics()).noneMatch(Diagnostic::isError);
        return Study.named("S", source.studies(), "");
    }

    private static SourceFile written(String text, DeclaredChart chart) {
        SourceFile source = Marked.parse(text);
        return Marked.parse(Edit.apply(text, List.of(ChartWriting.into(source, study(source), chart))));
    }

    private static ChartSpec titled(String title) {
        return new ChartSpec(
                ChartSpec.Kind.BARS,
                List.of("Quiet.loss", "Busy.loss"),
                "Quiet.buffer",
                "Busy.buffer",
                false,
                title,
                new ChartSpec.Scale("a", true),
                new ChartSpec.Scale("b", true),
                300,
                200);
    }

    @Test
    void whatIsWrittenReadsBackTheSameAtEveryPoint() {
        ChartSpec queues = ChartSpec.of(ChartSpec.Kind.QUEUE, "", "", List.of("Busy"));
        for (int point = 0; point < 16; point++) {
            DeclaredChart chart = new DeclaredChart("Queues", queues, point, 2, List.of());
            assertThat(study(written(SWEPT.formatted(""), chart)).charts()).containsExactly(chart);
        }
        DeclaredChart full = new DeclaredChart("Loss", titled("C:\\ // {100 %}"), 1, 0, List.of("Other"));
        SourceFile source = written(SWEPT.formatted(""), full);
        assertThat(study(source).charts()).containsExactly(full);
        assertThat(source.text()).contains("// the end\n  chart Loss when traffic == 10 /h and lending == paper {\n");
        assertThat(source.formatted()).hasValue(source.text());
    }

    @Test
    void aChartOfTheSameNameGivesWayAndLeavesItsComments() {
        DeclaredChart chart = new DeclaredChart("Loss", titled("New"), 0, 0, List.of());
        SourceFile source = written(SWEPT.formatted("  chart Loss { /* for page 3 */ show collisions }\n"), chart);
        assertThat(study(source).charts()).containsExactly(chart);
        assertThat(source.text()).contains("/* for page 3 */");
    }

    @Test
    void whatTheFileCannotSayIsRefused() {
        String text = SWEPT.formatted("");
        assertThatThrownBy(() -> written(text, new DeclaredChart("C", titled("6\" pipe"), 0, 0, List.of())))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("6\" pipe");
        assertThatThrownBy(() -> written(text, new DeclaredChart("C", titled(""), 0, 0, List.of("Elsewhere"))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no scenario 'Elsewhere'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ch| ; chart ; expect
        chart C { | } ; xlabel ; chart
        chart C { draw bars  | } ; show ; draw
        chart C { draw | } ; queue ; show
        chart C { show network.loss, Busy.lo| } ; Busy.loss ; Busy
        chart C { draw latency  show | } ; Quiet ; Quiet.loss
        chart C { show collisions  along | } ; Quiet.buffer ; buffer
        chart C when | { } ; lending ; topology grid
        chart run { compare | } ; Other ; duration
        """)
    void completes(String chart, String offered, String not) {
        Marked marked = Marked.of(SWEPT.formatted(chart + "\n"));
        assertThat(Completion.at(marked.source(), marked.cursor()))
                .extracting(Proposal::label)
                .contains(offered)
                .doesNotContain(not);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        ch|art C { show collisions } ; slotlease chart
        chart C { si|ze 300 x 200 } ; Default: 640 x 400.
        chart C { along lend|ing } ; along the x axis
        chart C { show network.wa|it } ; wait, a time
        """)
    void explains(String chart, String gist) {
        Marked marked = Marked.of(SWEPT.formatted(chart + "\n"));
        assertThat(Hover.at(marked.source(), marked.cursor()).orElseThrow().text())
                .contains(gist);
    }

    @Test
    void aChartUsesClassesAndScenarios() {
        String text =
                SWEPT.formatted("chart A { show Quiet.loss  along Quiet.buffer  compare Other  title \"Quiet.x\" }"
                        + " chart B { draw queue  show Quiet }");
        SourceFile source = Marked.parse(text);
        assertThat(Symbol.at(source, text.indexOf("Quiet")).orElseThrow().occurrencesIn(source))
                .hasSize(2 + 3);
        assertThat(Symbol.at(source, text.indexOf("Other")).orElseThrow().occurrencesIn(source))
                .hasSize(1 + 1);
    }
}
