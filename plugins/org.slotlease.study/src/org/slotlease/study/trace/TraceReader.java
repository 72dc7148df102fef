package org.slotlease.study.trace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.TextFile;

/** Reads what {@link TraceWriter} wrote. Whatever is wrong with it comes as an {@link InputException}. */
public final class TraceReader {
    private static final int MOST_MEBIBYTES = 512;

    private final List<Trace.TracedNode> nodes = new ArrayList<>();
    private final Map<String, Integer> ids = new HashMap<>();
    private final List<Event> events = new ArrayList<>();
    private Frame frame;
    private long from;
    private long until;

    private TraceReader() {}

    public static Trace read(Path file) {
        TraceReader reader = new TraceReader();
        long line = 1;
        CSVFormat csv = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .setIgnoreEmptyLines(true)
                .get();
        try (CSVParser rows =
                CSVParser.parse(TextFile.read(file, MOST_MEBIBYTES).text(), csv)) {
            require(
                    rows.getHeaderNames().containsAll(TraceWriter.COLUMNS),
                    "this is not a trace; its columns are " + String.join(", ", TraceWriter.COLUMNS));
            for (CSVRecord row : rows) {
                line = rows.getCurrentLineNumber();
                require(row.isConsistent(), "the row does not have a cell for each column");
                require(
                        row.getRecordNumber() > 1 || row.get("kind").equals(TraceWriter.FORMAT),
                        "the first row must name the format");
                reader.add(row);
            }
            require(
                    reader.frame != null && reader.until > reader.from && !reader.nodes.isEmpty(),
                    "a trace needs a window, a frame and a node");
        } catch (IOException failure) {
            throw new InputException(file.toString(), FileErrors.cause(failure));
        } catch (NumberFormatException malformed) {
            throw new InputException(file + ":" + line, "a cell that must hold a number does not");
        } catch (IllegalArgumentException | UncheckedIOException malformed) {
            throw new InputException(file + ":" + line, malformed.getMessage());
        }
        reader.events.sort(Comparator.comparingDouble(Event::slot));
        return new Trace(
                List.copyOf(reader.nodes), reader.frame, reader.from, reader.until, List.copyOf(reader.events));
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }

    private void add(CSVRecord row) {
        switch (row.get("event")) {
            case "format" ->
                require(
                        amount(row) == TraceWriter.VERSION,
                        "this release reads traces of format version " + TraceWriter.VERSION + ", not " + amount(row)
                                + "; update SlotLease");
            case "window" -> {
                from = Long.parseLong(row.get("slot"));
                until = from + amount(row);
            }
            case "frame" -> {
                frame = new Frame(Integer.parseInt(row.get("amount")), Double.parseDouble(row.get("time")));
                require(
                        frame.slots() > 0 && frame.slotSeconds() > 0,
                        "a frame has at least one slot, which takes time");
            }
            case "node" -> {
                require(ids.putIfAbsent(row.get("node"), nodes.size()) == null, "the node is listed twice");
                nodes.add(new Trace.TracedNode(
                        text(row.get("node")), text(row.get("kind")), Integer.parseInt(row.get("slot"))));
            }
            default -> events.add(event(row));
        }
    }

    private Event event(CSVRecord row) {
        Event.Type type = Arrays.stream(Event.Type.values())
                .filter(known -> known.keyword().equals(row.get("event")))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no event '" + row.get("event") + "'"));
        double slot = Double.parseDouble(row.get("slot"));
        require(Double.isFinite(slot), "the slot must be a number");
        List<Integer> named = Arrays.stream(row.get("named").split(" "))
                .filter(id -> !id.isEmpty())
                .map(Integer::valueOf)
                .toList();
        require(
                named.stream().allMatch(id -> id >= 0 && id < nodes.size()),
                "the message names a node that is not listed");
        return new Event(
                slot,
                type,
                id(row.get("node")),
                type == Event.Type.RECEIVE || type == Event.Type.FORWARD ? id(row.get("peer")) : Event.NOBODY,
                row.get("kind").intern(),
                amount(row),
                named,
                row.get("detail"));
    }

    private int id(String name) {
        require(ids.containsKey(name), "no earlier row lists the node '" + name + "'");
        return ids.get(name);
    }

    private static long amount(CSVRecord row) {
        return row.get("amount").isEmpty() ? 0 : Long.parseLong(row.get("amount"));
    }

    /** Without the apostrophe that kept a spreadsheet from running it. */
    private static String text(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }
}
