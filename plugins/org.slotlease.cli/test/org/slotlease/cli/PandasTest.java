package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's line for pandas on real results. */
class PandasTest extends StudyFixture {
    /** Debian's packages serve this one, whichever comes first on the path. */
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    /** One name that is no number makes pandas take the whole column for text, so each kind has its own case. */
    @ParameterizedTest
    @CsvSource({"007, 7", "NA, null"})
    void namesStayTextAndEmptyCellsAreMissing(String first, String second) throws Exception {
        assumeTrue(
                System.getenv("CI") != null
                        || Files.exists(PYTHON) && python("import pandas").isEmpty(),
                "pandas is not installed");
        run("""
                class NA { traffic poisson 5 /s }
                scenario S { topology explicit { node "%s" : NA  node "%s" : NA  link "%1$s" -- "%2$s" } }
                """.formatted(first, second), ".").exits(ExitCode.FINE);
        String line = Files.readAllLines(Path.of(System.getProperty("checkout"), "docs/results.md")).stream()
                .filter(text -> text.startsWith("nodes = pandas.read_csv("))
                .findFirst()
                .orElseThrow();

        assertThat(python("import os, pandas; os.chdir('S'); " + line
                        + "; print(*nodes['node'], *nodes['class'], nodes['hops'].isna().all(), nodes['hops'].dtype)"))
                .isEqualTo(first + " " + second + " NA NA True float64\n");
    }

    private String python(String program) throws IOException {
        Process process = new ProcessBuilder(PYTHON.toString(), "-c", program)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
