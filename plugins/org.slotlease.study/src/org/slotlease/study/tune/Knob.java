package org.slotlease.study.tune;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/**
 * A lending setting to search, on a logarithmic scale.
 *
 * @param steps the first round's values from low to high, less one
 */
record Knob(Setting setting, double low, double high, int steps) {
    /** The settings that decide a lease's length under the point's policy. */
    static List<Knob> of(Point point) {
        return Instantiation.of(point).lending().policy().match(new Knobs());
    }

    /** The factor between two values of the first round. */
    double stride() {
        return StrictMath.pow(high / low, 1.0 / steps);
    }

    List<Double> firstValues() {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> tidy(low * StrictMath.pow(stride(), step)))
                .toList();
    }

    /** A value and its neighbours, at half the distance of the round before. */
    List<Double> around(double value, int round) {
        double factor = StrictMath.pow(stride(), 1.0 / (1 << round));
        return Stream.of(tidy(value / factor), value, tidy(value * factor))
                .filter(each -> setting.bounds().objection(each).isEmpty())
                .toList();
    }

    /** Two digits, so that what is pasted is what was tested. */
    private static double tidy(double value) {
        return Double.parseDouble(Numbers.rounded(value, 2));
    }

    private static final class Knobs implements Policy.Cases<List<Knob>> {
        @Override
        public List<Knob> none() {
            return List.of();
        }

        @Override
        public List<Knob> paper(Policy.Paper policy) {
            return List.of(new Knob(Setting.ALPHA, 0.01, 100, 8));
        }

        @Override
        public List<Knob> boundedByAlpha(Policy.BoundedByAlpha policy) {
            return List.of(new Knob(Setting.ALPHA, 0.1, 10, 8));
        }

        @Override
        public List<Knob> boundedByRisk(Policy.BoundedByRisk policy) {
            return List.of(new Knob(Setting.RISK, 1e-6, 0.5, 8));
        }

        @Override
        public List<Knob> fixed(Policy.Fixed policy) {
            return List.of(new Knob(Setting.LEASE, 0.03, 300, 8));
        }

        @Override
        public List<Knob> adaptive(Policy.Adaptive policy) {
            return List.of(new Knob(Setting.LOSS, 1e-5, 0.01, 3), new Knob(Setting.WAIT, 0.25, 16, 3));
        }

        @Override
        public List<Knob> custom(Policy.Custom policy) {
            return List.of(new Knob(Setting.PARAMETER, 0.01, 100, 8));
        }
    }
}
