package org.slotlease.study.arrivals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.text.InputException;

class ArrivalFileTest {
    @TempDir
    private Path folder;

    private Map<String, List<Double>> read(String text) throws IOException {
        return ArrivalFile.read(Files.writeString(folder.resolve("times.csv"), text), Map.of())
                .times();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,node\n0.5,a\n2,b\n1.25,a\n",
                "0.5,a\n2,b\n1.25,a",
                "\uFEFFAlarms of May\r\n\r\nNODE;Time (s);level\r\na;0,5;x\r\n;;\r\nb;2;x\r\n\"a\";1,25;x\r\n",
                "# comment\n  0.5   a\n2 b\n1.25 a\n",
                "t\tname\n5e-1\ta\n2\tb\n1.25\ta\n"
            })
    void ordinarySpellingsGiveTheSameTimes(String text) throws IOException {
        assertThat(read(text)).isEqualTo(Map.of("a", List.of(0.5, 1.25), "b", List.of(2.0)));
    }

    @Test
    void oneColumnIsForEveryNode() throws IOException {
        assertThat(read("time\n1,5\n0,25\n")).isEqualTo(Map.of("", List.of(0.25, 1.5)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5/2,5|:1: error: '1,5' could be one time or",
                "time/1/soon|:3: error: 'soon' is not a time",
                "1/#VALUE!|:2: error: '#VALUE!' is not a time",
                "1/-2|:2: error: the time -2 is negative",
                "time|:1: error: the file has no"
            })
    void doubtfulFilesAreRefusedByLine(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
