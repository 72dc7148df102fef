package org.slotlease.study.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Reads back as the same double. NaN, which stands for undefined, is empty. */
    public static String exact(double value) {
        return Double.isFinite(value) ? text(BigDecimal.valueOf(value)) : "";
    }

    /** For people: whole digits are never rounded away. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "infinity";
        }
        BigDecimal decimal = BigDecimal.valueOf(value);
        int whole = Math.abs(value) < 1e15 ? decimal.precision() - decimal.scale() : 0;
        return text(decimal.round(new MathContext(Math.max(digits, whole))));
    }

    /** A count with thousands separators. */
    public static String grouped(double count) {
        return count < 1e18 ? String.format(Locale.ROOT, "%,.0f", count) : rounded(count, 3);
    }

    /** "1 run" or "2,000 runs". */
    public static String counted(double count, String noun) {
        return grouped(count) + " " + noun + (count == 1 ? "" : "s");
    }

    private static String text(BigDecimal value) {
        BigDecimal tidy = value.stripTrailingZeros();
        int magnitude = tidy.precision() - tidy.scale();
        return magnitude > -6 && magnitude < 19 ? tidy.toPlainString() : tidy.toString();
    }
}
