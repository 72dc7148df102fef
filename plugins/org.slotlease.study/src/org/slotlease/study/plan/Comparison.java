package org.slotlease.study.plan;

import java.util.Arrays;
import java.util.Optional;

/** The operator of an {@code expect} line. */
public enum Comparison {
    EQUAL("=="),
    UNEQUAL("!="),
    BELOW("<"),
    AT_MOST("<="),
    ABOVE(">"),
    AT_LEAST(">=");

    private final String symbol;

    Comparison(String symbol) {
        this.symbol = symbol;
    }

    public static Optional<Comparison> of(String symbol) {
        return Arrays.stream(values())
                .filter(comparison -> comparison.symbol.equals(symbol))
                .findFirst();
    }

    public String symbol() {
        return symbol;
    }

    /** An undefined value meets no expectation. */
    public boolean holds(double value, double bound) {
        return !Double.isNaN(value)
                && switch (this) {
                    case EQUAL -> value == bound;
                    case UNEQUAL -> value != bound;
                    case BELOW -> value < bound;
                    case AT_MOST -> value <= bound;
                    case ABOVE -> value > bound;
                    case AT_LEAST -> value >= bound;
                };
    }
}
