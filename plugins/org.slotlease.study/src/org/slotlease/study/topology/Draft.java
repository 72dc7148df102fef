package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.ImportedTopology.ImportedNode;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** A topology while it is being read. What all formats have in common is checked here. */
final class Draft {
    private static final Pattern SERIAL_NUMBER = Pattern.compile("n?\\d+");

    /** A value as it is written. */
    record WrittenValue(String text, Meaning.Title title, int line) {}

    /** A node, with its waypoints in the units of its position. */
    record DraftNode(String id, int line, Map<Meaning, WrittenValue> cells, List<Waypoint> waypoints) {
        String text(Meaning field) {
            return cells.containsKey(field) ? cells.get(field).text() : "";
        }
    }

    private final DataFile source;
    private final Decimals decimals;
    private final DraftLinks links;
    private final List<DraftNode> entries = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private Optional<Attributes> attributes = Optional.empty();
    private String kind = "";
    private boolean listsLinks = true;
    private boolean labelsStated;
    private Optional<Character> separator = Optional.empty();
    private OptionalDouble range = OptionalDouble.empty();
    private Optional<LinkHistory> history = Optional.empty();
    private int waypoints;

    Draft(DataFile source) {
        this.source = source;
        this.decimals = new Decimals(source);
        this.links = new DraftLinks(source, decimals);
    }

    Decimals decimals() {
        return decimals;
    }

    DraftLinks links() {
        return links;
    }

    /** For formats whose nodes and edges carry named values. */
    Attributes attributes() {
        if (attributes.isEmpty()) {
            attributes = Optional.of(new Attributes(source, this));
        }
        return attributes.get();
    }

    void describeAs(String noun) {
        kind = noun;
    }

    /** Every node needs a position, and one without is left out. */
    void linksFollowFromRange() {
        listsLinks = false;
    }

    /** Tells which decimal mark may stand for thousands instead. */
    void cellsAreSeparatedBy(char mark) {
        separator = Optional.of(mark);
    }

    void preferLabels() {
        labelsStated = true;
    }

    void setRange(String text, int line) {
        double metres = decimals.number(text, "the range", line);
        Setting.RANGE.bounds().objection(metres).ifPresent(objection -> {
            throw source.error(line, "the range " + objection);
        });
        range = OptionalDouble.of(metres);
        source.note("its range is " + Dimension.LENGTH.format(metres));
    }

    void setHistory(LinkHistory rows) {
        history = Optional.of(rows);
    }

    boolean knows(String id) {
        return indices.containsKey(DataFile.trim(id));
    }

    /** Adds a node that must be new. */
    int declare(String id, int line) {
        return declare(id, line, "");
    }

    /** With a further way out, for the message if it is not. */
    int declare(String id, int line, String alternative) {
        if (knows(id)) {
            throw source.error(
                    line,
                    "the name " + Words.quote(id) + " is already on line "
                            + entries.get(mention(id, line)).line() + "; give each node a name of its own"
                            + alternative);
        }
        return mention(id, line);
    }

    /** The node's index, after adding it if it is new. */
    int mention(String id, int line) {
        return indices.computeIfAbsent(DataFile.trim(id), name -> {
            if (name.isEmpty()) {
                throw source.error(line, "a node's name is blank; fill it in or remove the line");
            }
            if (name.length() > Limits.NODE_NAME_LENGTH) {
                throw source.error(
                        line, "a node's name is longer than the limit of " + Limits.NODE_NAME_LENGTH + " characters");
            }
            requireRoomFor(1, line);
            entries.add(new DraftNode(name, line, new EnumMap<>(Meaning.class), new ArrayList<>()));
            return entries.size() - 1;
        });
    }

    void requireRoomFor(int nodes, int line) {
        if (nodes > Limits.NODES - entries.size()) {
            throw source.error(line, "there are more nodes than the limit of " + Numbers.grouped(Limits.NODES));
        }
    }

