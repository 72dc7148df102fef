package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values are TSCH-Sim's, at commit 20890b2 on Node 20. It ran the export of each scenario with seed 1, so
 * it had our routes and cells, and packets of its own.
 */
class TschSimAgreementTest {
    private static final String PLAIN = "schedule { slot 10 ms  packets 1 }  links { loss %d %%  retries 7 }";

    @ParameterizedTest
    @CsvSource({"0, 0.9998, 0.2390, 0.01607, 2.321", "10, 0.9994, 0.3953, 0.01645, 2.853"})
    void aLightLoadFaresTheSame(int loss, double delivery, double latency, double dutyCycle, double tries) {
        Figures ours = Figures.ofFields(1, PLAIN.formatted(loss));
        assertThat(ours.delivery()).isCloseTo(delivery, within(0.01));
        assertThat(ours.latency()).isCloseTo(latency, withinPercentage(15));
        assertThat(ours.dutyCycle()).isCloseTo(dutyCycle, withinPercentage(15));
        assertThat(ours.triesPerPacket()).isCloseTo(tries, withinPercentage(3));
    }

    /**
     * TSCH-Sim's full relays drop what ours refuse. That moves the queues, but the same links set the limit.
     */
    @ParameterizedTest
    @CsvSource({"0, 0.5878", "10, 0.4977"})
    void aSaturatingLoadDeliversTheSame(int loss, double delivery) {
        assertThat(Figures.ofFields(6, PLAIN.formatted(loss)).delivery()).isCloseTo(delivery, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
        colouring, 0, 0.5878, 3.903, 0.02172
        colouring, 10, 0.4977, 5.557, 0.02210
        weighted, 10, 0.9992, 0.5264, 0.03042
        """)
    void andAllElseIsTheSameIfOurRelaysDropToo(
            String kind, int loss, double delivery, double latency, double dutyCycle) {
        String blocks =
                "schedule %s { slot 10 ms  packets 1  channels 16 }  links { loss %d %%  retries 7  full drops }";
        assertAgrees(Figures.ofFields(6, blocks.formatted(kind, loss)), delivery, latency, dutyCycle);
    }

    /**
     * TSCH-Sim lets one more cell pass after each failure than Contiki-NG, which tells on lossy links. So those rows
     * are
     * from a copy whose queue_backoff_inc does not add it.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
        link, 7, 0, 0.25, 0.9998, 0.1768, 0.03264
        link, 7, 0, 1, 0.9995, 0.2858, 0.03388
        link, 7, 0, 4, 0.7826, 2.278, 0.03759
        sender, 0, 0, 0.25, 0.9996, 0.2821, 0.03066
        sender, 0, 0, 1, 0.9272, 1.622, 0.03189
        sender, 0, 0, 4, 0.5840, 3.966, 0.03521
        link, 7, 10, 0.25, 0.9997, 0.2542, 0.03274
        link, 7, 10, 1, 0.9949, 0.7754, 0.03424
        link, 7, 10, 4, 0.6543, 4.362, 0.03772
        sender, 0, 10, 0.25, 0.9991, 0.5452, 0.03077
        sender, 0, 10, 1, 0.8785, 3.340, 0.03219
        sender, 0, 10, 4, 0.4323, 7.854, 0.03509
        receiver, 0, 10, 0.25, 0.5265, 31.42, 0.02057
        receiver, 0, 10, 1, 0.1408, 50.34, 0.02161
        receiver, 0, 10, 4, 0.0375, 53.65, 0.02311
        """)
    void orchestraFaresTheSame(
            String cells, int root, int loss, double rate, double delivery, double latency, double dutyCycle) {
        String blocks = "schedule orchestra { slot 10 ms  packets 1  period 17  cells %s  root %d }"
                + "  links { loss %d %%  retries 7 }";
        assertAgrees(Figures.ofFields(rate, blocks.formatted(cells, root, loss)), delivery, latency, dutyCycle);
    }

    private static void assertAgrees(Figures ours, double delivery, double latency, double dutyCycle) {
        assertThat(ours.delivery()).isCloseTo(delivery, within(0.03));
        assertThat(ours.latency()).isCloseTo(latency, withinPercentage(15));
        assertThat(ours.dutyCycle()).isCloseTo(dutyCycle, withinPercentage(15));
    }
}
