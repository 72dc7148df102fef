package org.slotlease.study.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.pictures.ImageFormat;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.w3c.dom.Element;

class ChartTest {
    private static final String GRID = """
            class A { traffic poisson 10 /s  buffer sweep(1, 2) }
            scenario S {
              topology line { spacing 1 m  nodes 2 A }
              schedule { frame sweep(100, 200, 400) ms }
              run { duration 200 s }
            }
            """;
    private static final ChartSpec.Scale LOG = new ChartSpec.Scale("", true);

    /** Each point's loss is its buffer, less one, times its frame. */
    private static List<LabelledResults> designs(String text) {
        Study study = new SourceFile(Path.of("test.tdma"), text).studies().get(0);
        return List.of(new LabelledResults(
                "S",
                new Results(
                        study,
                        study.points().stream()
                                .map(point -> (point.classes()
                                                        .get("A")
                                                        .get(Setting.BUFFER, Value.Span.class)
                                                        .low()
                                                - 1)
                                        * point.amount(Setting.FRAME))
                                .map(loss -> Map.of("network.loss", new Estimate(loss, 0, 2 * loss, 5)))
                                .toList())));
    }

    private static ChartSpec byBuffer(
            ChartSpec.Kind kind, String title, ChartSpec.Scale y, List<LabelledResults> designs) {
        String buffer = designs.get(0).results().study().axes().stream()
                .map(Axis::column)
                .filter(column -> column.contains("buffer"))
                .findFirst()
                .orElseThrow();
        return new ChartSpec(
                kind, List.of("network.loss"), "frame", buffer, true, title, ChartSpec.Scale.PLAIN, y, 300, 200);
    }

    private static Chart replayed(ChartSpec.Kind kind, String text) {
        return Chart.of(ChartSpec.of(kind, "", "", List.of("network")), designs(text), 0);
    }

    @Test
    void aSecondSettingGivesASeriesForEachOfItsValues() {
        List<LabelledResults> designs = designs(GRID);
        assertThat(Chart.of(byBuffer(ChartSpec.Kind.LINES, "", ChartSpec.Scale.PLAIN, designs), designs, 0)
                        .marks())
                .extracting(mark -> mark.series().replaceFirst(".* ", "") + " " + mark.x() + " "
                        + mark.y().mean())
                .containsExactly("1 0.1 0.0", "1 0.2 0.0", "1 0.4 0.0", "2 0.1 0.1", "2 0.2 0.2", "2 0.4 0.4");
    }

    @Test
    void exportsKeepTheSizeTheTitlesAsTextAndANoteOnWhatALogAxisHides() throws Exception {
        List<LabelledResults> designs = designs(GRID);
        ChartPicture picture = new ChartPicture(
                Chart.of(
                        byBuffer(ChartSpec.Kind.BARS, "<a> & \u0001b", new ChartSpec.Scale("Lost", true), designs),
                        designs,
                        0),
                true);
        Element svg = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(picture.export(ImageFormat.SVG)))
                .getDocumentElement();
        assertThat(svg.getAttribute("viewBox")).isEqualTo("0 0 300 200");
        assertThat(svg.getTextContent()).contains("<a> &", "Lost (%)", "cannot show 3 values");
        assertThat(new String(picture.export(ImageFormat.PDF), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF")
                .contains("/MediaBox[0 0 300 200]");
        assertThat(picture.render(picture.size(), Theme.DARK, 1).getRGB(1, 1))
                .isEqualTo(Theme.DARK.paper().getRGB());
    }

    @Test
    void latencyUnderPlainTdmaIsUniformOverTheFrameAfterOneSlot() {
        assertThat(replayed(ChartSpec.Kind.LATENCY, GRID.replace("sweep(1, 2)", "50"))
                        .marks())
                .hasSizeGreaterThan(99)
                .allSatisfy(mark ->
                        assertThat(mark.x()).isCloseTo(0.05 + 0.1 * mark.y().mean(), within(0.004)));
    }

    @Test
    void anOverloadedQueueGrowsByTheExcess() {
        // Each of two nodes gets 30 packets a second and sends 10.
        String overloaded = GRID.replace("poisson 10 /s  buffer sweep(1, 2)", "periodic 30 /s  buffer 9000")
                .replace("400) ms", "400) ms  packets 1");
        assertThat(replayed(ChartSpec.Kind.QUEUE, overloaded).marks())
                .hasSize(20)
                .allSatisfy(mark -> assertThat(mark.y().mean()).isCloseTo(40 * mark.x(), within(4.0)));
    }

    @Test
    void refusesWhatCannotBeDrawn() {
        List<LabelledResults> designs = designs(GRID);
        assertThatThrownBy(() -> Chart.of(
                        ChartSpec.of(ChartSpec.Kind.LINES, "", "frame", List.of("network.loss", "network.wait")),
                        designs,
                        0))
                .hasMessageContaining("different units");
        assertThatThrownBy(() ->
                        Chart.of(ChartSpec.of(ChartSpec.Kind.LINES, "", "frme", List.of("network.loss")), designs, 0))
                .hasMessageContaining("did you mean 'frame'");
        assertThatThrownBy(() ->
                        new ChartSpec(ChartSpec.Kind.LINES, List.of("collisions"), "", "", true, "", LOG, LOG, 9, 400))
                .hasMessageContaining("from 200 to 4000");
    }
}
