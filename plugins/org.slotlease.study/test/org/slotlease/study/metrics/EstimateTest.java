package org.slotlease.study.metrics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.study.settings.Dimension;

class EstimateTest {
    @ParameterizedTest
    @CsvSource({
        "0.0123, 0.01195, 0.01268, TIME, 12.3 +/- 0.4 ms",
        "0.0165, 0.00219, 0.09101, RATIO, 1.65 % (0.21 to 9.11)",
        "0.01, 0, 0.0211, RATIO, 1.00 % (0 to 2.11)",
        "0.9999, 0.999855, 0.999952, RATIO, 99.990 +/- 0.006 %",
        "0.991, 0.9801, 1, RATIO, 99.1 % (98.0 to 100.0)",
        "1, 0.99632, 1, RATIO, 100.00 % (99.63 to 100.00)",
        "-1.67, -2.39, -0.951, RATIO, -167 +/- 72 %",
        "0, 0, 0.000248, RATIO, 0 % (0 to 0.025)",
        "0, 0, 0.005, RATE, 0 /h (0 to 18)",
        "1.11e-16, -2.2e-16, 4.4e-16, RATIO, 0 %",
        "1e-9, -0.02, 0.020000002, RATIO, 0.00 +/- 2.01 %",
        "2, NaN, NaN, NUMBER, 2.00"
    })
    void anIntervalIsPrintedAsEvenOnlyIfItIs(double mean, double low, double high, Dimension dimension, String text) {
        assertThat(new Estimate(mean, low, high, 9).format(dimension, "+/-")).isEqualTo(text);
    }

    @Test
    void doubtsAreShownAndSurviveATable() {
        Estimate estimate = new Estimate(2, 1, 3, 4, Set.of(Doubt.QUEUED, Doubt.FEW));
        assertThat(estimate.format(Dimension.NUMBER, "+/-"))
                .isEqualTo("2.00 +/- 1.00 [unreliable interval; unreliable, packets still queued]");
        assertThat(estimate.formatBriefly(Dimension.NUMBER, "+/-")).isEqualTo("2.00 +/- 1.00 ?!");
        assertThat(Doubt.toCell(estimate.doubts())).isEqualTo("few queued");
        assertThat(Doubt.ofCell("few later queued")).isEqualTo(estimate.doubts());
    }
}
