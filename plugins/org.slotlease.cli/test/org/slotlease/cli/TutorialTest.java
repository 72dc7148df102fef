package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;

/** Follows the tutorial as its reader would: saves each block, types each command, and compares what comes out. */
class TutorialTest {
    private static final Pattern STEP =
            Pattern.compile("(?ms)^```(?:tdma|csv) (\\S+)\n(.*?)^```|^    \\./slotlease ([^\n]+)|^```text\n(.*?)^```");
    private static final Pattern COMPARED = Pattern.compile("(?m)^\\| `(\\w+)` \\| ([\\d.]+) \\| ([\\d.]+) \\|$");

    @TempDir
    private Path folder;

    @Test
    void everyStepGivesWhatThePageSays() throws IOException, InterruptedException {
        String page = Files.readString(Invocation.CHECKOUT.resolve("docs/tutorial.md"));
        String printed = "";
        for (MatchResult step : STEP.matcher(page).results().toList()) {
            if (step.group(1) != null) {
                Files.writeString(
                        folder.resolve(step.group(1)),
                        step.group(2),
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            } else if (step.group(3) != null) {
                Object[] arguments = step.group(3).split(" ");
                printed = new Launch()
                        .in(folder)
                        .of(arguments)
                        .exits(ExitCode.FINE)
                        .out();
            } else {
                assertThat(plain(printed))
                        .contains(step.group(4).lines().map(TutorialTest::plain).toList());
            }
        }
        List<MatchResult> rows = COMPARED.matcher(page).results().toList();
        assertThat(rows).hasSize(4).allSatisfy(this::isWhatTheLastPointGave);
        assertThat(folder.resolve("figures/Leasing-Delivery.png")).isNotEmptyFile();
        assertThat(Invocation.rows(folder.resolve("figures/Leasing-Delivery.csv")))
                .extracting(row -> row.get("series"))
                .hasSameElementsAs(rows.stream().map(row -> row.group(1)).toList());
    }

    private void isWhatTheLastPointGave(MatchResult row) {
        Results results = ResultReader.read(folder.resolve("results").resolve(row.group(1)));
        int last = results.study().points().size() - 1;
        assertThat(100 * results.estimate(last, "network.delivery").mean())
                .isCloseTo(Double.parseDouble(row.group(2)), within(0.05));
        assertThat(100 * results.estimate(last, "network.duty_cycle").mean())
                .isCloseTo(Double.parseDouble(row.group(3)), within(0.05));
    }

    /** Without what depends on the terminal. */
    private static String plain(String text) {
        return text.replace("\u00B1", "+/-").replaceAll("\\s+", " ");
    }
}