    /** The index of a node that must have been declared. */
    int end(String id, int line) {
        if (!knows(id)) {
            throw source.error(line, "the edge ends at " + Words.quote(id) + ", but no node has that id");
        }
        return mention(id, line);
    }

    void set(int node, Meaning.Title title, String text, int line) {
        entries.get(node).cells().put(title.field(), new WrittenValue(DataFile.trim(text), title, line));
    }

    void set(int node, Meaning field, String text, int line) {
        set(node, new Meaning.Title(field), text, line);
    }

    /** In order of time. A node without a position of its own starts at its first. */
    void move(int node, Waypoint waypoint, int line) {
        DraftNode entry = entries.get(node);
        if (++waypoints > Limits.WAYPOINTS) {
            throw source.error(line, "there are more waypoints than the limit of " + Numbers.grouped(Limits.WAYPOINTS));
        }
        double earliest = entry.waypoints().isEmpty()
                ? 0
                : entry.waypoints().get(entry.waypoints().size() - 1).time();
        if (!(waypoint.time() >= earliest && Double.isFinite(waypoint.time()))) {
            throw source.error(line, "the times of " + Words.quote(entry.id()) + " must ascend from 0");
        }
        entry.waypoints().add(waypoint);
    }

    ImportedTopology finish() {
        attributes.ifPresent(Attributes::finish);
        Positions positions = new Positions(source, decimals, entries);
        List<DraftNode> kept = listsLinks ? entries : positions.placed();
        if (kept.isEmpty()) {
            throw source.error(1, entries.isEmpty() ? "the file lists no node" : "no node has a position");
        }
        boolean labelled = labelsAreBetterNames();
        List<ImportedNode> nodes = kept.stream()
                .map(entry -> new ImportedNode(
                        labelled ? entry.text(Meaning.NAME) : entry.id(),
                        Optional.of(entry.text(Meaning.CLASS)).filter(name -> !name.isEmpty()),
                        positions.start(entry),
                        slot(entry),
                        entry.line(),
                        positions.waypoints(entry)))
                .toList();
        separator.ifPresent(decimals::questionMarks);
        tellOfMovement(nodes);
        List<ImportedTopology.ImportedLink> listed = links.finish();
        String size = Numbers.counted(nodes.size(), "node")
                + (listsLinks ? " and " + Numbers.counted(listed.size(), "link") : "");
        return new ImportedTopology(
                nodes, listed, listsLinks, range, history, source.understoodAs(kind + " with " + size));
    }

    private void tellOfMovement(List<ImportedNode> nodes) {
        List<ImportedNode> moving =
                nodes.stream().filter(node -> !node.waypoints().isEmpty()).toList();
        if (!moving.isEmpty()) {
            String movement = "the file holds the movement of " + Numbers.counted(moving.size(), "node");
            source.note(movement);
            source.warn(moving.get(0).line(), movement + ImportedTopology.UNUSED_MOVEMENT);
        }
    }

    private boolean labelsAreBetterNames() {
        long labels = entries.stream()
                .filter(entry ->
                        labelsStated || SERIAL_NUMBER.matcher(entry.id()).matches())
                .map(entry -> entry.text(Meaning.NAME))
                .filter(label -> !label.isEmpty() && label.length() <= Limits.NODE_NAME_LENGTH)
                .distinct()
                .count();
        if (labelsStated && labels < entries.size()) {
            throw source.error(
                    1, "the stated names are not all filled in and distinct; correct or remove the statement");
        }
        if (labels == entries.size()) {
            source.note("named by their labels");
        }
        return labels == entries.size();
    }

    private OptionalInt slot(DraftNode entry) {
        return entry.text(Meaning.SLOT).isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(decimals.whole(
                        entry.text(Meaning.SLOT),
                        "the slot of " + Words.quote(entry.id()),
                        entry.cells().get(Meaning.SLOT).line()));
    }
}
