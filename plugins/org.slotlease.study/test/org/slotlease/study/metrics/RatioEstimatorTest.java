package org.slotlease.study.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RatioEstimatorTest {
    private static Estimate of(double[]... replications) {
        RatioEstimator estimator = new RatioEstimator();
        Arrays.stream(replications).forEach(terms -> estimator.add(terms[0], terms[1], 1, 1));
        return estimator.estimate();
    }

    /** The mean of 9, 10, 11 is 10 with a standard error of 1 / sqrt(3), and t is 4.3027 at two degrees of freedom. */
    @Test
    void aMeanHasStudentsInterval() {
        Estimate mean = of(new double[] {9, 1}, new double[] {10, 1}, new double[] {11, 1});
        assertThat(mean.mean()).isEqualTo(10);
        assertThat(mean.high()).isCloseTo(10 + 4.3027 / Math.sqrt(3), within(1e-4));
    }

    /**
     * The ratio is 30 / 60. The residuals -1, 1, 0, 0 give a standard error of sqrt(2 / 3 / 4) / 15, and t is 3.1824.
     */
    @Test
    void aRatioOfTotalsIsPairedAndSurvivesAnEmptyReplication() {
        Estimate ratio = of(new double[] {4, 10}, new double[] {11, 20}, new double[] {15, 30}, new double[] {0, 0});
        assertThat(ratio.mean()).isEqualTo(0.5);
        assertThat(ratio.high() - 0.5).isCloseTo(3.1824 * Math.sqrt(2.0 / 3 / 4) / 15, within(1e-5));
    }

    @Test
    void tooLittleDataGivesNoNumber() {
        assertThat(of(new double[] {1, 0}, new double[] {0, 0}).isDefined()).isFalse();
        assertThat(of(new double[] {1, 2}).hasInterval()).isFalse();
        assertThat(of(new double[] {1, 2}, new double[] {0, 0}).hasInterval()).isFalse();
    }

    /** (a / b) / (c / d) is 0.5 by construction, under a size and a scale that all four terms share. */
    @Test
    void theIntervalCoversTheTruthNineteenTimesInTwenty() {
        Random random = new Random(1);
        int covered = 0;
        for (int study = 0; study < 2000; study++) {
            RatioEstimator estimator = new RatioEstimator();
            for (int replication = 0; replication < 30; replication++) {
                double size = 100 + 50 * random.nextDouble();
                double scale = 1 + random.nextDouble();
                estimator.add(
                        size * scale * (1 + 0.1 * random.nextGaussian()),
                        size + random.nextGaussian(),
                        2 * size * scale,
                        size);
            }
            covered += estimator.estimate().low() <= 0.5
                            && 0.5 <= estimator.estimate().high()
                    ? 1
                    : 0;
        }
        assertThat(covered / 2000.0).isBetween(0.93, 0.97);
    }
}
