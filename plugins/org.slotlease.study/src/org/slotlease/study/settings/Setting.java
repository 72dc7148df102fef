package org.slotlease.study.settings;

import static org.slotlease.study.settings.Declaration.amount;
import static org.slotlease.study.settings.Declaration.flag;
import static org.slotlease.study.settings.Declaration.of;
import static org.slotlease.study.settings.Declaration.word;
import static org.slotlease.study.settings.Dimension.COUNT;
import static org.slotlease.study.settings.Dimension.LENGTH;
import static org.slotlease.study.settings.Dimension.NUMBER;
import static org.slotlease.study.settings.Dimension.POWER;
import static org.slotlease.study.settings.Dimension.RATE;
import static org.slotlease.study.settings.Dimension.RATIO;
import static org.slotlease.study.settings.Dimension.TIME;
import static org.slotlease.study.settings.Section.CLASS;
import static org.slotlease.study.settings.Section.LENDING;
import static org.slotlease.study.settings.Section.RADIO;
import static org.slotlease.study.settings.Section.RUN;
import static org.slotlease.study.settings.Section.SCHEDULE;
import static org.slotlease.study.settings.Section.TOPOLOGY;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Every setting of the language. Sweep points are numbered in this order, so existing entries keep theirs. */
public enum Setting {
    TRAFFIC(CLASS, of(Form.TRAFFIC, RATE, 0, 1e9).withWords("poisson").required(), "How often a node senses a packet."),
    BUFFER(
            CLASS,
            of(Form.SPAN, COUNT, 1, 1e6).orElse(5),
            "The packets that a node can hold. It drops any that arrive beyond them."),
    LENDS(CLASS, flag(), "The node lends its slot and sleeps meanwhile."),
    BORROWS(CLASS, flag(), "The node asks for the slots that its neighbours lend."),

    AREA(TOPOLOGY, of(Form.SIZE, LENGTH, 1e-3, 1e8).in("random").required(), "The field's width and height."),
    SPACING(TOPOLOGY, amount(LENGTH, 1e-3, 1e6).in("grid").required(), "The distance between rows and columns."),
    COLUMNS(TOPOLOGY, amount(COUNT, 1, 1e6).in("grid"), "The nodes in a row. Without it the grid is square."),
    PLACEMENT(
            TOPOLOGY,
            word("shuffled", "listed").in("grid"),
            "Whether the classes are mixed anew for each replication, or fill the rows as listed."),
    RANGE(
            TOPOLOGY,
            amount(LENGTH, 1e-3, 1e8).requiredIn("random"),
            "Nodes at most this far apart hear each other. A grid's default is its spacing."),
    NODES(
            TOPOLOGY,
            of(Form.POPULATION, COUNT, 0, 1e6).in("random", "grid").required(),
            "How many nodes of each class there are. They are numbered from 0 in this order."),
    NODE(
            TOPOLOGY,
            of(Form.NODES).in("explicit").required(),
            "A node and its class. `slot` pins its colour and `at` places it."),
    LINK(
            TOPOLOGY,
            of(Form.LINKS).in("explicit").orElse(new Value.Links(List.of())),
            "Each node of the chain hears the next."),

    SLOT(SCHEDULE, amount(TIME, 1e-9, 86_400).orElse(1e-3), "The length of a slot."),
    FRAME(SCHEDULE, amount(TIME, 1e-9, 86_400), "The length of a frame, shared evenly by its slots."),
    SLOTS(
            SCHEDULE,
            amount(COUNT, 1, 65_535).orElse(1),
            "Pads the frame to this many slots. A colouring that needs more gets more."),

    ALPHA(
            LENDING,
            amount(NUMBER, 1e-6, 1e6).in("paper", "bounded").orElse(1),
            "Under `paper` a larger alpha lengthens the lease. Under `bounded` it lowers the risk."),
    RISK(
            LENDING,
            amount(RATIO, 1e-15, 0.999).in("bounded"),
            "The accepted chance that the lender's buffer overflows during one lease."),
    LEASE(LENDING, amount(TIME, 1e-9, 3650 * 86_400).in("fixed").required(), "The length of every lease."),
    HANDSHAKE(
            LENDING,
            word("locked", "printed").in("paper", "bounded", "fixed"),
            "`locked` never collides. `printed` is the paper's algorithm without locks, and does."),

    TRANSMIT(RADIO, amount(POWER, 0, 1000).orElse(0.0522), "In a slot in which the node sends."),
    RECEIVE(RADIO, amount(POWER, 0, 1000).orElse(0.0564), "In a slot in which it is awake and a neighbour sends."),
    IDLE(RADIO, amount(POWER, 0, 1000).orElse(0.001278), "In any other slot in which it is awake."),
    SLEEP(RADIO, amount(POWER, 0, 1000).orElse(0.00006), "While its slot is lent."),

    DURATION(RUN, amount(TIME, 1e-9, 3650 * 86_400).orElse(60), "The simulated time of one replication."),
    REPLICATIONS(
            RUN,
            amount(COUNT, 1, 1e6).orElse(1),
            "Independent runs at each sweep point. An interval needs at least two."),
    SEED(RUN, amount(COUNT, 0, 9e15).orElse(1), "Picks the topologies and the traffic.");

    private final Section section;
    private final Declaration declaration;
    private final String description;

    Setting(Section section, Declaration declaration, String description) {
        this.section = section;
        this.declaration = declaration;
        this.description = description;
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Section section() {
        return section;
    }

    public String description() {
        return description;
    }

    public Form form() {
        return declaration.form();
    }

    public Bounds bounds() {
        return declaration.bounds();
    }

    public Dimension dimension() {
        return bounds().dimension();
    }

    public List<String> words() {
        return declaration.words();
    }

    public Optional<Value> fallback() {
        return declaration.fallback();
    }

    public boolean appliesTo(String kind) {
        return declaration.kinds().isEmpty() || declaration.kinds().contains(kind);
    }

    public boolean isRequiredFor(String kind) {
        return declaration.requiredFor().contains(kind);
    }

    /** The setting that says the same thing another way. A block has one of the two. */
    public Optional<Setting> alternative() {
        return Optional.ofNullable(
                switch (this) {
                    case SLOT -> FRAME;
                    case FRAME -> SLOT;
                    case ALPHA -> RISK;
                    case RISK -> ALPHA;
                    default -> null;
                });
    }
}
