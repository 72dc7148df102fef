package org.slotlease.study.topology;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.engine.scenario.Reading;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.LinkHistory.Pair;

/** A K7 connectivity trace: a line of JSON, then delivery ratios by time, sender, receiver and channel. */
final class K7Trace {
    private static final Pattern HEADER = Pattern.compile("(?m)^\\h*+\\{.*\"node_count\".*");

    /** Channels that are named and not numbered get numbers from here on. */
    private static final int NAMED_CHANNELS = 1_000_000;

    private final DataFile source;
    private final Draft draft;
    private final Map<String, Integer> nodes = new HashMap<>();
    private final Map<String, Integer> namedChannels = new HashMap<>();
    private String stop = "";

    private K7Trace(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
    }

    /** JSON that ends with its first line is no trace, whatever its keys. */
    static boolean starts(DataFile source) {
        Matcher header = HEADER.matcher(source.text());
        return header.find() && !source.text().substring(header.end()).matches("(?s)\\s*+([\\]},{].*)?");
    }

    static void read(DataFile source, Draft draft) {
        Matcher header = HEADER.matcher(source.text());
        if (!header.find()) {
            throw source.error(1, "a K7 trace starts with one line of JSON that gives its \"node_count\"");
        }
        int line = source.lineAt(header.start());
        // Blank lines stand in for the JSON, so that the rows keep their line numbers.
        List<Row> rows = Table.ofText(
                        source, "\n".repeat(line - 1) + source.text().substring(header.end()))
                .data();
        if (rows.isEmpty()) {
            throw source.error(line, "no table follows this line");
        }
        new K7Trace(source, draft).read(header.group(), line, rows.get(0), rows.subList(1, rows.size()));
    }

    private void read(String json, int jsonLine, Row titles, List<Row> rows) {
        int from = column(titles, "src");
        int to = column(titles, "dst");
        int channel = column(titles, "channel");
        int ratio = column(titles, "pdr");
        int count = declareNodes(
                json, jsonLine, rows.isEmpty() || rows.get(0).cell(from).matches("\\d{0,9}"));
        int when = indexOf(titles, "datetime");
        Function<Row, String> stamp = row -> when < 0 ? "" : row.cell(when);
        Map<String, Integer> stamps = new LinkedHashMap<>();
        rows.forEach(row -> stamps.putIfAbsent(stamp.apply(row), row.line()));
        LinkHistory history = new LinkHistory(new K7Clock(source, stamps, stop));
        for (Row row : rows) {
            Pair pair = new Pair(node(row, from, count), node(row, to, count));
            double delivery = draft.decimals().number(row.cell(ratio), "pdr", row.line());
            if (delivery < 0 || delivery > 1) {
                throw source.error(row.line(), "pdr is " + Words.quote(row.cell(ratio)) + "; it must be from 0 to 1");
            }
            history.add(pair, channel(row.cell(channel)), stamp.apply(row), delivery);
        }
        for (Pair pair : history.pairs()) {
            double delivery = (history.mean(pair) + history.mean(new Pair(pair.to(), pair.from()))) / 2;
            if (delivery > 0) {
                draft.links().add(pair.from(), pair.to(), delivery, jsonLine);
                draft.links().add(pair.to(), pair.from(), delivery, jsonLine);
            }
        }
        draft.setHistory(history);
    }

    private int channel(String cell) {
        // TSCH-Sim writes -1 where the 6TiSCH simulator leaves the cell empty.
        if (cell.isEmpty() || cell.equals("-1")) {
            return Reading.EVERY_CHANNEL;
        }
        return cell.matches("\\d{1,6}")
                ? Integer.parseInt(cell)
                : namedChannels.computeIfAbsent(cell, unseen -> NAMED_CHANNELS + namedChannels.size());
    }

    /** Numbered nodes exist even if no row names them. Returns how many nodes the trace has. */
    private int declareNodes(String json, int line, boolean numbered) {
        try {
            JsonObject header = JsonParser.parseString(json).getAsJsonObject();
            int count = draft.decimals().whole(String.valueOf(header.get("node_count")), "node_count", line);
            stop = String.valueOf(header.get("stop_date")).replace("\"", "");
            List<JsonElement> names = header.has("node_names")
                    ? header.get("node_names").getAsJsonArray().asList()
                    : List.of();
            for (int node = 0; numbered && node < count; node++) {
                String id = String.valueOf(node);
                nodes.put(
                        id, draft.declare(node < names.size() ? names.get(node).getAsString() : id, line));
            }
            return count;
        } catch (JsonParseException | IllegalStateException | UnsupportedOperationException malformed) {
            throw source.error(line, "this line is not the JSON object that starts a K7 trace");
        }
    }

    private int node(Row row, int column, int count) {
        String id = row.cell(column);
        if (!nodes.containsKey(id)) {
            if (nodes.size() == count) {
                throw source.error(
                        row.line(),
                        Words.quote(id) + " is not one of the trace's " + count + " nodes; numbers count from 0");
            }
            nodes.put(id, draft.declare(id, row.line()));
        }
        return nodes.get(id);
    }

    private static int indexOf(Row titles, String title) {
        return titles.cells().stream()
                .map(cell -> cell.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(title);
    }

    private int column(Row titles, String title) {
        int index = indexOf(titles, title);
        if (index < 0) {
            throw source.error(titles.line(), "a K7 trace needs a column '" + title + "'");
        }
        return index;
    }
}
