package org.slotlease.study.plan;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** A scenario with its inheritance, imports, units and sweeps resolved: the content of a .sim.json file. */
public record Study(
        String name, List<Axis> axes, List<Point> points, List<Expectation> expectations, List<DeclaredChart> charts) {
    public Study(String name, List<Axis> axes, List<Point> points, List<Expectation> expectations) {
        this(name, axes, points, expectations, List.of());
    }

    /** One of a file's studies, or an {@link InputException} that suggests another name. */
    public static Study named(String name, List<Study> studies, String file) {
        return studies.stream()
                .filter(study -> study.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        file,
                        "there is no runnable scenario '" + name + "'; "
                                + Words.suggest(
                                        name, studies.stream().map(Study::name).toList())));
    }

    public List<String> columns() {
        return axes.stream().map(Axis::column).toList();
    }

    /** With a precision, more may follow. */
    public long replications() {
        return points.stream().mapToLong(Point::replications).sum();
    }

    /** "alpha 0.1, range 200 m", or empty if nothing is swept. */
    public String label(int point) {
        return IntStream.range(0, axes.size())
                .mapToObj(axis -> label(point, axis))
                .collect(Collectors.joining(", "));
    }

    public String label(int point, int axis) {
        return axes.get(axis).column() + " "
                + axes.get(axis).format(points.get(point).coordinates().get(axis));
    }

    public boolean sweepsSeed() {
        return axes.stream().anyMatch(axis -> axis.column().equals(Setting.SEED.keyword()));
    }

    public Study withCharts(List<DeclaredChart> declared) {
        return new Study(name, axes, points, expectations, declared);
    }

    public Study withSeed(long seed) {
        return with(Setting.SEED, new Value.Amount(seed));
    }

    public Study with(Setting setting, Value value) {
        return new Study(
                name,
                axes,
                points.stream().map(point -> point.with(setting, value)).toList(),
                expectations,
                charts);
    }
}
