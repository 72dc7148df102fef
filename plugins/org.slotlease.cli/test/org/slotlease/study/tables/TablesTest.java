package org.slotlease.study.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.pictures.ImageFormat;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Dimension;

class TablesTest {
    private static FinishedRun run(String sweep, double... losses) {
        Study study = new SourceFile(
                        Path.of("test.tdma"),
                        "class A { traffic poisson 1 /s  lends  borrows }"
                                + "scenario S { topology grid { spacing 1 m  nodes 4 A } lending fixed { lease "
                                + sweep + " s } }")
                .studies()
                .get(0);
        List<Map<String, Estimate>> metrics = Arrays.stream(losses)
                .mapToObj(loss -> Map.of(
                        "A.loss",
                        new Estimate(loss, loss - 0.0625, loss + 0.0625, 5),
                        "A.plain_loss",
                        new Estimate(0.75, Double.NaN, Double.NaN, 1)))
                .toList();
        return new FinishedRun(sweep, Path.of("out"), new Results(study, metrics), Optional.empty(), false);
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8);
    }

    @Test
    void comparesPointsByTheirSettingsAndNotByTheirOrder() throws IOException {
        MetricTable table =
                new MetricTable(run("sweep(1, 2)", 0.125, 0.25), Optional.of(run("sweep(2, 3)", 0.5, 0.625)), 1, "A");
        assertThat(table.grid().rows().get(0))
                .extracting(TableData.TableCell::text)
                .containsExactly(
                        "A.loss", "25.0 \u00B1 6.3 %", "75.0 %", "50.0 \u00B1 6.3 %", "-25 % (-33.8 % to -16.2 %)");
        assertThat(table.differences()).isEqualTo("The two runs have the same settings.");
        assertThat(text(table.tidy().toCsv())).isEqualTo("""
                point,lease,metric,series,mean,ci_low,ci_high,n,unreliable
                0,1,A.loss,leasing,0.125,0.0625,0.1875,5,
                0,1,A.loss,plain,0.75,,,1,
                1,2,A.loss,leasing,0.25,0.1875,0.3125,5,
                1,2,A.loss,plain,0.75,,,1,
                1,2,A.loss,compared,0.5,0.4375,0.5625,5,
                """);
    }

    @Test
    void marksWhatIsUnreliableAndShowsTheBorrowersBesideAllThatMayBorrow() throws IOException {
        Results results = new Results(
                run("1").study(),
                List.of(Map.of(
                        "borrowers.loss", new Estimate(0.125, 0, 0.5, 5, Set.of(Doubt.FEW)),
                        "may_borrow.loss", new Estimate(0.25, 0.125, 0.375, 5))));
        MetricTable table = new MetricTable(
                new FinishedRun("run", Path.of("out"), results, Optional.empty(), false),
                Optional.empty(),
                0,
                "borrowers");
        assertThat(table.grid().rows())
                .extracting(row -> row.get(0).text() + " " + row.get(1).text())
                .containsExactly("borrowers.loss 12.5 % (0 to 50.0) ?", "may_borrow.loss 25.0 \u00B1 12.5 %");
        assertThat(table.legend()).singleElement().asString().startsWith("? Unreliable interval");
        assertThat(text(table.tidy().toCsv())).contains("0.5,5,few\n");
        assertThat(text(table.chart("borrowers.loss", "").export(ImageFormat.SVG)))
                .contains("[unreliable interval]");
    }

    @Test
    void exportsAChartOfBothRuns() throws IOException {
        ChartPicture chart = new MetricTable(run("sweep(1, 2)", 0.125, 0.25), Optional.of(run("2", 0.5)), 0, "A")
                .chart("A.loss", "lease");
        assertThat(text(chart.export(ImageFormat.SVG)))
                .startsWith("<svg")
                .contains("S: A.loss", "plain TDMA", "sweep(1, 2)", "Packet loss (%)", "2 s");
        assertThat(ImageIO.read(new ByteArrayInputStream(chart.export(ImageFormat.PNG)))
                        .getWidth())
                .isEqualTo(1280);
    }

    @Test
    void aChartSaysThatARunWithoutTheSweepRepeats() {
        assertThat(new MetricTable(run("sweep(1, 2)", 0.125, 0.25), Optional.of(run("2", 0.5)), 0, "A")
                        .chart("A.loss", "lease")
                        .chart()
                        .notes())
                .containsExactly("2 does not sweep lease, so its figures repeat");
    }

    @Test
    void aDifferenceKeepsToOneUnit() {
        assertThat(Differences.text(new Estimate(0.0005, -0.002, 0.003, 5), Dimension.TIME))
                .isEqualTo("+0.5 ms (-2 ms to +3 ms)");
    }

    @Test
    void aNodeThatMovedIsADifferenceAndANewClassIsOneOnly() {
        String text = """
        class A { traffic poisson 1 /s }
        class B { traffic poisson 1 /s }
        scenario Near { topology explicit { range 9 m  node a : A at (0 m, 0 m)  node b : A at (5 m, 0 m) } }
        scenario Far extends Near { topology { node a : A at (0 m, 0 m)  node b : B at (8 m, 0 m) } }
        """;
        List<Study> studies = new SourceFile(Path.of("test.tdma"), text).studies();
        assertThat(Differences.ofSettings(
                        studies.get(0).points().get(0), studies.get(1).points().get(0)))
                .containsExactly("class B unset against set", "topology node");
    }

    @Test
    void sortsNumbersByValueAndKeepsANameFromBecomingAFormula() throws IOException {
        TableData grid = new TableData(
                List.of("node"),
                Stream.of(
                                TableData.TableCell.of("=1+1"),
                                TableData.TableCell.of(9),
                                TableData.TableCell.of(10),
                                TableData.TableCell.of(-1))
                        .map(List::of)
                        .toList());
        assertThat(text(grid.sortedBy(0, true).toCsv())).isEqualTo("node\n10\n9\n-1\n'=1+1\n");
    }
}
