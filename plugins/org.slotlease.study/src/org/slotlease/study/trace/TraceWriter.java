package org.slotlease.study.trace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.study.text.CsvCells;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.SafeFiles;

/** Writes a trace as one tidy table. Rows for the format, the window, the frame and the nodes precede the events. */
public final class TraceWriter {
    static final String FORMAT = "slotlease-trace";
    static final int VERSION = 1;
    static final List<String> COLUMNS =
            List.of("event", "slot", "time", "node", "peer", "kind", "amount", "named", "detail");

    private TraceWriter() {}

    public static void write(Trace trace, Appendable out) throws IOException {
        Frame frame = trace.frame();
        CsvCells.CSV.printRecord(out, COLUMNS.toArray());
        CsvCells.CSV.printRecord(out, "format", "", "", "", "", FORMAT, VERSION, "", "");
        CsvCells.CSV.printRecord(
                out,
                "window",
                trace.from(),
                seconds(trace.from(), frame),
                "",
                "",
                "",
                trace.until() - trace.from(),
                "",
                "");
        CsvCells.CSV.printRecord(
                out, "frame", 1, Numbers.exact(frame.slotSeconds()), "", "", "", frame.slots(), "", "");
        List<String> names =
                trace.nodes().stream().map(node -> CsvCells.asText(node.name())).toList();
        for (int id = 0; id < names.size(); id++) {
            Trace.TracedNode node = trace.nodes().get(id);
            CsvCells.CSV.printRecord(
                    out, "node", node.colour(), "", names.get(id), "", CsvCells.asText(node.className()), "", id, "");
        }
        for (Event event : trace.events()) {
            boolean counts = event.type() != Event.Type.SEND
                    && event.type() != Event.Type.RECEIVE
                    && event.type() != Event.Type.COLLISION;
            CsvCells.CSV.printRecord(
                    out,
                    event.type().keyword(),
                    Numbers.exact(event.slot()),
                    seconds(event.slot(), frame),
                    names.get(event.node()),
                    event.peer() == Event.NOBODY ? "" : names.get(event.peer()),
                    event.kind(),
                    counts ? event.amount() : "",
                    event.named().stream().map(String::valueOf).collect(Collectors.joining(" ")),
                    event.detail());
        }
    }

    /** Whole or not at all. */
    public static void write(Trace trace, Path file) throws IOException {
        SafeFiles.write(file, toBytes(trace));
    }

    public static byte[] toBytes(Trace trace) throws IOException {
        StringBuilder text = new StringBuilder();
        write(trace, text);
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String seconds(double slot, Frame frame) {
        return Numbers.rounded(slot * frame.slotSeconds(), 12);
    }
}
