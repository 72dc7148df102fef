package org.slotlease.dsl.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.eclipse.xtext.validation.CheckType;
import org.slotlease.dsl.resolve.DataFiles;
import org.slotlease.dsl.resolve.Problem;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Finding;
import org.slotlease.study.check.PointChecker;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.data.Understanding;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.topology.ImportedTopology;

/** Each runnable scenario as a whole, at every sweep point. It runs once all statements are valid. */
public class StudyValidator extends TopicValidator {
    private static final int MOST_FINDINGS = 100;

    private record Topic(Code code, Setting setting, String subject) {}

    @Check(CheckType.NORMAL)
    public void checkScenario(Scenario scenario) {
        if (scenario.isAbstract()) {
            return;
        }
        try {
            Resolution resolution = new Resolution(scenario);
            boolean followed =
                    resolution.dataFiles().stream().anyMatch(path -> DataFiles.isValueOf(Setting.MOVES, path));
            resolution.dataFiles().forEach(path -> reportDoubts(path, scenario, followed));
            Study study = resolution.study();
            findings(study).values().stream()
                    .limit(MOST_FINDINGS)
                    .forEach(sameTopic -> report(sameTopic, study, resolution, scenario));
        } catch (Problem problem) {
            reportIn(scenario, problem.code(), problem.place(), problem.getMessage(), problem.remedies());
        }
    }

    private void reportDoubts(Text path, Scenario scenario, boolean movementIsFollowed) {
        for (Understanding.Warning doubt : DataFiles.understanding(path).warnings()) {
            if (movementIsFollowed && doubt.text().endsWith(ImportedTopology.UNUSED_MOVEMENT)) {
                continue;
            }
            reportIn(
                    scenario,
                    Code.DATA_DOUBT,
                    SourcePlace.of(path),
                    path.getText() + ":" + doubt.line() + ": " + doubt.text(),
                    List.of());
        }
    }

    /** For each topic, each distinct finding and the points that have it. */
    private static Map<Topic, Map<Finding, List<Integer>>> findings(Study study) {
        PointChecker checker = new PointChecker();
        Map<Topic, Map<Finding, List<Integer>>> topics = new LinkedHashMap<>();
        for (int point = 0; point < study.points().size(); point++) {
            for (Finding finding :
                    checker.check(study.points().get(point)).stream().distinct().toList()) {
                topics.computeIfAbsent(
                                new Topic(finding.code(), finding.setting(), finding.subject()),
                                absent -> new LinkedHashMap<>())
                        .computeIfAbsent(finding, absent -> new ArrayList<>())
                        .add(point);
            }
        }
        return topics;
    }

    /** A long sweep would repeat itself, so its first and last findings stand for it. */
    private void report(Map<Finding, List<Integer>> sameTopic, Study study, Resolution resolution, Scenario scenario) {
        List<Finding> all = List.copyOf(sameTopic.keySet());
        for (Finding finding : all.size() <= 2 ? all : List.of(all.get(0), all.get(all.size() - 1))) {
            List<Integer> points = sameTopic.get(finding);
            String where = points.size() == study.points().size() ? "" : "at " + study.label(points.get(0)) + ": ";
            // The class is shared, but the frame that it overflows is this scenario's.
            boolean shared = finding.code() == Code.OVERFLOW
                    && !EcoreUtil2.getSiblingsOfType(scenario, Scenario.class).isEmpty();
            reportIn(
                    scenario,
                    finding.code(),
                    resolution.placeOf(finding),
                    (shared ? "in " + scenario.getName() + ": " : "") + where + finding.message(),
                    finding.remedies());
        }
    }

    /** What a scenario inherits or imports is reported at its name, since the statement itself may be fine. */
    private void reportIn(Scenario scenario, Code code, SourcePlace place, String message, List<Remedy> remedies) {
        Scenario owner = EcoreUtil2.getContainerOfType(place.element(), Scenario.class);
        boolean own = place.element().eResource() == scenario.eResource() && (owner == null || owner == scenario);
        report(code, own ? place : SourcePlace.nameOf(scenario), message, own ? remedies : List.of());
    }
}
