package org.slotlease.study.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;

/** One replication of nodes.csv, with a row for each node and its plain-TDMA twin's figures beside its own. */
public final class NodeTable {
    private static final String TWIN = " (plain)";

    private record Column(String name, Dimension dimension, String meaning) {}

    /** What both variants share. */
    private static final List<Column> FIXED = List.of(
            count("node", "Its name."),
            count("class", "Its class."),
            count("colour", "Its own slot."),
            count("hops", "Its distance from a gateway."),
            count("degree", "Its neighbours."),
            new Column("rate", Dimension.RATE, "The packets that it senses, on average over the run."),
            count("capacity", "The packets that its buffer holds."),
            count("generated", "The packets that it sensed."));

    private static final List<Column> MEASURED = List.of(
            count("dropped", "Its own packets that were lost, anywhere on their way."),
            count("turned_away", "How often another node's packet found its forwarding buffer full."),
            count("delivered", "Its own packets that reached a gateway or, without gateways, were broadcast."),
            new Column("mean_wait", Dimension.TIME, "How long the packets that it sent had waited in it."),
            new Column("mean_latency", Dimension.TIME, "From sensing to delivery, for its own packets."),
            new Column("energy", Dimension.ENERGY, "What its radio used."),
            new Column("sleep", Dimension.RATIO, "Its share of the run asleep."),
            new Column("duty_cycle", Dimension.RATIO, "The share of the run for which its radio was on."),
            count("queued", "Its own packets that were still in a buffer at the end."),
            count("sent", "Packets that it got across one hop, forwarded ones included."),
            count("accepted", "Others' packets that it took in."),
            count("leases", "The leases that it won."),
            count("borrowed_slots", "Borrowed slots in which it sent packets."),
            count("transmit_slots", "Slots in which its radio sent."),
            count("receive_slots", "Slots in which its radio received."),
            count("control_messages", "The control messages that it sent."),
            new Column("control_bytes", Dimension.SIZE, "The size of its control messages."),
            count("dropped_overflow", "Its own packets that were sensed into a full buffer."),
            count("dropped_collision", "Its own packets that collided."),
            count("dropped_relay", "Its own packets that found a relay full."),
            count("dropped_link", "Its own packets that were lost on a link."),
            count("dropped_failure", "Its own packets that a crashing or leaving node held."),
            count("dropped_no_route", "Its own packets that had no way to a gateway."),
            count("heard", "Its neighbours' packets that it received."),
            count("audible", "The packets that its neighbours put on the air."));

    private NodeTable() {}

    private static Column count(String name, String meaning) {
        return new Column(name, Dimension.COUNT, meaning);
    }

    private static Optional<Column> column(String name) {
        return Stream.concat(FIXED.stream(), MEASURED.stream())
                .filter(column -> column.name().equals(name))
                .findFirst();
    }

    /** A header's tooltip. */
    public static String meaning(String header) {
        return column(header.replace(TWIN, ""))
                .map(column -> column.meaning() + (header.endsWith(TWIN) ? " Under plain TDMA." : ""))
                .orElse("");
    }

    /** With whatever columns the file has. {@code pulse} may throw. */
    public static TableData of(FinishedRun run, int point, int replication, Runnable pulse) {
        List<String> names = new ArrayList<>();
        List<Map<String, String>> leasing = new ArrayList<>();
        List<Map<String, String>> plain = new ArrayList<>();
        Path file = run.file(ResultFiles.NODES);
        ResultReader.forEachRow(file, row -> {
            pulse.run();
            if (row.get("point").equals(Integer.toString(point))
                    && row.get("replication").equals(Integer.toString(replication))) {
                if (names.isEmpty()) {
                    List<String> all = row.getParser().getHeaderNames();
                    names.addAll(all.subList(all.indexOf("node"), all.size()));
                }
                (row.get("variant").equals("plain") ? plain : leasing).add(row.toMap());
            }
        });
        if (!leasing.isEmpty() && leasing.size() != plain.size()) {
            throw new InputException(file.toString(), "the table is not as SlotLease wrote it; run the scenario again");
        }
        return leasing.isEmpty() ? grid(names, plain, List.of()) : grid(names, leasing, plain);
    }

    private static TableData grid(List<String> names, List<Map<String, String>> own, List<Map<String, String>> twins) {
        List<String> headers = new ArrayList<>();
        List<List<TableData.TableCell>> rows = own.stream()
                .<List<TableData.TableCell>>map(row -> new ArrayList<>())
                .toList();
        Stream.concat(Stream.concat(FIXED.stream(), MEASURED.stream()).map(Column::name), names.stream())
                .distinct()
                .filter(name ->
                        own.stream().anyMatch(row -> !row.getOrDefault(name, "").isEmpty()))
                .forEachOrdered(name -> {
                    headers.add(name);
                    append(rows, name, own);
                    if (!twins.isEmpty() && column(name).filter(FIXED::contains).isEmpty()) {
                        headers.add(name + TWIN);
                        append(rows, name, twins);
                    }
                });
        return new TableData(headers, rows);
    }

    /** A name such as 007 stays text. */
    private static void append(List<List<TableData.TableCell>> rows, String name, List<Map<String, String>> source) {
        Dimension dimension = column(name).map(Column::dimension).orElse(Dimension.NUMBER);
        Pattern number = Pattern.compile(
                List.of("node", "class").contains(name) ? "0|[1-9]\\d{0,14}" : "-?\\d+(\\.\\d+)?(E[-+]?\\d+)?");
        for (int row = 0; row < rows.size(); row++) {
            String text = source.get(row).getOrDefault(name, "");
            rows.get(row)
                    .add(
                            number.matcher(text).matches()
                                    ? TableData.TableCell.of(Double.parseDouble(text), dimension)
                                    : TableData.TableCell.of(text.replaceFirst("^'", "")));
        }
    }
}
