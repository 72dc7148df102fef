package org.slotlease.ui.launch;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.text.Numbers;
import org.slotlease.ui.support.Places;

/** Marks each expect line that a scenario's latest run failed. */
public final class VerdictMarkers {
    public static final String TYPE = "org.slotlease.ui.verdict";
    private static final String SCENARIO = "scenario";

    private VerdictMarkers() {}

    /** They are warnings, since Eclipse would ask before it ran a project with errors. */
    static void show(FinishedRun run) throws CoreException {
        String scenario = run.source().orElse(run.folder()) + "#" + run.study().name();
        for (IMarker old : Places.root().findMarkers(TYPE, false, IResource.DEPTH_INFINITE)) {
            if (scenario.equals(old.getAttribute(SCENARIO, ""))) {
                old.delete();
            }
        }
        Map<Expectation, List<Verdict>> failed = run.results().verdicts().stream()
                .filter(verdict -> !verdict.passed())
                .collect(Collectors.groupingBy(Verdict::expectation));
        for (Map.Entry<Expectation, List<Verdict>> line : failed.entrySet()) {
            Optional<IFile> file = run.fileOf(line.getKey(), List.of()).flatMap(Places::fileOf);
            if (file.isPresent()) {
                file.get()
                        .createMarker(
                                TYPE,
                                Map.of(
                                        SCENARIO,
                                        scenario,
                                        IMarker.MESSAGE,
                                        message(run.study(), line.getValue()),
                                        IMarker.SEVERITY,
                                        IMarker.SEVERITY_WARNING,
                                        IMarker.LINE_NUMBER,
                                        line.getKey().line()));
            }
        }
    }

    private static String message(Study study, List<Verdict> failed) {
        Verdict first = failed.get(0);
        return "The last run of " + study.name() + " failed "
                + first.expectation().text() + ": it is "
                + first.measured() + (study.axes().isEmpty() ? "" : " at " + study.label(first.point()))
                + (failed.size() > 1 ? ", and it fails at " + Numbers.counted(failed.size() - 1, "more point") : "");
    }
}
