package org.slotlease.study.derived;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;

/** The reader and the schema, on the stored files of format version 1. */
class SimJsonTest {
    private static final Path STORED = Derived.CHECKOUT.resolve("releng/stored-formats");
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Schema.text());

    @Test
    void thePublishedSchemaIsCurrent() throws IOException {
        Derived.assertCurrent("docs/sim.schema.json", Schema.text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Swept", "FromFiles"})
    void storedFilesOpenAndFitTheSchema(String name) throws IOException {
        Path file = STORED.resolve("sim-1/" + name + ".sim.json");
        assertThat(SimJson.read(file).study().name()).isEqualTo(name);
        assertThat(SCHEMA.validate(Files.readString(file), InputFormat.JSON)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "version": 1     | "version": 4      | $.version: error: this release reads format versions up to 3
            "seed": 1        | "sed": 1          | $.points[0].run: error: unknown key "sed"; did you mean 'seed'?
            "seed": 1        | "seed": 1.5       | $.points[0].run.seed: error: the value must be a whole number
            "lends": true    | "lends": "yes"    | $.points[0].classes[2].lends: error: expected true or false
            "count": 1       | "count": 1e9      | $.points[0].topology.nodes[0].count: error: the value must be from 0
            "kind": "paper"  | "kind": "papre"   | $.points[0].lending.kind: error: unknown word "papre"
            "format": "slot  | "format": "other  | $: error: this is not a SlotLease simulation
            """)
    void theReaderAndTheSchemaRefuseTheSameSlips(String right, String wrong, String message) throws IOException {
        String changed = swept().replaceFirst(Pattern.quote(right), wrong);
        assertThatThrownBy(() -> SimJson.parse("x.sim.json", changed))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("x.sim.json: " + message);
        assertThat(SCHEMA.validate(changed, InputFormat.JSON)).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "compare": ["Faster"] | "compare": ["../x"] | $.charts[0].compare[0]: error: a name consists of
        "name": "Queues"      | "name": "loss"      | $.charts: error: two charts have the same name
        "along": "forward"    | "along": "range"    | $.charts[0].along: error: Charted does not sweep 'range'
        "replication": 1      | "replication": 2    | $.charts[1].replication: error: there is no replication 2
        "point": 3            | "point": 4          | $.charts[1].point: error: the value must be from 0 to 3
        """)
    void aChartIsHeldToItsStudy(String right, String wrong, String message) throws IOException {
        String text = Files.readString(STORED.resolve("sim-3/Charted.sim.json"));
        assertThat(SCHEMA.validate(text, InputFormat.JSON)).isEmpty();
        assertThatThrownBy(() -> SimJson.parse("x", text.replace(right, wrong)))
                .hasMessageStartingWith("x: " + message);
    }

    @Test
    void aNameCannotLeadOutOfTheResultFolder() throws IOException {
        String changed = swept().replace("\"Swept\"", "\"../Swept\"");
        assertThatThrownBy(() -> SimJson.parse("x", changed))
                .hasMessageContaining("$.name: error: a name consists of letters");
    }

    @Test
    void brokenJsonIsLocated() {
        assertThatThrownBy(() -> SimJson.parse("x", "{\n  \"format\" 1 }")).hasMessageStartingWith("x:2:");
        assertThatThrownBy(() -> SimJson.parse("x", "{} {}")).hasMessageContaining("not valid JSON");
        assertThatThrownBy(() -> SimJson.parse("x", "[".repeat(100_000))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> SimJson.parse("x", " ")).hasMessage("x:1:1: error: the file is empty");
    }

    @Test
    void aStoredResultFolderOpens() {
        Results results = ResultReader.read(STORED.resolve("results-1/Pair"));
        assertThat(results.estimate(0, "network.throughput").mean()).isEqualTo(20);
        assertThat(results.verdicts()).singleElement().matches(Verdict::passed);
    }

    private static String swept() throws IOException {
        return Files.readString(STORED.resolve("sim-1/Swept.sim.json"));
    }
}
