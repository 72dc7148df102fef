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
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Understanding;
import org.slotlease.study.text.InputException;

class LogsTest {
    private static final Map<String, List<Double>> HALF_MINUTES =
            Map.of("pump", List.of(0.0, 60.0), "door", List.of(30.0));

    @TempDir
    private Path folder;

    private TrafficLog read(String lines, Map<Hint, String> hints) throws IOException {
        return ArrivalFile.read(Files.writeString(folder.resolve("log.csv"), lines.replace('\\', '\n')), hints);
    }

    private static List<String> warnings(TrafficLog log) {
        return log.understanding().warnings().stream()
                .map(Understanding.Warning::text)
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-03-01T08:00:00Z|2024-03-01T09:00:30+01:00|2024-03-01T02:31:00.000-0530",
                "2024-02-29 23:59:45|2024-03-01 00:00:15|2024-03-01 00:00:45",
                "2024/03/01 8:00:00,250|2024/03/01 8:00:30,250|2024/03/01 8:01:00,250",
                "29.02.2024 23:59:45|01.03.2024 00:00:15|01.03.2024 00:00:45",
                "2/29/24 11:59:45 PM|3/1/24 12:00:15 AM|3/1/24 12:00:45 AM",
                "01/03/2024 08:00|01/03/2024 08:00:30|01/03/2024 08:01",
                "Mar 31, 2024 01:59:45.5 CET|Mar 31, 2024 03:00:15.5 CEST|Mar 31, 2024 03:00:45.5 CEST",
                "Fri Mar 1 08:00:00 2024|01-Mar-2024 08:00:30|1st March 2024 at 8:01 am",
                "Feb 29 23:59:45|Mar  1 00:00:15|Mar  1 00:00:45",
                "20240301075945|20240301080015|20240301080045",
                "20240301T075945|2024-03-01_08-00-15|2024-03-01 08.00.45",
                "08:00:00|08:00:30|08:01:00",
                "00:00.000|00:30.000|01:00.000",
                "1700000000.1|1700000030.1|1700000060.1",
                "1700000000123|1700000030123|1700000060123",
                "1700000000123456789|1700000030123456789|1700000060123456789"
            })
    void absoluteTimesCountFromTheFirst(String first, String second, String third) throws IOException {
        TrafficLog log = read("Timestamp;Node\\%s;pump\\%s;door\\%s;pump".formatted(first, second, third), Map.of());
        assertThat(log.times()).isEqualTo(HALF_MINUTES);
        assertThat(warnings(log)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Node,Message,Time UTC\\pump,1,0\\door,1,30\\pump,2,60",
                "id,device_id,uptime_ms\\1,pump,0\\2,door,30000\\3,pump,60000",
                "Time [min],Sensor\\0,pump\\0.5,door\\1,pump",
                "time,node\\ms,\\0,pump\\30000,door\\60000,pump",
                "Date;Time;Mote\\29/02/2024;23.59.45;pump\\01/03/2024;00.00.15;door\\01/03/2024;00.00.45;pump",
                "time node\\2024-03-01 08:01:00 pump\\2024-03-01 08:00:30 door\\2024-03-01 08:00:00 pump",
                "2024-03-01 08:00:00 pump\\2024-03-01 08:00:30 door\\2024-03-01 08:01:00 pump",
                "Wann,Node\\2024-03-01 08:00:00,pump\\2024-03-01 08:00:30,door\\2024-03-01 08:01:00,pump",
                "date,time_24h,node\\2024-02-29,235945,pump\\2024-03-01,000015,door\\2024-03-01,000045,pump",
                "Arrival times\\0,pump\\30,door\\60,pump",
                "time node\\# seconds since the start\\0 pump\\30 door\\60 pump",
                "# arrival times\\0 pump\\30 door\\60 pump",
                "Arrival times of May\\0 pump\\30 door\\60 pump",
                "Time series, May\\t,node,level\\0,pump,1\\30,door,2\\60,pump,3",
                "\"time\",\"node\"\\\"7\",0,\"pump\"\\\"8\",30,\"door\"\\\"9\",60,\"pump\"",
                "\"No.\",\"Time\",\"Source\",\"Destination\",\"Info\"\\\"1\",\"0.000\",\"pump\",\"sink\",\"Data, "
                        + "Dst: sink\"\\2,30,door,sink,x\\3,60,pump,sink,x",
                "{\"t\": 0, \"node\": \"pump\"}\\{\"t\": 30, \"node\": \"door\"}\\{\"t\": 60, \"node\": \"pump\"}"
            })
    void columnsAreFoundByTheirTitles(String lines) throws IOException {
        TrafficLog log = read(lines, Map.of());
        assertThat(log.times()).isEqualTo(HALF_MINUTES);
        assertThat(warnings(log)).isEmpty();
    }

    /** An acknowledgement has no source, and must not become a packet of every other node. */
    @Test
    void framesWithoutASourceAreLeftOut() throws IOException {
        TrafficLog log = read("No.,Time,Source\\1,0.5,a\\2,0.6,", Map.of());
        assertThat(log.times()).isEqualTo(Map.of("a", List.of(0.5)));
        assertThat(warnings(log)).singleElement().asString().startsWith("'Source' is blank for 1 packet");
        assertThat(read("time,node\\0.5,a\\0.6,", Map.of()).times()).containsKeys("", "a");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "time,room\\1,a\\2,b\\3,a|'room' may name the nodes|node = room",
                "time,node,src\\1,a,b|'src' may name the nodes|node = src",
                "time,rx_time\\1,2|'rx_time' may hold the times|time = time",
                "Czas\\1\\2|the first column is read as seconds|time"
            })
    void aColumnThatMayMatterIsPointedOut(String lines, String start, String columns) throws IOException {
        assertThat(warnings(read(lines, Map.of())))
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(Hint.COLUMNS.stating(columns));
        assertThat(warnings(read(lines, Map.of(Hint.COLUMNS, columns)))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time\\01/02/2024 00:00\\02/02/2024 00:00|(dates dmy) or (dates mdy)|DATES|mdy|2678400",
                "time\\24/03/15 00:00\\24/03/16 00:00|(dates ymd)|DATES|ymd|86400",
                "time\\08:00\\08:30|hours and minutes, or minutes and seconds|UNITS|h|1800",
                "time\\400000000\\400000500|state its unit|UNITS|ms|400000.5",
                "2024-03-01 08:00:00,20.5,a\\2024-03-01 08:00:02,21,a|3 columns and no header|COLUMNS|time, -, node|2",
                "a,b,c\\x,1,2\\x,3,4|no column of times is among 'a', 'b', 'c'|COLUMNS|time = c|4"
            })
    void aDoubtIsRefusedUntilItIsSettled(String lines, String cause, Hint hint, String value, double last)
            throws IOException {
        assertThatThrownBy(() -> read(lines, Map.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
        assertThat(read(lines, Map.of(hint, value)).times().values())
                .singleElement()
                .satisfies(times -> assertThat(times).endsWith(last));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time\\45352.25\\45352.5|a spreadsheet's dates",
                "time (ms);node\\500;a\\1.500;a|may mark thousands",
                "time,node\\1,pump\\2,PUMP|'PUMP' and 'pump' count as two nodes",
                "time\\2024-03-01T08:00:00+02:00\\2024-03-01T08:00:00|the others are read as UTC",
                "time,node\\1,\\2,|every node gets all the packets"
            })
    void aDoubtfulValueIsPointedOut(String lines, String doubt) throws IOException {
        assertThat(warnings(read(lines, Map.of()))).singleElement().asString().contains(doubt);
    }

    @Test
    void aClockWithoutDatesPassesMidnight() throws IOException {
        TrafficLog log = read("time\\23:59:50\\00:00:10", Map.of());
        assertThat(log.times().get("")).containsExactly(0.0, 20.0);
        assertThat(warnings(log)).singleElement().asString().contains("the next day");
    }

    @Test
    void aDateThatDoesNotExistIsNamed() {
        assertThatThrownBy(() -> read("time\\2023-02-28 08:00\\2023-02-29 08:00", Map.of()))
                .hasMessageContaining(":3: error: there is no date");
    }
}
