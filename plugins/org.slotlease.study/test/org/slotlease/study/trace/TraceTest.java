package org.slotlease.study.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.protocol.ClaimList;
import org.slotlease.engine.protocol.LeaseMessage;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.DropCause;
import org.slotlease.study.text.InputException;

class TraceTest {
    private static final String WRITTEN = """
            event,slot,time,node,peer,kind,amount,named,detail
            format,,,,,slotlease-trace,1,,
            window,4,2,,,,8,,
            frame,1,0.5,,,,4,,
            node,0,,'=a,,Quiet,,0,
            node,1,,"b,""c",,Busy,,1,
            sleep,1,0.5,'=a,,,5,,
            drop,4.5,2.25,"b,""c",,overflow,1,,
            own_slot,5,2.5,"b,""c",,,2,,
            send,5,2.5,"b,""c",,first_confirm,,0,"grants [colour 3, holder =a, end 9, priority 0]"
            borrowed_slot,7,3.5,'=a,,,1,,
            collision,7,3.5,"b,""c",,,,,
            receive,9,4.5,'=a,"b,""c",first_confirm,,0,"grants [colour 3, holder =a, end 9, priority 0]"
            forward,10,5,'=a,"b,""c",,4,,
            down,11,5.5,'=a,,,9,,
            """;

    @TempDir
    Path folder;

    private static Trace recorded() {
        TraceRecorder recorder = new TraceRecorder(
                List.of(new Trace.TracedNode("=a", "Quiet", 0), new Trace.TracedNode("b,\"c", "Busy", 1)),
                new Frame(4, 0.5),
                4,
                12);
        Message grant = new LeaseMessage.FirstConfirm(ClaimList.of(new LeaseMessage.Claim(3, 0, 9, 0)));
        recorder.asleep(1, 1, 4);
        recorder.asleep(0, 1, 6);
        recorder.visited(1, 1, 1, 0, List.of());
        recorder.visited(5, 1, 2, 0, List.of(grant));
        recorder.visited(7, 0, 1, 0, List.of());
        recorder.collided(7, 1);
        recorder.received(9, 0, 1, grant);
        recorder.dropped(4.5, 1, DropCause.OVERFLOW, 1);
        recorder.called(10, 0, 1, 4);
        recorder.down(0, 11, 20);
        recorder.collided(12, 1);
        return recorder.trace();
    }

    @Test
    void writesTheWindowsEventsInOrderOfTime() throws IOException {
        assertThat(new String(TraceWriter.toBytes(recorded()), StandardCharsets.UTF_8))
                .isEqualTo(WRITTEN);
    }

    @Test
    void readsItBackEvenAsASpreadsheetSavesIt() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "\uFEFF" + WRITTEN.replace("\n", "\r\n"));
        assertThat(TraceReader.read(file)).isEqualTo(recorded());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            event,slot | point,slot | t.csv:1: error: this is not a trace
            trace,1 | trace,2 | t.csv:2: error: this release reads traces of format version 1, not 2
            frame,1,0.5 | frame,1,0 | t.csv:4: error: a frame has
            drop,4.5 | drop,soon | t.csv:8: error: a cell that must hold a number
            sleep,1,0.5, | sleep,1,0.5,x | t.csv:7: error: no earlier row lists
            collision,7,3.5, | collision,7, | t.csv:12: error: the row does not have
            """)
    void namesTheLineOfAMistake(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), WRITTEN.replace(right, wrong));
        assertThatThrownBy(() -> TraceReader.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
