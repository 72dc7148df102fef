package org.slotlease.study.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.report.CapacityReport;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.SafeFiles;
import org.slotlease.study.tune.Capacity;
import org.slotlease.study.tune.CapacitySearch;
import org.slotlease.study.tune.CapacityTable;
import org.slotlease.study.tune.Tuner;

/**
 * Finds a study's capacities and writes a page and a table of them. The runs are stored, so a second search is quick.
 */
public final class CapacityRunner {
    private static final Inputs.Own PAGE =
            Inputs.Own.startingWith("(?s)<!DOCTYPE html>.*<title>Capacity of [^<]* - SlotLease</title>");
    private static final Inputs.Own TABLE = Inputs.Own.startingWith("design,factor,ci_low,");

    private CapacityRunner() {}

    public static String pageName(Study study) {
        return study.name() + "-capacity.html";
    }

    /** The destination is the page. The progress starts again with each factor. */
    public static List<Capacity> run(
            Study study, String place, Destination destination, int threads, StudyProgress progress)
            throws IOException {
        Path page = destination.path();
        check(destination);
        Tuner.Bench bench = StudyRunner.storingBench(study, page, threads, progress);
        List<Capacity> capacities = CapacitySearch.of(study, place, bench);
        check(destination);
        SafeFiles.write(tableOf(page), CapacityTable.toCsv(capacities).getBytes(StandardCharsets.UTF_8));
        SafeFiles.write(page, CapacityReport.toHtml(study.name(), capacities).getBytes(StandardCharsets.UTF_8));
        new Provenance(destination).record();
        return capacities;
    }

    public static Path tableOf(Path page) {
        return page.resolveSibling(page.getFileName().toString().replaceFirst("(\\.html)?$", ".csv"));
    }

    private static void check(Destination destination) throws IOException {
        destination.inputs().requireReplaceable(tableOf(destination.path()), TABLE);
        Provenance.requireReplaceable(destination, PAGE);
    }
}
