package org.slotlease.cli;

import java.awt.AWTError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.slotlease.export.ExportFolder;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.chart.Fonts;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.pictures.ImageFormat;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.run.HeapBudget;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "chart", description = "Draw the declared charts from the results of run, as DIR/SCENARIO-CHART.svg.")
final class ChartCommand extends Subcommand {
    /** The pictures, and the numbers behind them. */
    enum Format {
        SVG,
        PDF,
        PNG,
        CSV
    }

    @Mixin
    private ScenarioInput input;

    @Option(names = "--chart", paramLabel = "NAME", description = "Only this chart. Default: all.")
    private String only;

    @Option(
            names = "--results",
            paramLabel = "DIR",
            defaultValue = "results",
            description = "Where run wrote. Default: results.")
    private Path results;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "figures", description = "Default: figures.")
    private Path folder;

    @Option(
            names = "--format",
            paramLabel = "F",
            split = ",",
            defaultValue = "svg",
            description = "svg, pdf, png or csv, or several with commas. Default: svg.")
    private List<Format> formats;

    @Mixin
    private SeedOption seed;

    @Override
    public Integer call() throws IOException {
        List<Study> studies = input.studies(err());
        if (studies.isEmpty()) {
            return ExitCode.BAD_INPUT;
        }
        requireCharts(studies);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Study study : studies) {
            for (DeclaredChart declared : study.charts()) {
                if (only == null || only.equals(declared.name())) {
                    draw(study, declared, files);
                }
            }
        }
        new ExportFolder(folder, input.inputs()).write(files).forEach(out()::println);
        return ExitCode.FINE;
    }

    private void requireCharts(List<Study> studies) {
        List<String> names = studies.stream()
                .flatMap(study -> study.charts().stream())
                .map(DeclaredChart::name)
                .distinct()
                .toList();
        if (names.isEmpty()) {
            throw new InputException(
                    input.file().toString(),
                    "no chart is declared; add one to a scenario, as in chart Loss { show network.loss }");
        } else if (only != null && !names.contains(only)) {
            throw new InputException(
                    input.file().toString(), "there is no chart '" + only + "'; " + Words.suggest(only, names));
        }
    }

    private void draw(Study study, DeclaredChart declared, Map<String, byte[]> files) throws IOException {
        Results own = resultsOf(study.name(), Optional.of(study));
        if (declared.spec().kind().replays()) {
            HeapBudget.requireForReplay(study, study.points().get(declared.point()));
        }
        Chart chart = Chart.of(declared, own, name -> resultsOf(name, input.charted(name)), share -> {});
        String stem = study.name() + "-" + declared.name();
        chart.notes().forEach(note -> err().println(stem + ": note: " + note));
        for (Format format : formats) {
            files.put(
                    stem + "." + format.name().toLowerCase(Locale.ROOT),
                    format == Format.CSV
                            ? TableData.of(chart).toCsv()
                            : picture(chart, ImageFormat.valueOf(format.name())));
        }
    }

    private static byte[] picture(Chart chart, ImageFormat format) throws IOException {
        try {
            Fonts.require();
            return new ChartPicture(chart, true).export(format);
        } catch (AWTError | LinkageError | InternalError noFonts) {
            throw new IOException(Fonts.ADVICE, noFonts);
        }
    }

    /** A figure must not pass older numbers off as those of the file. Its charts and expect lines may have changed. */
    private Results resultsOf(String name, Optional<Study> declared) {
        Path place = results.resolve(name);
        if (!Files.isDirectory(place)) {
            throw new InputException(
                    place.toString(),
                    "there are no results of " + name + "; run it first, or name their folder with --results");
        }
        Results stored = ResultReader.read(place);
        for (Study study : declared.map(seed.change(this)).stream().toList()) {
            if (!study.axes().equals(stored.study().axes())
                    || !study.points().equals(stored.study().points())) {
                throw new InputException(
                        place.toString(),
                        "these results are of other settings than " + name
                                + " has now; run it again, or give the --seed that it was run with");
            }
        }
        return stored;
    }
}
