package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The expected values are the 6TiSCH simulator's, at commit f2b0995, as means of the seeds 1 to 3. It ran MSF on the
 * same tree with Poisson traffic, queues of 16, 7 retries and 16 channels, and without keep-alives, drift or a secure
 * join. The saturating load began for all leaves at once, after they had joined, as it does here.
 */
class SixTischAgreementTest {
    @ParameterizedTest
    @CsvSource({"0.2, 0.9986, 1.339", "5, 0.9997, 0.259", "30, 0.5349, 0.702"})
    void msfFaresTheSame(double rate, double delivery, double latency) {
        Figures ours = Figures.of("""
        class Sink { gateway }
        class Relay { traffic poisson 0 /s  forward 16 }
        class Leaf { traffic poisson %s /s  buffer 16 }
        scenario S {
          topology tree { nodes 1 Sink, 2 Relay, 4 Leaf }
          schedule msf { slot 10 ms  packets 1 }
          links { retries 7 }
          run { duration 45 min  warmup 30 min  replications 3 }
        }
        """.formatted(rate));
        assertThat(ours.delivery()).isCloseTo(delivery, within(0.03));
        assertThat(ours.latency()).isCloseTo(latency, withinPercentage(15));
    }
}
