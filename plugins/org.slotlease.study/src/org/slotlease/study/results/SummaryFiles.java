package org.slotlease.study.results;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.slotlease.study.metrics.Doubt;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.results.PointTable.Column;
import org.slotlease.study.text.ProductVersion;

/** Writes what is known once a study is done: summary.csv, expectations.csv and results.json. */
public final class SummaryFiles {
    static final String UNRELIABLE = "unreliable";

    private static final List<Column<Map.Entry<String, Estimate>>> SUMMARY_COLUMNS = List.of(
            new Column<>("metric", Map.Entry::getKey),
            new Column<>("mean", row -> row.getValue().mean()),
            new Column<>("ci_low", row -> row.getValue().low()),
            new Column<>("ci_high", row -> row.getValue().high()),
            new Column<>("n", row -> row.getValue().replications()),
            new Column<>(UNRELIABLE, row -> Doubt.toCell(row.getValue().doubts())));

    private static final List<Column<Verdict>> VERDICT_COLUMNS = List.of(
            new Column<>("expectation", verdict -> verdict.expectation().text()),
            new Column<>("mean", verdict -> verdict.estimate().mean()),
            new Column<>("passed", Verdict::passed),
            new Column<>("line", verdict -> verdict.expectation().line()),
            new Column<>(UNRELIABLE, verdict -> Doubt.toCell(verdict.estimate().doubts())));

    private SummaryFiles() {}

    public static void write(Path folder, Results results) throws IOException {
        try (PointTable<Map.Entry<String, Estimate>> table =
                new PointTable<>(folder.resolve(ResultFiles.SUMMARY), results.study(), SUMMARY_COLUMNS)) {
            for (int point = 0; point < results.metrics().size(); point++) {
                for (Map.Entry<String, Estimate> metric :
                        results.metrics().get(point).entrySet()) {
                    table.add(point, metric);
                }
            }
        }
        try (PointTable<Verdict> table =
                new PointTable<>(folder.resolve(ResultFiles.EXPECTATIONS), results.study(), VERDICT_COLUMNS)) {
            for (Verdict verdict : results.verdicts()) {
                table.add(verdict.point(), verdict);
            }
        }
        JsonObject manifest = new JsonObject();
        manifest.addProperty("format", ResultFiles.FORMAT);
        manifest.addProperty("version", ResultFiles.VERSION);
        manifest.addProperty("release", ProductVersion.VERSION);
        manifest.addProperty("scenario", results.study().name());
        Files.writeString(
                folder.resolve(ResultFiles.MANIFEST),
                new GsonBuilder().setPrettyPrinting().create().toJson(manifest) + "\n");
    }
}
