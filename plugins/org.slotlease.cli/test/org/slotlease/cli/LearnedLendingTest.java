package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.pictures.Timeline;
import org.slotlease.study.trace.TraceReader;

/** Learned leasing from the text to the results. The class shows that its word is still a name. */
class LearnedLendingTest extends StudyFixture {
    private static final String FOUR_BURSTS = """
        class Sink { gateway }
        class learned {
          traffic poisson 0 /s  buffer 8  lends  borrows
          after 1 s rate 100 /s  after 1.3 s rate 0 /s  after 6 s rate 100 /s  after 6.3 s rate 0 /s
          after 11 s rate 100 /s  after 11.3 s rate 0 /s  after 16 s rate 100 /s  after 16.3 s rate 0 /s
        }
        scenario S {
          topology line { spacing 10 m  nodes 1 Sink, 1 learned }
          schedule { slot 2 ms  slots 10  packets 1 }
          lending learned { loss 90 %  wait 500 ms }
          run { duration 20 s  replications 2 }
        }
        """;

    @ParameterizedTest
    @CsvSource({"learned, asked for a colour", "adaptive, lent its own slot"})
    void theTimelineShowsTheClaimsBeforeTheFourthBurst(String policy, String account) throws IOException {
        Path source = file(FOUR_BURSTS.replace("lending learned", "lending " + policy));
        Path trace = folder.resolve("trace.csv");
        Invocation.of("trace", source, "--from", "14s", "--length", "1.9s", "--out", trace)
                .exits(ExitCode.FINE);
        assertThat(new Timeline(TraceReader.read(trace)).account(1)).contains(account);
    }

    @Test
    void theGeneratedFileGivesTheSameResults() throws IOException {
        runGenerated(FOUR_BURSTS, "json");
        assertThat(results("json")).isEqualTo(fresh(FOUR_BURSTS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ns3", "tsch-sim", "omnetpp", "contiki"})
    void anExportSaysThatItCannotLearn(String target) throws IOException {
        assertThat(Invocation.of("generate", file(FOUR_BURSTS), "--target", target, "--out", folder.resolve("out"))
                        .exits(ExitCode.FINE)
                        .err())
                .contains(target + " cannot express `lending learned`");
    }
}
