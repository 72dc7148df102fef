package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.slotlease.study.results.ResultReader;

/** One call of the command line, in this process. */
record Invocation(int exitCode, String out, String err) {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Invocation(exitCode, out.toString(), err.toString());
    }

    Invocation exits(int expected) {
        assertThat(exitCode).as(out + err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ", "internal error");
        return this;
    }

    /** Every file of a result folder, by name. */
    static Map<String, String> contentOf(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        for (String name : folder.toFile().list()) {
            files.put(name, Files.readString(folder.resolve(name)));
        }
        return files;
    }

    static List<Map<String, String>> rows(Path table) {
        List<Map<String, String>> rows = new ArrayList<>();
        ResultReader.forEachRow(table, row -> rows.add(row.toMap()));
        return rows;
    }
}
