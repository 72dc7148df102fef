package org.slotlease.study.plan;

import java.util.List;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;

/**
 * A scenario's {@code chart}.
 *
 * @param point the sweep point that it goes through
 * @param compared the names of the other scenarios that it shows
 */
public record DeclaredChart(String name, ChartSpec spec, int point, int replication, List<String> compared) {
    public static final Bounds REPLICATIONS =
            new Bounds(Dimension.COUNT, 0, Setting.REPLICATIONS.bounds().max());
}
