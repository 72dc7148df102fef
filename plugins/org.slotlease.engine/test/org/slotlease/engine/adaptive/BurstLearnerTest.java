package org.slotlease.engine.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The learner alone. Times are in rounds, and it looks once in each. A burst brings 10 packets in each of 3 rounds. */
class BurstLearnerTest {
    private static final int ROUND = 100;
    private static final int LENGTH = 3;
    private static final int PACKETS = 10;

    /** The packets a round that it foresees at the start of each round, from the packets that each round brings. */
    private static double[] forecasts(int rounds, IntUnaryOperator packets) {
        BurstLearner learner = new BurstLearner(ROUND);
        double[] forecasts = new double[rounds];
        long sensed = 0;
        for (int round = 0; round < rounds; round++) {
            forecasts[round] = learner.rateAt((long) round * ROUND, sensed) * ROUND;
            sensed += packets.applyAsInt(round);
        }
        return forecasts;
    }

    private static double[] withBurstsAt(int... starts) {
        return forecasts(
                starts[starts.length - 1] + 1000,
                round -> Arrays.stream(starts).anyMatch(start -> round >= start && round < start + LENGTH)
                        ? PACKETS
                        : 0);
    }

    private static double shareForeseen(double[] forecasts) {
        return Arrays.stream(forecasts).filter(rate -> rate > 0).count() / (double) forecasts.length;
    }

    @Test
    void theFourthBurstIsForeseenFromFourRoundsBeforeUntilItsEnd() {
        double[] forecasts = withBurstsAt(50, 150, 250, 350);
        assertThat(IntStream.range(0, 440).filter(round -> forecasts[round] > 0))
                .containsExactly(346, 347, 348, 349, 350, 351, 352);
        assertThat(forecasts[346]).isCloseTo(PACKETS, withinPercentage(1));
    }

    @Test
    void aStrayBurstDoesNotHideTheRhythmOrMoveIt() {
        double[] forecasts = withBurstsAt(50, 150, 190, 250, 350, 420, 450, 550);
        assertThat(IntStream.of(350, 450, 550)).allMatch(start -> forecasts[start] > 0);
        assertThat(IntStream.of(290, 490, 520)).allMatch(start -> forecasts[start] == 0);
    }

    @Test
    void aProvenRhythmOutlastsOneMissingBurst() {
        assertThat(withBurstsAt(50, 150, 250, 350, 450, 650)[650]).isPositive();
    }

    @Test
    void aRhythmThatStopsIsGivenUpAfterTwoMisses() {
        double[] forecasts = withBurstsAt(50, 150, 250, 350, 450, 550);
        assertThat(forecasts[750]).isPositive();
        assertThat(Arrays.copyOfRange(forecasts, 770, forecasts.length)).containsOnly(0);
    }

    @Test
    void aNewPeriodIsLearned() {
        double[] forecasts = withBurstsAt(50, 150, 250, 350, 450, 550, 650, 790, 930, 1070, 1210, 1350);
        assertThat(forecasts[1350]).isPositive();
        assertThat(forecasts[1310]).isZero();
    }

    /** At first every other burst is missing. */
    @Test
    void aShorterPeriodOustsItsMultiple() {
        double[] forecasts = withBurstsAt(50, 250, 450, 650, 750, 850, 950, 1050, 1150);
        assertThat(IntStream.of(1050, 1150)).allMatch(start -> forecasts[start] > 0);
    }

    @Test
    void aSlowClockIsFollowed() {
        int[] starts =
                IntStream.range(0, 30).map(at -> 50 + 100 * at + at * at / 4).toArray();
        double[] forecasts = withBurstsAt(starts);
        assertThat(Arrays.stream(starts).skip(3)).allMatch(start -> forecasts[start] > 0);
    }

    @Test
    void steadyTrafficGivesNoForecast() {
        Random random = new Random(1);
        assertThat(shareForeseen(forecasts(20_000, round -> round % 5 == 0 ? 1 : 0)))
                .isZero();
        assertThat(shareForeseen(forecasts(20_000, round -> random.nextInt(4)))).isZero();
    }

    /** Trusting every chance rhythm would keep it ready in several rounds of each hundred. */
    @Test
    void burstsAtRandomSoonLoseItsTrust() {
        Random random = new Random(1);
        assertThat(shareForeseen(forecasts(100_000, round -> random.nextInt(100) == 0 ? LENGTH * PACKETS : 0)))
                .isLessThan(0.005);
    }
}
