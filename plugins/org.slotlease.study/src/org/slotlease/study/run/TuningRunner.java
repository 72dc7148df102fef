package org.slotlease.study.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.slotlease.study.plan.Study;
import org.slotlease.study.report.TuningReport;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.SafeFiles;
import org.slotlease.study.tune.Tuner;

/** Tunes a study and writes the page about it. The runs are stored beside the page, so a second search is quick. */
public final class TuningRunner {
    private static final Inputs.Own PAGE =
            Inputs.Own.startingWith("(?s)<!DOCTYPE html>.*<title>Tuning [^<]* - SlotLease</title>");

    private TuningRunner() {}

    public static String pageName(Study study) {
        return study.name() + "-tuning.html";
    }

    /** The progress starts again with each round. */
    public static Tuner.Tuning run(
            Study study, String place, Destination destination, int threads, StudyProgress progress)
            throws IOException {
        Path page = destination.path();
        Provenance.requireReplaceable(destination, PAGE);
        Tuner.Bench bench = StudyRunner.storingBench(study, page, threads, progress);
        Tuner.Tuning tuning = new Tuner(study, place, bench).search();
        Provenance.requireReplaceable(destination, PAGE);
        SafeFiles.write(page, TuningReport.toHtml(study.name(), tuning).getBytes(StandardCharsets.UTF_8));
        new Provenance(destination).record();
        return tuning;
    }
}
