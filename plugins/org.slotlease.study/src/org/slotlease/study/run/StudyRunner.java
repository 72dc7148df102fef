package org.slotlease.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.slotlease.study.metrics.Estimate;
import org.slotlease.study.metrics.PointSummary;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.report.Report;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.ResultFolder;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.RunTables;
import org.slotlease.study.results.SummaryFiles;
import org.slotlease.study.simjson.SimJson;

/** Runs a .sim.json document into a result folder. Earlier results stay until the new ones are whole. */
public final class StudyRunner {
    private StudyRunner() {}

    public static Results run(SimJson simulation, Path folder, int threads, Progress progress) throws IOException {
        Study study = simulation.study();
        try (ResultFolder output = new ResultFolder(folder);
                Replications replications = new Replications(study, threads, progress)) {
            List<Map<String, Estimate>> metrics = new ArrayList<>();
            Replication first = null;
            try (RunTables tables = new RunTables(output.draft(), study)) {
                for (Point point : study.points()) {
                    PointSummary summary = new PointSummary(point.classes().keySet());
                    for (int count = 0; count < point.replications(); count++) {
                        Replication replication = replications.next();
                        first = first == null ? replication : first;
                        summary.add(replication);
                        tables.add(metrics.size(), replication);
                    }
                    metrics.add(summary.metrics());
                }
            }
            Results results = new Results(study, metrics);
            SummaryFiles.write(output.draft(), results);
            Files.writeString(output.draft().resolve(ResultFiles.SCENARIO), simulation.text());
            Files.writeString(output.draft().resolve(ResultFiles.REPORT), Report.toHtml(results, first));
            output.commit();
            return results;
        }
    }
}
