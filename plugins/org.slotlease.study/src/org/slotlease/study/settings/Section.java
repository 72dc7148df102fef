package org.slotlease.study.settings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of block that hold settings. */
public enum Section {
    CLASS("What the nodes of one class sense, and whether they lend or borrow."),
    TOPOLOGY(
            "Which nodes there are and who hears whom. Every scenario needs one.",
            new Kind("random", "Nodes placed uniformly in a rectangle, anew for each replication."),
            new Kind("grid", "Nodes on a square lattice, filled row by row."),
            new Kind("line", "Nodes in a row, in the order listed."),
            new Kind("star", "The first node hears all others, and they hear only it."),
            new Kind("tree", "A tree under the first node, filled level by level."),
            new Kind("clusters", "Discs of nodes at random places, anew for each replication."),
            new Kind("explicit", "Named nodes and their links."),
            new Kind("file", "Nodes and links from the file whose path follows in quotes, relative to this one.")),
    SCHEDULE(
            "Who sends when, and how long a slot is.",
            new Kind(
                    "colouring",
                    "One slot in a frame for each node, by distance-2 colouring. This is the default, "
                            + "and the only kind that lends."),
            new Kind(
                    "weighted",
                    "A fixed schedule without collisions, with slots in proportion to each node's mean load."),
            new Kind(
                    "orchestra",
                    "Orchestra: shared cells that follow from the nodes' addresses, with TSCH's back-off."),
            new Kind("msf", "The 6TiSCH Minimal Scheduling Function: each node negotiates cells with its parent.")),
    LENDING(
            "How long a lender lends its slot. Without this block nobody lends.",
            new Kind("none", "Plain TDMA."),
            new Kind(
                    "paper",
                    "The paper's lease of alpha * ln(Delta) / rate. Delta is the most neighbours of any node."),
            new Kind("bounded", "The longest lease whose chance of overflow is at most Delta^-alpha, or `risk`."),
            new Kind("fixed", "A lease of a stated time."),
            new Kind("adaptive", "Slots follow the measured demand. Quiet nodes lend within `loss` and `wait`."),
            new Kind("learned", "As `adaptive`, and nodes learn when their bursts recur and get slots beforehand."),
            new Kind("custom", "Your own Java policy.")),
    LINKS(
            "How links lose what crosses them. Without this block they lose nothing.",
            new Kind("constant", "The same `loss` on every link. This is the default kind."),
            new Kind("distance", "`loss` at the full range, falling with the square of the distance."),
            new Kind("trace", "Each link's own mean loss in the topology's file."),
            new Kind("pathloss", "Signals fall with distance and add up. A frame needs enough over all the rest.")),
    ROUTING(
            "How a node finds its next hop to a gateway.",
            new Kind("fixed", "The fewest hops, chosen at the start. This is the default."),
            new Kind("etx", "The fewest expected transmissions, as the nodes measure them. Routes mend themselves.")),
    RADIO("The radio's power and timing, from which energy and duty cycle follow.", NamedRadio.kinds()),
    RUN("How long and how often to simulate.");

    public static final List<Section> OF_SCENARIO =
            Arrays.stream(values()).filter(section -> section != CLASS).toList();

    private final String description;
    private final List<Kind> kinds;

    /** The word after a block's name. */
    public record Kind(String name, String description) {}

    Section(String description, Kind... kinds) {
        this.description = description;
        this.kinds = List.of(kinds);
    }

    public static Optional<Section> ofScenario(String keyword) {
        return OF_SCENARIO.stream()
                .filter(section -> section.keyword().equals(keyword))
                .findFirst();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String description() {
        return description;
    }

    public List<Kind> kinds() {
        return kinds;
    }

    public List<String> kindNames() {
        return kinds.stream().map(Kind::name).toList();
    }

    /** The kind of a block that is left out, or empty if the section has no kinds. */
    public String defaultKind() {
        return kinds.isEmpty() || this == TOPOLOGY ? "" : kinds.get(0).name();
    }

    /** Whether a block that is written must name its kind. */
    public boolean needsKind() {
        return this == TOPOLOGY || this == LENDING || this == ROUTING;
    }

    public List<Setting> settings() {
        return Arrays.stream(Setting.values())
                .filter(setting -> setting.section() == this)
                .toList();
    }

    public Optional<Setting> setting(String keyword) {
        return settings().stream()
                .filter(setting -> setting.keyword().equals(keyword))
                .findFirst();
    }
}
