package org.slotlease.study.chart;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;

/**
 * The series of a chart that share a design and a value of the second setting.
 *
 * @param through a point of the first design
 */
record Family(String label, Results results, int through) {

    static List<Family> of(ChartSpec spec, List<LabelledResults> designs, int point) {
        Results first = designs.get(0).results();
        boolean split = !spec.seriesBy().isEmpty();
        int axis = first.study().columns().indexOf(spec.seriesBy());
        return designs.stream()
                .flatMap(design -> (split ? first.slice(point, axis) : List.of(point))
                        .stream()
                                .map(at -> new Family(
                                        Plot.label(
                                                designs.size() > 1 ? design.label() : "",
                                                split ? first.study().label(at, axis) : ""),
                                        design.results(),
                                        at)))
                .toList();
    }

    /** The settings that a chart holds still: all but the two named. */
    static String fixedSettings(Study study, int point, String... varied) {
        return IntStream.range(0, study.axes().size())
                .filter(axis -> !List.of(varied).contains(study.axes().get(axis).column()))
                .mapToObj(axis -> study.label(point, axis))
                .collect(Collectors.joining(", "));
    }
}
