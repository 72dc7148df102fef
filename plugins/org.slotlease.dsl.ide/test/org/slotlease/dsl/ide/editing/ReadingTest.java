package org.slotlease.dsl.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.settings.Setting;

class ReadingTest {
    private static final String PATH = Marked.CLASSES + """
            scenario S {
              topology explicit { node a : Quiet  node m : Busy  node b : Busy  link a -- m -- b }
              schedule { slot 1 ms  slots 24 }
              lending paper { alpha sweep(1, 10) }
              run { duration 1 h }
            }
            """;

    private static String hover(String word) {
        return Hover.at(Marked.parse(PATH), PATH.indexOf(word) + 1)
                .orElseThrow()
                .text();
    }

    @Test
    void hoverOnAlphaGivesTheLeaseAndTheLendersLoss() {
        // alpha * ln(2) / 0.5 per second. At alpha 10 a sleep brings N ~ Poisson(6.93) packets and loses
        // E[max(N - 5, 0)] = 2.24, and one more packet ends the wait for the next sleep: 2.24 / 7.93.
        assertThat(hover("alpha"))
                .contains(Setting.ALPHA.description(), "Default: 1.")
                .contains("alpha 1: Quiet lends for 1.39 s")
                .containsPattern("alpha 10: Quiet lends for 13.9 s.* loses 28 %");
    }

    @Test
    void hoverOnAPathSaysHowTheFileIsRead(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.csv"), "src,dst,rssi\na,b,-60\n");
        String text = "scenario S { topology file \"a.csv\" (format links) }";
        SourceFile source = new SourceFile(folder.resolve("a.tdma"), text);
        assertThat(Hover.at(source, text.indexOf("csv")).orElseThrow().text())
                .contains("Read as a link table with 2 nodes and 1 link\n", "not read: 'rssi'", "Line 1: 'rssi'");
        assertThat(Hover.at(source, text.indexOf("mat")).orElseThrow().lines())
                .containsExactly(Hint.FORMAT.description());
        assertThat(Completion.at(source, text.indexOf("format")))
                .extracting(Proposal::label)
                .containsAll(Hint.keywords());
        assertThat(Completion.at(source, text.indexOf("links")))
                .extracting(Proposal::label)
                .contains("gml");
    }

    @Test
    void hoverOnAdaptiveLendingGivesTheRound() {
        // A packet may wait two and a half rounds, so 2 s leave room for 8 frames of 100 ms.
        String text = """
                class Quiet { traffic poisson 1 /h  lends  borrows }
                scenario S {
                  topology line { spacing 1 m  nodes 2 Quiet }
                  schedule { frame 100 ms }
                  lending adaptive { wait 2 s }
                }
                """;
        assertThat(Hover.at(Marked.parse(text), text.indexOf("wait") + 1)
                        .orElseThrow()
                        .text())
                .contains("a round of 8 frames lasts 800 ms");
    }

    @Test
    void hoverOnABufferGivesTheClosedFormsLoss() {
        // 1.8 packets a frame into a buffer of 5 lose 0.7579 %.
        assertThat(hover("buffer")).contains("Busy loses 0.76 %");
        assertThat(hover("slots")).contains("24 slots lasts 24 ms");
    }

    @Test
    void aUnitIsColouredButANodeOfTheSameNameIsNot() {
        String text = "node m : Busy at (1 m, 2 m) // m";
        assertThat(Highlight.of(text))
                .filteredOn(highlight -> highlight.span().in(text).endsWith("m"))
                .extracting(highlight -> highlight.span().offset(), Highlight::role)
                .containsExactly(
                        tuple(20, Highlight.Style.QUANTITY),
                        tuple(25, Highlight.Style.QUANTITY),
                        tuple(28, Highlight.Style.COMMENT));
    }

    @Test
    void togglingCommentsTwiceRestoresTheText() {
        String text = "a\r\n  b\r\n\r\n    c\r\nd";
        String commented = Edit.apply(text, Comments.toggle(text, new TextSpan(4, 13)));
        assertThat(commented).isEqualTo("a\r\n  // b\r\n\r\n  //   c\r\nd");
        assertThat(Edit.apply(commented, Comments.toggle(commented, new TextSpan(4, 19))))
                .isEqualTo(text);
    }

    @Test
    void formattingEditsGiveTheFormattersText() {
        String text = "\n\n// note  \r\nclass  A{ traffic poisson 1/s /* x */\r\n}  ";
        SourceFile source = Marked.parse(text);
        assertThat(Edit.apply(text, Formatting.of(source).orElseThrow()))
                .isEqualTo(source.formatted().orElseThrow());
    }

    @Test
    void everyServiceCopesWithEachStageOfTyping() {
        String whole =
                "import \"a b\" /* c */ " + PATH.replace("run {", "expect Busy.loss < 1 % when alpha == 1 run {");
        for (int cursor = 0; cursor <= whole.length(); cursor++) {
            for (String rest : List.of("", " } }")) {
                String text = whole.substring(0, cursor) + rest;
                SourceFile source = Marked.parse(text);
                List<TextSpan> spans = new ArrayList<>(Folding.of(source));
                Completion.at(source, cursor)
                        .forEach(proposal -> spans.add(proposal.edit().span()));
                Hover.at(source, cursor).ifPresent(hover -> spans.add(hover.span()));
                Highlight.of(text).forEach(highlight -> spans.add(highlight.span()));
                Outline.of(source).forEach(outline -> spans.add(outline.name()));
                source.diagnostics()
                        .forEach(found -> Fix.of(source, found)
                                .forEach(fix -> spans.add(fix.edit().span())));
                assertThat(spans).as(text).allMatch(span -> span.offset() >= 0 && span.end() <= text.length());
            }
        }
    }
}
