package org.slotlease.study.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RatioEstimatorTest {
    private static Estimate of(double[]... replications) {
        RatioEstimator estimator = new RatioEstimator();
        Arrays.stream(replications).forEach(terms -> estimator.add(terms[0], terms[1], 1, 1));
        return estimator.estimate(Numerator.AMOUNT);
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

    /**
     * Four of 100 and one of 110 have a standard error of 2 and a skewness of sqrt(5), so Hall's a is 1 / 6. With t =
     * 2.7764 the long arm is 2 * (1 - cbrt(1 - 6a (t + a))) / 2a = 13.487.
     */
    @Test
    void theArmOnTheSideOfTheTailIsHalls() {
        double[] usual = {100, 1};
        Estimate right = of(usual, usual, usual, usual, new double[] {110, 1});
        assertThat(right.high()).isCloseTo(102 + 13.487, within(1e-3));
        assertThat(right.low()).isCloseTo(102 - 2 * 2.7764, within(1e-3));
        assertThat(right.doubts()).isEmpty();
        assertThat(of(new double[] {90, 1}, usual, usual, usual, usual).low()).isCloseTo(98 - 13.487, within(1e-3));
        assertThat(of(usual, usual, usual, new double[] {110, 1}).doubts()).containsExactly(Doubt.FEW);
    }

    /** The mean of exp(1.5 Z) is exp(1.125). */
    @Test
    void tenReplicationsCoverAHeavyTail() {
        Random random = new Random(1);
        double truth = Math.exp(1.125);
        int covered = 0;
        for (int study = 0; study < 2000; study++) {
            Estimate estimate = of(Stream.generate(() -> new double[] {Math.exp(1.5 * random.nextGaussian()), 1})
                    .limit(10)
                    .toArray(double[][]::new));
            covered += estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
        }
        assertThat(covered / 2000.0).isGreaterThan(0.85);
    }

    /**
     * One miss in 1.5 billion. In packets the residuals are (1, 2, -12, 4, 5) / 15, so the standard error is 1.027, the
     * skewness is -1.947 and the long arm is 7.63.
     */
    @Test
    void oneEventAmongBillionsIsNotLostToRounding() {
        RatioEstimator estimator = new RatioEstimator();
        for (int size = 1; size <= 5; size++) {
            estimator.add(size * 1e8 - (size == 3 ? 1 : 0), size * 1e8, 1, 1);
        }
        Estimate share = estimator.estimate(Numerator.SHARE);
        assertThat((share.mean() - share.low()) * 1.5e9).isCloseTo(7.63, within(0.01));
        assertThat(share.doubts()).containsExactly(Doubt.FEW);
    }

    /** The upper limits for no event in 20 trials are in every table: 0.1684 (binomial) and 3.689 / 20 (Poisson). */
    @Test
    void anUnseenEventHasTheExactBound() {
        RatioEstimator never = new RatioEstimator();
        RatioEstimator always = new RatioEstimator();
        RatioEstimator paired = new RatioEstimator();
        for (int replication = 0; replication < 2; replication++) {
            never.add(0, 10, 1, 1);
            always.add(10, 10, 1, 1);
            paired.add(0, 500, 10, 500);
        }
        assertThat(never.estimate(Numerator.SHARE).high()).isCloseTo(0.1684, within(1e-4));
        assertThat(always.estimate(Numerator.SHARE).low()).isCloseTo(1 - 0.1684, within(1e-4));
        assertThat(never.estimate(Numerator.COUNT).high()).isCloseTo(3.689 / 20, within(1e-4));
        assertThat(never.estimate(Numerator.AMOUNT).hasInterval()).isFalse();
        assertThat(paired.estimateOfCounts().high()).isCloseTo(0.1684 / (1 - 0.1684), within(1e-4));
        assertThat(paired.estimateOfCounts().doubts()).containsExactly(Doubt.UNSEEN);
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
            covered += estimator.estimate(Numerator.AMOUNT).low() <= 0.5
                            && 0.5 <= estimator.estimate(Numerator.AMOUNT).high()
                    ? 1
                    : 0;
        }
        assertThat(covered / 2000.0).isBetween(0.93, 0.97);
    }
}
