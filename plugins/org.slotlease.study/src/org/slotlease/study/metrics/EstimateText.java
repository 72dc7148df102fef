package org.slotlease.study.metrics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.slotlease.study.settings.Dimension;

/** A mean to three digits, and its interval rounded outwards to the same place. */
final class EstimateText {
    /** Waits read better as 90 s than as 1.5 min. */
    private static final double SECONDS_UP_TO = 1000;

    /** The longer arm stands for both only if the shorter is at least this share of it. */
    private static final double NEARLY_EVEN = 0.8;

    private static final double NEARLY_ALL = 0.99;
    private static final int MOST_PLACES = 4;

    /** Drops the binary noise that would make 0.3 round up to 0.4. */
    private static final MathContext MEANINGFUL = new MathContext(14);

    /** A share this small is what rounding leaves of the difference between two equal figures. */
    private static final double NOISE = 1e-13;

    /** Beside an interval so many times as wide, the mean's own digits tell nothing. */
    private static final double WIDE = 1000;

    private final Estimate estimate;
    private final Dimension dimension;
    private final Dimension.Unit unit;
    private final int places;

    private EstimateText(Estimate estimate, Dimension dimension) {
        this.estimate = estimate;
        this.dimension = dimension;
        boolean onlyBound = estimate.mean() == 0 && estimate.high() > 0;
        double size = onlyBound ? estimate.high() : estimate.mean();
        unit = dimension.unitFor(dimension == Dimension.TIME && size < SECONDS_UP_TO ? Math.min(size, 1) : size);
        int digits = size == 0 ? 0 : placesFor(size, onlyBound ? 2 : 3);
        double width = estimate.high() - estimate.low();
        int usual = width > WIDE * Math.abs(size) && Double.isFinite(width) ? placesFor(width, 3) : digits;
        // Near 100 % it is the rest that tells.
        boolean nearlyAll = dimension == Dimension.RATIO && estimate.low() > NEARLY_ALL && estimate.low() < 1;
        places = nearlyAll ? Math.min(MOST_PLACES, placesFor(1 - estimate.low(), 2)) : usual;
    }

    private int placesFor(double value, int digits) {
        BigDecimal scaled = inUnit(value);
        return Math.max(0, digits - scaled.precision() + scaled.scale());
    }

    static String of(Estimate estimate, Dimension dimension, String plusMinus) {
        if (!estimate.isDefined()) {
            return "-";
        }
        DoubleUnaryOperator clean = value -> dimension == Dimension.RATIO && Math.abs(value) < NOISE ? 0 : value;
        Estimate cleaned = new Estimate(
                clean.applyAsDouble(estimate.mean()),
                clean.applyAsDouble(estimate.low()),
                clean.applyAsDouble(estimate.high()),
                estimate.replications());
        return new EstimateText(cleaned, dimension).text(plusMinus);
    }

    private String text(String plusMinus) {
        BigDecimal mean = rounded(estimate.mean(), RoundingMode.HALF_EVEN);
        if (!(estimate.high() > estimate.low())) {
            return withUnit(mean.toPlainString());
        }
        double above = estimate.high() - estimate.mean();
        double below = estimate.mean() - estimate.low();
        BigDecimal arm = rounded(Math.max(above, below), RoundingMode.UP);
        if (Math.min(above, below) >= NEARLY_EVEN * Math.max(above, below) && isPossible(mean, arm)) {
            return withUnit(mean.toPlainString() + " " + plusMinus + " " + arm.toPlainString());
        }
        return withUnit(mean.toPlainString()) + " ("
                + rounded(estimate.low(), RoundingMode.FLOOR).toPlainString() + " to "
                + rounded(estimate.high(), RoundingMode.CEILING).toPlainString() + ")";
    }

    /** An even interval must not suggest a negative loss, or a delivery above 100 %. */
    private boolean isPossible(BigDecimal mean, BigDecimal arm) {
        return (estimate.low() < 0 || mean.compareTo(arm) >= 0)
                && (dimension != Dimension.RATIO || mean.add(arm).compareTo(inUnit(1)) <= 0);
    }

    private BigDecimal inUnit(double value) {
        return BigDecimal.valueOf(value / unit.size().doubleValue()).round(MEANINGFUL);
    }

    private BigDecimal rounded(double value, RoundingMode mode) {
        return value == 0 ? BigDecimal.ZERO : inUnit(value).setScale(places, mode);
    }

    private String withUnit(String number) {
        return (number + " " + unit.symbol()).strip();
    }
}
