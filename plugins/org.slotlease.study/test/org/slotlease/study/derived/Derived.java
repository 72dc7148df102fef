package org.slotlease.study.derived;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Files that are derived from the code and committed. {@code ./run-tests -Dupdate} writes them anew. */
final class Derived {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

    private Derived() {}

    static void assertCurrent(String file, String content) throws IOException {
        Path path = CHECKOUT.resolve(file);
        if (Boolean.getBoolean("update")) {
            Files.writeString(path, content);
        }
        assertThat(Files.readString(path))
                .as("%s is out of date; run ./run-tests -Dupdate", file)
                .isEqualTo(content);
    }
}
