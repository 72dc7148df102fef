package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A relay that passes on `forward` packets a frame loses the rest of what comes in that frame. */
class ChartCommandTest extends StudyFixture {
    private String text;

    @BeforeEach
    void readTheSample() throws IOException {
        text = Files.readString(Invocation.CHECKOUT.resolve("releng/stored-formats/tdma-3/all.tdma"));
    }

    private Invocation chart(String source, Object... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of(
                                "chart", file(source), "--results", folder.resolve("r"), "--out", folder.resolve("f")),
                        Stream.of(options))
                .toArray());
    }

    private String report() throws IOException {
        return Files.readString(folder.resolve("r/Charted/report.html"));
    }

    @Test
    void theReportAndTheCommandDrawTheDeclaredChart() throws IOException {
        run(text, "r").exits(ExitCode.FINE);
        assertThat(report())
                .contains(
                        "Loss at the &lt;hub&gt; &amp; beyond",
                        "Faster, traffic 40 /s, Sensor.loss",
                        "Packets queued",
                        "Charted against the last run of Faster: schedule frame 100 ms against 50 ms.");
        assertThat(chart(text, "--format", "svg,pdf,png,csv")
                        .exits(ExitCode.FINE)
                        .out()
                        .lines())
                .hasSize(8);
        assertThat(Files.readString(folder.resolve("f/Charted-Loss.svg")))
                .contains("viewBox=\"0 0 480 300\"", "Loss at the &lt;hub&gt;", "Loss (%)");
        assertThat(ImageIO.read(folder.resolve("f/Charted-Loss.png").toFile()).getWidth())
                .isEqualTo(960);
        assertThat(Files.readString(folder.resolve("f/Charted-Loss.pdf"), StandardCharsets.ISO_8859_1))
                .contains("/MediaBox[0 0 480 300]");
        List<Map<String, String>> marks = Invocation.rows(folder.resolve("f/Charted-Loss.csv"));
        assertThat(marks).hasSize(2 * 2 * 2 * 2);
        assertThat(loss(marks, "Charted", "1")).isCloseTo(3.0 / 4, within(0.01));
        assertThat(loss(marks, "Charted", "2")).isCloseTo(2.0 / 4, within(0.01));
        assertThat(loss(marks, "Faster", "1")).isCloseTo(1.0 / 2, within(0.01));
    }

    private static double loss(List<Map<String, String>> marks, String scenario, String forward) {
        return marks.stream()
                .filter(mark -> mark.get("series").equals(scenario + ", traffic 40 /s, network.loss")
                        && mark.get("x").equals(forward))
                .mapToDouble(mark -> Double.parseDouble(mark.get("y")))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aNewTitleNeedsNoRunButANewSettingDoes() throws IOException {
        assertThat(chart(text).exits(ExitCode.BAD_INPUT).err()).contains("there are no results of Charted");
        run(text, "r", "--seed", 7).exits(ExitCode.FINE);
        assertThat(chart(text).exits(ExitCode.BAD_INPUT).err()).contains("other settings than Charted has now");
        chart(text, "--seed", 7).exits(ExitCode.FINE);
        chart(text.replace("beyond", "elsewhere"), "--seed", 7, "--chart", "Loss")
                .exits(ExitCode.FINE);
        assertThat(Files.readString(folder.resolve("f/Charted-Loss.svg"))).contains("elsewhere");
        assertThat(chart(text.replace("50 ms", "25 ms"), "--seed", 7)
                        .exits(ExitCode.BAD_INPUT)
                        .err())
                .contains("other settings than Faster has now");
        assertThat(chart(text, "--chart", "Los").exits(ExitCode.BAD_INPUT).err())
                .contains("did you mean 'Loss'");
        assertThat(chart(STUDY).exits(ExitCode.BAD_INPUT).err()).contains("no chart is declared");
    }

    @Test
    void aFigureThatWasEditedStays() throws IOException {
        run(text, "r").exits(ExitCode.FINE);
        chart(text).exits(ExitCode.FINE);
        Path figure = Files.writeString(folder.resolve("f/Charted-Loss.svg"), "<svg>retouched</svg>");
        assertThat(chart(text).exits(ExitCode.BAD_INPUT).err()).contains("would be overwritten");
        assertThat(figure).hasContent("<svg>retouched</svg>");
    }

    @Test
    void aReportSaysWhoseResultsItLacks() throws IOException {
        run(text, "r", "--scenario", "Charted").exits(ExitCode.FINE);
        assertThat(report())
                .contains("This chart needs the results of Faster", "Packets queued")
                .doesNotContain("beyond");
    }
}
