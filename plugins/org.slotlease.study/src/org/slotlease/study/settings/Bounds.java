package org.slotlease.study.settings;

import java.util.Optional;

/** The values that a number may take, both ends included. */
public record Bounds(Dimension dimension, double min, double max) {
    /** A node's coordinates. */
    public static final Bounds POSITION = new Bounds(Dimension.LENGTH, -1e8, 1e8);

    /** A time within a run. */
    public static final Bounds INSTANT = new Bounds(Dimension.TIME, 0, 3650 * 86_400);

    /** The time from one periodic packet to the next. */
    public static final Bounds PERIOD = new Bounds(Dimension.TIME, 1e-6, INSTANT.max());

    public static final Bounds CHANNEL = new Bounds(Dimension.COUNT, 0, Integer.MAX_VALUE);

    /** A node's pinned slot. */
    public static final Bounds PINNED_SLOT = new Bounds(Dimension.COUNT, 0, 65_534);

    /** What is wrong with a value, as the end of a sentence about it. */
    public Optional<String> objection(double value) {
        if (!(value >= min && value <= max)) {
            return Optional.of("must be from " + range() + ", not " + show(value));
        }
        if (dimension == Dimension.COUNT && value != Math.rint(value)) {
            return Optional.of("must be a whole number, not " + show(value));
        }
        return Optional.empty();
    }

    public String range() {
        return show(min) + " to " + show(max);
    }

    private String show(double value) {
        return dimension.format(value, 12);
    }
}
