package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;
import org.slotlease.study.text.Words;

/** TSCH-Sim's configuration: its node types, positions and connections. */
final class TschSimConfig {
    private static final String UNIT_DISK = "UDGM";
    private static final String USUAL_RANGE = "50";

    private record Connection(Item settings, List<Integer> from, List<Integer> to) {
        boolean isFixed() {
            return settings.child("LINK_QUALITY").isPresent()
                    || settings.text("LINK_MODEL").matches("|Fixed");
        }
    }

    private final DataFile source;
    private final Draft draft;
    private final Item root;
    private final Map<String, List<Integer>> types = new HashMap<>();
    private final List<Connection> connections = new ArrayList<>();
    private int nodes;
    private boolean placed;

    private TschSimConfig(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
        root = source.tree();
    }

    static boolean is(Item root) {
        return root.children().stream()
                        .map(Item::name)
                        .anyMatch(key -> key.matches("NODE_TYPES|POSITIONING_\\w+|SIMULATION_DURATION_SEC"))
                || root.members("NODE_TYPES").stream()
                        .anyMatch(type -> type.child("COUNT").isPresent());
    }

    static void read(DataFile source, Draft draft) {
        new TschSimConfig(source, draft).read();
    }

    private void read() {
        if (!root.text("TRACE_FILE").isEmpty()) {
            throw source.error(
                    1,
                    "this TSCH-Sim configuration takes its links from a trace; name "
                            + Words.quote(root.text("TRACE_FILE")) + " instead");
        }
        declareNodes();
        for (Item owner : Stream.concat(root.members("NODE_TYPES").stream(), Stream.of(root))
                .toList()) {
            owner.members("POSITIONS").forEach(this::place);
            owner.members("CONNECTIONS")
                    .forEach(connection ->
                            connections.add(connection(connection, owner == root ? "" : owner.text("NAME"))));
            if (!owner.text("MOBILITY_MODEL").matches("|Static")) {
                source.warn(
                        owner.line(),
                        "the nodes move by TSCH-Sim's model, and the topology has only the starting positions");
            }
        }
        List<Connection> byDistance =
                connections.stream().filter(connection -> !connection.isFixed()).toList();
        if (!placed && (connections.isEmpty() || !byDistance.isEmpty())) {
            throw source.error(
                    1,
                    "this TSCH-Sim configuration lists no positions, since TSCH-Sim "
                            + "generates them; use topology star, line, grid or random");
        }
        if (byDistance.size() == connections.size()) {
            readRange();
            return;
        }
        draft.links().areDirected();
        connections.stream().filter(Connection::isFixed).forEach(this::link);
        byDistance.stream()
                .findFirst()
                .ifPresent(connection -> source.warn(
                        connection.settings().line(),
                        "only the fixed connections are read; add 'range LENGTH' for those that go by distance"));
    }

    private void declareNodes() {
        int next = 1;
        for (Item type : root.members("NODE_TYPES")) {
            next = type.child("START_ID").isPresent() ? whole(type, "START_ID") : next;
            next += declare(type.text("NAME"), next, whole(type, "COUNT"), type.line());
        }
        if (nodes == 0) {
            declare(
                    "node",
                    1,
                    root.child("POSITIONING_NUM_NODES").isPresent() ? whole(root, "POSITIONING_NUM_NODES") : 7,
                    root.line());
        }
    }

    private int declare(String type, int first, int count, int line) {
        draft.requireRoomFor(count, line);
        types.put(
                type,
                IntStream.range(first, first + count)
                        .mapToObj(id -> draft.declare(String.valueOf(id), line))
                        .toList());
        nodes += count;
        return count;
    }

    private int whole(Item owner, String key) {
        return draft.decimals().whole(owner.text(key), key, owner.line());
    }

    /** TSCH-Sim passes over what is about a node that its types lack. */
    private List<Integer> node(Item owner, String key) {
        if (!draft.knows(owner.text(key))) {
            source.warn(
                    owner.line(), "a position or connection is about a node that NODE_TYPES lacks, and is left out");
            return List.of();
        }
        return List.of(draft.mention(owner.text(key), owner.line()));
    }

    private void place(Item position) {
        for (int node : node(position, "ID")) {
            placed = true;
            draft.set(node, Meaning.X, position.child("X").map(Item::text).orElse("0"), position.line());
            draft.set(node, Meaning.Y, position.child("Y").map(Item::text).orElse("0"), position.line());
        }
    }

    private Connection connection(Item settings, String ownType) {
        if (!settings.text("LINK_MODEL").matches("|Fixed|UDGM|LogisticLoss|PisterHack")) {
            source.warn(
                    settings.line(),
                    "TSCH-Sim has no link model " + Words.quote(settings.text("LINK_MODEL"))
                            + ", so the links follow from the range");
        }
        String both = settings.text("NODE_TYPE");
        String from = !ownType.isEmpty() ? ownType : both.isEmpty() ? settings.text("FROM_NODE_TYPE") : both;
        String to = both.isEmpty() ? settings.text("TO_NODE_TYPE") : both;
        if (from.isEmpty() && to.isEmpty()) {
            return new Connection(settings, node(settings, "FROM_ID"), node(settings, "TO_ID"));
        }
        if (!types.containsKey(from) || !types.containsKey(to)) {
            source.warn(settings.line(), "a connection names a type that NODE_TYPES lacks, and is left out");
        }
        return new Connection(settings, types.getOrDefault(from, List.of()), types.getOrDefault(to, List.of()));
    }

    /** A quality for each channel is averaged. */
    private void link(Connection connection) {
        Item quality = connection
                .settings()
                .child("LINK_QUALITY")
                .orElse(Item.value("", "1", connection.settings().line()));
        double delivery = (quality.children().isEmpty() ? List.of(quality) : quality.children())
                .stream()
                        .mapToDouble(value -> draft.decimals().number(value.text(), "LINK_QUALITY", value.line()))
                        .map(value -> Math.max(0, Math.min(1, value)))
                        .average()
                        .orElseThrow();
        connection
                .from()
                .forEach(from -> connection
                        .to()
                        .forEach(to -> draft.links()
                                .add(from, to, delivery, connection.settings().line())));
    }

    private void readRange() {
        draft.linksFollowFromRange();
        if (!connections.isEmpty()
                && connections.stream()
                        .allMatch(connection ->
                                connection.settings().text("LINK_MODEL").equals(UNIT_DISK))) {
            Item range = root.child("UDGM_TRANSMIT_RANGE_M").orElse(Item.value("", USUAL_RANGE, root.line()));
            draft.setRange(range.text(), range.line());
            if (!root.text("UDGM_RX_SUCCESS").matches("|1(\\.0*)?")
                    || root.members("NODE_TYPES").stream()
                            .flatMap(type -> type.children().stream())
                            .anyMatch(setting -> setting.name().startsWith(UNIT_DISK))) {
                source.warn(
                        range.line(),
                        "of the UDGM settings only the common range is read; state any loss under 'links'");
            }
        }
        long pairs = connections.stream()
                .mapToLong(connection ->
                        (long) connection.from().size() * connection.to().size())
                .sum();
        if (!connections.isEmpty() && pairs < (long) nodes * (nodes - 1)) {
            source.warn(
                    connections.get(0).settings().line(),
                    "CONNECTIONS join only some pairs, but here all nodes within range are linked");
        }
    }
}
