package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.slotlease.study.check.Limits;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Link;
import org.slotlease.study.topology.ImportedTopology.Node;

/** A topology while it is being read. What all formats have in common is checked here. */
final class Draft {
    private static final int MAX_LINKS = 2_000_000;
    private static final double MAX_METRES = 1e9;
    private static final Pattern SERIAL_NUMBER = Pattern.compile("n?\\d+");

    private record Cell(String text, double scale, int line) {}

    private record Entry(String id, int line, Map<Field, Cell> cells) {
        String text(Field field) {
            return cells.containsKey(field) ? cells.get(field).text() : "";
        }
    }

    private final Source source;
    private final Decimals decimals;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final Map<Long, Link> links = new LinkedHashMap<>();
    private int linksMentioned;

    Draft(Source source) {
        this.source = source;
        this.decimals = new Decimals(source);
    }

    Decimals decimals() {
        return decimals;
    }

    boolean knows(String id) {
        return indices.containsKey(Source.trim(id));
    }

    /** Adds a node that must be new. */
    int declare(String id, int line) {
        if (knows(id)) {
            throw source.error(
                    line,
                    "the name " + Source.quote(id) + " is already on line "
                            + entries.get(mention(id, line)).line() + "; give each node a name of its own");
        }
        return mention(id, line);
    }

    /** The node's index, after adding it if it is new. */
    int mention(String id, int line) {
        return indices.computeIfAbsent(Source.trim(id), name -> {
            if (name.isEmpty()) {
                throw source.error(line, "a node's name is blank; fill it in or remove the line");
            }
            if (name.length() > Limits.NODE_NAME_LENGTH) {
                throw source.error(
                        line, "a node's name is longer than the limit of " + Limits.NODE_NAME_LENGTH + " characters");
            }
            if (entries.size() == Limits.NODES) {
                throw source.error(line, "there are more nodes than the limit of " + Numbers.grouped(Limits.NODES));
            }
            entries.add(new Entry(name, line, new EnumMap<>(Field.class)));
            return entries.size() - 1;
        });
    }

    void set(int node, Field.Title title, String text, int line) {
        entries.get(node).cells().put(title.field(), new Cell(Source.trim(text), title.scale(), line));
    }

    void set(int node, Field field, String text, int line) {
        set(node, new Field.Title(field, 1), text, line);
    }

    /** A loop or a second mention of a pair adds nothing to a radio network. */
    void link(int from, int to, double delivery, int line) {
        if (++linksMentioned > MAX_LINKS) {
            throw source.error(line, "there are more links than the limit of " + Numbers.grouped(MAX_LINKS));
        }
        if (from != to) {
            Link link = new Link(Math.min(from, to), Math.max(from, to), delivery);
            links.putIfAbsent((long) link.first() * Limits.NODES + link.second(), link);
        }
    }

    ImportedTopology finish(boolean listsLinks) {
        if (entries.isEmpty()) {
            throw source.error(1, "the file lists no node");
        }
        boolean geographic = entries.stream().anyMatch(entry -> entry.cells().containsKey(Field.LATITUDE))
                && entries.stream().allMatch(entry -> entry.text(Field.X).isEmpty());
        List<Optional<Coordinates>> positions = entries.stream()
                .map(entry -> position(entry, geographic, !listsLinks))
                .toList();
        if (geographic) {
            positions = Globe.project(positions);
        }
        boolean labelled = labelsAreBetterNames();
        List<Node> nodes = new ArrayList<>();
        for (Entry entry : entries) {
            nodes.add(new Node(
                    labelled ? entry.text(Field.NAME) : entry.id(),
                    Optional.of(entry.text(Field.CLASS)).filter(name -> !name.isEmpty()),
                    positions.get(nodes.size()),
                    slot(entry),
                    entry.line()));
        }
        return new ImportedTopology(nodes, List.copyOf(links.values()), listsLinks);
    }

    private boolean labelsAreBetterNames() {
        long labels = entries.stream()
                .filter(entry -> SERIAL_NUMBER.matcher(entry.id()).matches())
                .map(entry -> entry.text(Field.NAME))
                .filter(label -> !label.isEmpty() && label.length() <= Limits.NODE_NAME_LENGTH)
                .distinct()
                .count();
        return labels == entries.size();
    }

    private OptionalInt slot(Entry entry) {
        return entry.text(Field.SLOT).isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(decimals.whole(
                        entry.text(Field.SLOT),
                        "the slot of " + Source.quote(entry.id()),
                        entry.cells().get(Field.SLOT).line()));
    }

    /** If geographic, x is the longitude and y the latitude. */
    private Optional<Coordinates> position(Entry entry, boolean geographic, boolean required) {
        Field across = geographic ? Field.LONGITUDE : Field.X;
        Field up = geographic ? Field.LATITUDE : Field.Y;
        if (!required && entry.text(across).isEmpty() && entry.text(up).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Coordinates(
                coordinate(entry, across, geographic ? 360 : MAX_METRES),
                coordinate(entry, up, geographic ? 90 : MAX_METRES),
                entry.cells().containsKey(Field.Z) ? coordinate(entry, Field.Z, MAX_METRES) : 0));
    }

    private double coordinate(Entry entry, Field axis, double bound) {
        Cell cell = entry.cells().getOrDefault(axis, new Cell("", 1, entry.line()));
        String what = "the " + axis.word() + " of " + Source.quote(entry.id());
        double value = decimals.number(cell.text(), what, cell.line()) * cell.scale();
        if (Math.abs(value) > bound) {
            throw source.error(
                    cell.line(),
                    what + " is " + Source.quote(cell.text()) + "; it must lie within " + Numbers.grouped(bound)
                            + " of 0");
        }
        return value;
    }
}
