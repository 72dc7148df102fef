package org.slotlease.dsl.resolve;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Value;

/**
 * The cross product of a scenario's sweeps. They are found while the first point is read, and the last varies fastest.
 */
final class SweepSpace {
    /**
     * The names that a sweep's column can have, as in {@code traffic}, {@code Busy.traffic}, {@code Busy.traffic.low}.
     */
    record Label(String owner, String keyword, String part) {
        Label withPart(String name) {
            return new Label(owner, keyword, name);
        }

        String name(int detail) {
            return (detail > 0 ? owner.replaceAll("[^\\p{L}\\d]", "_") + "." : "")
                    + keyword
                    + (detail > 1 && !part.isEmpty() ? "." + part : "");
        }
    }

    private static final class Swept {
        private final Label label;
        private final Dimension dimension;
        private final List<Value> values;
        private int chosen;

        Swept(Label label, Dimension dimension, List<Value> values) {
            this.label = label;
            this.dimension = dimension;
            this.values = values;
        }
    }

    private final Map<Sweep, Swept> sweeps = new LinkedHashMap<>();

    /** The sweep's value at the current point. */
    Value pick(Sweep sweep, Label label, Dimension dimension, Supplier<List<Value>> values) {
        Swept swept = sweeps.computeIfAbsent(sweep, absent -> new Swept(label, dimension, values.get()));
        return swept.values.get(swept.chosen);
    }

    double size() {
        return sweeps.values().stream()
                .mapToDouble(swept -> swept.values.size())
                .reduce(1, (a, b) -> a * b);
    }

    void moveTo(int point) {
        List<Swept> all = new ArrayList<>(sweeps.values());
        int rest = point;
        for (int index = all.size() - 1; index >= 0; index--) {
            all.get(index).chosen = rest % all.get(index).values.size();
            rest /= all.get(index).values.size();
        }
    }

    List<Value> coordinates() {
        return sweeps.values().stream()
                .map(swept -> swept.values.get(swept.chosen))
                .toList();
    }

    /** Each column gets the shortest name that is its alone. */
    List<Axis> axes() {
        return sweeps.values().stream()
                .map(swept -> new Axis(column(swept.label), swept.dimension))
                .toList();
    }

    private String column(Label label) {
        for (int detail = 0; detail < 2; detail++) {
            int level = detail;
            String name = label.name(level);
            long sharing = sweeps.values().stream()
                    .filter(other -> other.label.name(level).equals(name))
                    .count();
            if (sharing == 1 && !Axis.TAKEN_COLUMNS.contains(name)) {
                return name;
            }
        }
        return label.name(2);
    }
}
