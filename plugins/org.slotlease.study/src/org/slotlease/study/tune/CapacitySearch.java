package org.slotlease.study.tune;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.study.check.Limits;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.InputException;

/**
 * Finds, for each sweep point, the largest factor on the traffic at which its expectations hold. It doubles until they
 * fail and then bisects, on a fixed ladder of factors so that designs are tried on the same packets. The ends of the
 * interval are found in the same way, from the intervals of the metrics.
 */
public final class CapacitySearch {
    /** Neighbouring factors are 4.4 % apart. */
    private static final int RUNGS_PER_DOUBLING = 16;

    private static final int LOWEST = -6 * RUNGS_PER_DOUBLING;
    private static final int HIGHEST = 8 * RUNGS_PER_DOUBLING;

    private final Study study;
    private final Point point;
    private final List<Expectation> expectations;
    private final Tuner.Bench bench;
    private final NavigableMap<Integer, Trial> trials = new TreeMap<>();
    private final int highest;

    private CapacitySearch(Study study, int index, String place, Tuner.Bench bench) {
        this.study = study;
        this.bench = bench;
        point = study.points().get(index);
        expectations = study.expectations().stream()
                .filter(line -> line.points().contains(index))
                .map(line -> new Expectation(
                        line.metric(), line.comparison(), line.bound(), List.of(0), line.file(), line.line()))
                .toList();
        if (expectations.isEmpty()) {
            throw new InputException(
                    place,
                    study.name() + (study.axes().isEmpty() ? "" : " at " + study.label(index))
                            + " has no expect line to say what must hold; "
                            + "add one such as 'expect network.delivery >= 99 %'");
        }
        point.classes().forEach((name, block) -> {
            if (block.has(Setting.TRAFFIC)
                    && block.get(Setting.TRAFFIC, Value.Traffic.class).isRecorded()) {
                throw new InputException(
                        place,
                        "class " + name + " has recorded traffic, which has no rate to multiply; give it a rate");
            }
        });
        highest = highestWithinLimits();
    }

    /** One for each sweep point. Whatever cannot be searched is refused before the first run. */
    public static List<Capacity> of(Study study, String place, Tuner.Bench bench) throws IOException {
        List<CapacitySearch> searches = IntStream.range(0, study.points().size())
                .mapToObj(index -> new CapacitySearch(study, index, place, bench))
                .toList();
        List<Capacity> capacities = new ArrayList<>();
        for (CapacitySearch search : searches) {
            String design = study.axes().isEmpty() ? study.name() : study.label(capacities.size());
            capacities.add(new Capacity(design, search.run()));
        }
        return capacities;
    }

    private int highestWithinLimits() {
        Setup setup = Instantiation.of(point);
        double packets =
                setup.duration() * setup.sumOverNodes(nodes -> nodes.traffic().meanRate("", 1, setup.duration()));
        int rung = HIGHEST;
        while (rung > 0 && packets * factorOf(rung) > Limits.PACKETS_PER_RUN) {
            rung -= RUNGS_PER_DOUBLING;
        }
        return rung;
    }

    private static double factorOf(int rung) {
        return StrictMath.pow(2, (double) rung / RUNGS_PER_DOUBLING);
    }

    private List<Trial> run() throws IOException {
        OptionalInt start = firstThatHolds();
        if (start.isPresent()) {
            int capacity = lastThat(Trial::holds, start.getAsInt());
            if (at(capacity).hasIntervals() && capacity < highest) {
                lastThat(Trial::mayHold, capacity);
                findLowEnd(capacity);
            }
        }
        return List.copyOf(trials.values());
    }

    /** Less traffic usually helps. A line such as a least throughput needs more. */
    private OptionalInt firstThatHolds() throws IOException {
        for (int rung = 0; rung >= LOWEST; rung -= RUNGS_PER_DOUBLING) {
            if (at(rung).holds()) {
                return OptionalInt.of(rung);
            }
        }
        for (int rung = RUNGS_PER_DOUBLING; rung <= Math.min(highest, -LOWEST); rung += RUNGS_PER_DOUBLING) {
            if (at(rung).holds()) {
                return OptionalInt.of(rung);
            }
        }
        return OptionalInt.empty();
    }

    private void findLowEnd(int capacity) throws IOException {
        for (int step = 1, failed = capacity + 1, rung = capacity;
                rung >= LOWEST;
                failed = rung, rung -= step, step *= 2) {
            if (at(rung).surelyHolds()) {
                bisect(Trial::surelyHolds, rung, failed);
                return;
            }
        }
    }

    /** From a rung at which the test passes, up to the last before one at which it does not. */
    private int lastThat(Predicate<Trial> test, int from) throws IOException {
        int passed = from;
        while (passed < highest) {
            Integer tried = trials.higherKey(passed);
            int next = Math.min(tried == null ? highest : tried, passed + RUNGS_PER_DOUBLING);
            if (!test.test(at(next))) {
                return bisect(test, passed, next);
            }
            passed = next;
        }
        return passed;
    }

    private int bisect(Predicate<Trial> test, int passes, int fails) throws IOException {
        if (fails - passes <= 1) {
            return passes;
        }
        int middle = Math.floorDiv(passes + fails, 2);
        return test.test(at(middle)) ? bisect(test, middle, fails) : bisect(test, passes, middle);
    }

    private Trial at(int rung) throws IOException {
        if (!trials.containsKey(rung)) {
            Point scaled = TrafficFactor.applied(point, factorOf(rung));
            trials.put(
                    rung,
                    new Trial(
                            factorOf(rung),
                            bench.measure(new Study(study.name(), List.of(), List.of(scaled), expectations))));
        }
        return trials.get(rung);
    }
}
