package org.slotlease.study.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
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
import org.slotlease.study.text.Inputs;
import org.slotlease.study.tune.Tuner;

/** Runs a .sim.json document into a result folder. Earlier results stay until the new ones are whole. */
public final class StudyRunner {
    /** Is told of each replication as it is added to the metrics, in order. */
    interface Listener {
        void accept(int point, Replication replication) throws IOException;
    }

    private StudyRunner() {}

    /** For a study that comes from no file: it replaces whatever results the folder holds. */
    public static Results run(SimJson simulation, Path folder, int threads, StudyProgress progress) throws IOException {
        return run(simulation, new Destination(folder, Inputs.NONE, true), threads, progress);
    }

    /** Each run is stored as it finishes, so a study that was stopped or extended goes on from what it has. */
    public static Results run(SimJson simulation, Destination destination, int threads, StudyProgress progress)
            throws IOException {
        int fitting = HeapBudget.threadsToRun(simulation.study(), Shard.WHOLE, threads, progress);
        try (ResultFolder output = new ResultFolder(destination.path())) {
            RunStore store = new RunStore(destination.path());
            StoringSource source = new StoringSource(store);
            Results results = write(simulation, destination, output, source, fitting, progress);
            store.keepOnly(Replicator.keysOf(simulation.study()));
            progress.reused(source.reused());
            return results;
        }
    }

    static Results write(
            SimJson simulation,
            Destination destination,
            ResultFolder output,
            Replicator.RunSource source,
            int threads,
            StudyProgress progress)
            throws IOException {
        Replacement replacement = new Replacement(simulation.study(), destination, output);
        replacement.check();
        List<Replication> first = new ArrayList<>();
        Results results;
        try (RunTables tables = new RunTables(output.draft(), simulation.study())) {
            results = gather(simulation.study(), source, threads, progress, (point, replication) -> {
                if (first.isEmpty()) {
                    first.add(replication);
                }
                tables.add(point, replication);
            });
        }
        SummaryFiles.write(output.draft(), results);
        Files.writeString(output.draft().resolve(ResultFiles.SCENARIO), simulation.text());
        String report = Report.toHtml(results, first.get(0), destination.path(), share -> {
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
        });
        Files.writeString(output.draft().resolve(ResultFiles.REPORT), report);
        replacement.commit(progress);
        return results;
    }

    private static Results gather(
            Study study, Replicator.RunSource source, int threads, StudyProgress progress, Listener listener)
            throws IOException {
        List<Map<String, Estimate>> metrics = new ArrayList<>();
        try (Replications replications = new Replications(study, source, Shard.WHOLE, threads, progress)) {
            for (Point point : study.points()) {
                PointSummary summary = new PointSummary(point.classes().keySet());
                for (int count = 0; needsMore(point, count, summary); count++) {
                    Replication replication = replications.next(metrics.size()).orElseThrow();
                    summary.add(replication);
                    listener.accept(metrics.size(), replication);
                }
                metrics.add(summary.metrics());
            }
        }
        return new Results(study, metrics);
    }

    /** Judged after each replication in order, so the count does not depend on the threads. */
    private static boolean needsMore(Point point, int count, PointSummary summary) {
        return count < point.replications()
                || count < point.mostReplications()
                        && point.precision()
                                .filter(rule -> !rule.isMetBy(summary.estimate(rule.metric())))
                                .isPresent();
    }

    /** Measures the rounds of a search of the study, and stores their runs beside its page. */
    static Tuner.Bench storingBench(Study study, Path page, int threads, StudyProgress progress) throws IOException {
        int fitting = HeapBudget.threadsToRun(study, Shard.WHOLE, threads, progress);
        Replicator.RunSource source = new StoringSource(new RunStore(page));
        return round -> gather(round, source, fitting, progress, (point, replication) -> {});
    }
}
