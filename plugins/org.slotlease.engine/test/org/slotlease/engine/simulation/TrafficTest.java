package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.traffic.Arrivals;

/** The arrival processes against their definitions. Times are in slots of 1 ms. */
class TrafficTest {
    private static double[] arrivals(Traffic traffic, double seconds, int replication) {
        TrafficClass node = Scenarios.with(Scenarios.bystander(0, 5), traffic, Faults.NONE);
        Network network = Scenarios.network(List.of(node), Scenarios.explicit(new int[] {0}), 0, seconds, replication);
        return DoubleStream.generate(Arrivals.of(network, 0)::next)
                .takeWhile(time -> time < network.horizon())
                .toArray();
    }

    /** Other programs write a time of -0.0, and the engine compares times by their bits. */
    @Test
    void aRecordedMinusZeroIsZero() {
        Traffic log = new Traffic(new Traffic.Recorded(Map.of("", List.of(-0.0, 0.5))), Range.of(0), List.of());
        assertThat(Arrays.stream(arrivals(log, 1, 0))
                        .mapToLong(Double::doubleToRawLongBits)
                        .boxed())
                .containsExactly(0L, Double.doubleToRawLongBits(500));
    }

    @Test
    void jitterDelaysEachPacketWithoutDrift() {
        double[] times = arrivals(new Traffic(new Traffic.Periodic(0.02), Range.of(10), List.of()), 1000, 0);
        DoubleSummaryStatistics offsets = IntStream.range(0, times.length)
                .mapToDouble(index -> times[index] - 100.0 * index)
                .summaryStatistics();
        assertThat(times.length).isBetween(9999, 10_000);
        assertThat(offsets.getMax() - offsets.getMin()).isBetween(19.9, 20.0);
    }

    /**
     * On for a fifth of the time, so 20 packets a second, from the first second on. In a window of t seconds the
     * variance is 20 t + 2 * 100^2 * 0.2 * 0.8 * (t / k - (1 - e^-kt) / k^2), with k = 1 / on + 1 / off = 12.5: 255.5
     * for 1 s.
     */
    @Test
    void burstsHaveTheMeanAndVarianceOfAnOnOffSource() {
        Traffic bursts = new Traffic(new Traffic.Bursts(0.1, 0.4), Range.of(100), List.of());
        double[] counts = IntStream.range(0, 8000)
                .mapToDouble(replication -> arrivals(bursts, 1, replication).length)
                .toArray();
        assertThat(Arrays.stream(counts).average().orElseThrow()).isCloseTo(20, within(0.9));
        assertThat(Arrays.stream(counts)
                        .map(count -> (count - 20) * (count - 20))
                        .average()
                        .orElseThrow())
                .isCloseTo(255.5, within(28.0));
        assertThat(bursts.meanRate("", 0, 1)).isCloseTo(20, within(1e-12));
    }

    @Test
    void ratesChangeAtTheirTimes() {
        List<Traffic.Change> changes = List.of(
                new Traffic.Change(10, Range.of(1000)),
                new Traffic.Change(20, Range.of(0)),
                new Traffic.Change(30, Range.of(100)));
        for (Traffic.Process process : List.of(new Traffic.Poisson(), new Traffic.Periodic(0))) {
            Traffic traffic = new Traffic(process, Range.of(0), changes);
            int[] perTenSeconds = new int[4];
            Arrays.stream(arrivals(traffic, 40, 0)).forEach(time -> perTenSeconds[(int) (time / 10_000)]++);
            assertThat(List.of(perTenSeconds[0], perTenSeconds[2])).containsOnly(0);
            assertThat(perTenSeconds[1]).isCloseTo(10_000, within(500));
            assertThat(perTenSeconds[3]).isCloseTo(1000, within(160));
            assertThat(traffic.meanRate("", 0, 40)).isCloseTo(275, within(1e-9));
        }
    }

    /** With a large buffer the wait is uniform over the frame of 24 slots. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.95, 0.99})
    void waitPercentilesOfPlainTdma(double share) {
        Network network = Scenarios.network(
                List.of(Scenarios.bystander(1000, 1000)), Scenarios.explicit(new int[] {0}), 24, 500, 0);
        assertThat(Histogram.percentile(Scenarios.run(network, Lending.NONE).waits(), share))
                .isCloseTo(24 * share, within(0.1));
    }
}
