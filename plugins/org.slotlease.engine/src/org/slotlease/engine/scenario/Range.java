package org.slotlease.engine.scenario;

/** The values from low to high. One value is a range whose ends are equal. */
public record Range(double low, double high) {
    public static Range of(double value) {
        return new Range(value, value);
    }

    /** The value a fraction of the way up the range. */
    public double at(double fraction) {
        return low + (high - low) * fraction;
    }

    /** The whole number that a fraction in [0, 1) picks, each with the same share. */
    public int wholeAt(double fraction) {
        return (int) (low + Math.floor((high - low + 1) * fraction));
    }
}
