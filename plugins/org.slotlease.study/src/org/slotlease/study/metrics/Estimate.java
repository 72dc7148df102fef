package org.slotlease.study.metrics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.slotlease.study.settings.Dimension;

/**
 * A metric's value with its 95 % confidence interval. NaN stands for undefined.
 *
 * @param replications those in which the group had members
 */
public record Estimate(double mean, double low, double high, int replications) {
    public static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN, 0);

    /** Waits read better as 90 s than as 1.5 min. */
    private static final double SECONDS_UP_TO = 1000;

    public boolean isDefined() {
        return !Double.isNaN(mean);
    }

    public boolean hasInterval() {
        return !Double.isNaN(low);
    }

    /** "12.3 ± 0.4 ms": three digits, and the interval's longer arm to the same place. */
    public String format(Dimension dimension, String plusMinus) {
        if (!isDefined()) {
            return "-";
        }
        Dimension.Unit unit =
                dimension.unitFor(dimension == Dimension.TIME && mean < SECONDS_UP_TO ? Math.min(mean, 1) : mean);
        double size = unit.size().doubleValue();
        BigDecimal value = BigDecimal.valueOf(mean / size);
        int places = mean == 0 ? 0 : Math.max(0, 3 - value.precision() + value.scale());
        String text = value.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
        if (high > low) {
            BigDecimal arm = BigDecimal.valueOf(Math.max(high - mean, mean - low) / size);
            text += " " + plusMinus + " "
                    + arm.setScale(places, RoundingMode.UP).toPlainString();
        }
        return (text + " " + unit.symbol()).strip();
    }
}
