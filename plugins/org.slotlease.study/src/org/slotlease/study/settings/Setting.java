package org.slotlease.study.settings;

import static org.slotlease.study.settings.Dimension.CHARGE;
import static org.slotlease.study.settings.Dimension.COUNT;
import static org.slotlease.study.settings.Dimension.LENGTH;
import static org.slotlease.study.settings.Dimension.NUMBER;
import static org.slotlease.study.settings.Dimension.POWER;
import static org.slotlease.study.settings.Dimension.RATE;
import static org.slotlease.study.settings.Dimension.RATIO;
import static org.slotlease.study.settings.Dimension.TIME;
import static org.slotlease.study.settings.Section.CLASS;
import static org.slotlease.study.settings.Section.LENDING;
import static org.slotlease.study.settings.Section.LINKS;
import static org.slotlease.study.settings.Section.RADIO;
import static org.slotlease.study.settings.Section.RUN;
import static org.slotlease.study.settings.Section.SCHEDULE;
import static org.slotlease.study.settings.Section.TOPOLOGY;
import static org.slotlease.study.settings.SettingDeclaration.amount;
import static org.slotlease.study.settings.SettingDeclaration.flag;
import static org.slotlease.study.settings.SettingDeclaration.of;
import static org.slotlease.study.settings.SettingDeclaration.time;
import static org.slotlease.study.settings.SettingDeclaration.word;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Schedule;

/** Every setting of the language. Sweep points are numbered in this order, so existing entries keep theirs. */
public enum Setting {
    TRAFFIC(
            CLASS,
            of(Form.TRAFFIC, RATE, 0, 1e9).withWords("poisson", "periodic", "bursts", "file"),
            "When a node senses packets. For `bursts` the rate holds during a burst, and "
                    + "`periodic` also takes a period. Without it, the class only relays."),
    JITTER(CLASS, time(Form.AMOUNT, 0), "Delays each `periodic` packet by a random time up to this."),
    ON(CLASS, time(Form.AMOUNT, 1e-6), "The mean length of a burst."),
    OFF(CLASS, time(Form.AMOUNT, 1e-6), "The mean pause between bursts."),
    AFTER(
            CLASS,
            of(Form.CHANGES, RATE, 0, 1e9),
            "From this time on the traffic has another rate. It may be given several times."),
    BUFFER(
            CLASS,
            of(Form.SPAN, COUNT, 1, 1e6).orElse(5),
            "The sensed packets that a node can hold. It drops any that arrive beyond them."),
    FORWARD(
            CLASS,
            of(Form.SPAN, COUNT, 1, 1e6),
            "The packets that it can hold for others. Without it, as many as `buffer`."),
    LENDS(CLASS, flag(), "The node lends its slot, and sleeps meanwhile as far as it can."),
    BORROWS(CLASS, flag(), "The node asks for the slots of others."),
    LISTENS(
            CLASS,
            flag(),
            "Under `adaptive` the node may lend its slot, but goes on listening: to its neighbours' packets, or "
                    + "with gateways to all their turns."),
    GATEWAY(
            CLASS,
            flag(),
            "The node collects packets. With a gateway in the network, all others forward to the nearest."),
    CRASHES(CLASS, amount(RATE, 0, 1000), "How often a running node crashes, at random."),
    CRASH(CLASS, time(Form.SPAN, 0), "The time of a single crash."),
    DOWNTIME(CLASS, time(Form.SPAN, 1e-9), "How long a crash lasts, drawn anew for each."),
    LEAVES(CLASS, time(Form.SPAN, 0), "When the node leaves for good. Under leasing it lends its slot without end."),
    JOINS(CLASS, time(Form.SPAN, 0), "When the node is switched on. It then finds its neighbours and a colour."),
    SPEED(
            CLASS,
            of(Form.SPAN, Dimension.SPEED, 1e-3, 1000),
            "The node goes from one random place in the field to the next, at a speed drawn for each leg."),
    PAUSE(CLASS, time(Form.SPAN, 0), "With `speed`: how long it rests at each place. Without it, not at all."),
    MOVES(CLASS, of(Form.TRACKS), "A file of recorded movement. Each node follows the track with its name."),

    AREA(
            TOPOLOGY,
            of(Form.SIZE, LENGTH, 1e-3, 1e8).in("random", "clusters").required(),
            "The field's width and height."),
    CLUSTERS(
            TOPOLOGY,
            amount(COUNT, 1, 1e6).in("clusters").required(),
            "How many clusters there are. The nodes join them in turn."),
    RADIUS(
            TOPOLOGY,
            amount(LENGTH, 1e-3, 1e8).in("clusters").required(),
            "A node lies at most this far from its cluster's centre."),
    CENTRED(
            TOPOLOGY,
            flag().in("random", "clusters"),
            "The first node stands in the middle of the field, as a gateway would."),
    CONNECTED(
            TOPOLOGY,
            flag().in("random", "clusters"),
            "Draws the field again, up to 1,000 times, until every node can reach every other."),
    SPACING(
            TOPOLOGY,
            amount(LENGTH, 1e-3, 1e6).in("grid", "line").required(),
            "The distance from one node to the next."),
    COLUMNS(TOPOLOGY, amount(COUNT, 1, 1e6).in("grid"), "The nodes in a row. Without it the grid is square."),
    PLACEMENT(
            TOPOLOGY,
            word("shuffled", "listed").in("grid"),
            "Whether the classes are mixed anew for each replication, or fill the rows as listed."),
    FANOUT(TOPOLOGY, amount(COUNT, 1, 1e6).in("tree").orElse(2), "The children of each node."),
    RANGE(
            TOPOLOGY,
            amount(LENGTH, 1e-3, 1e8)
                    .in("random", "clusters", "grid", "line", "explicit", "file")
                    .requiredIn("random", "clusters"),
            "Nodes at most this far apart hear each other. In a grid or line the default is the spacing."),
    NODES(
            TOPOLOGY,
            of(Form.POPULATION, COUNT, 0, 1e6)
                    .in("random", "clusters", "grid", "line", "star", "tree")
                    .required(),
            "How many nodes of each class there are. They are numbered from 0 in this order."),
    DEFAULT(TOPOLOGY, of(Form.CLASS_NAME).in("file"), "The class of the nodes for which the file names none."),
    NODE(
            TOPOLOGY,
            of(Form.NODES).in("explicit", "file").required(),
            "A node and its class. `slot` pins its colour, or several with commas, and `at` places it. With a "
                    + "file, it changes the node of that name."),
    LINK(
            TOPOLOGY,
            of(Form.LINKS).in("explicit", "file").orElse(new Value.Links(List.of())),
            "Each node of the chain hears the next."),

    SLOT(SCHEDULE, amount(TIME, 1e-9, 86_400).orElse(1e-3), "The length of a slot."),
    FRAME(SCHEDULE, amount(TIME, 1e-9, 86_400), "The length of a frame, shared evenly by its slots."),
    SLOTS(
            SCHEDULE,
            amount(COUNT, 1, 65_535).orElse(1),
            "Pads the frame to this many slots. A colouring that needs more gets more."),
    PACKETS(
            SCHEDULE,
            amount(COUNT, 1, 2e6),
            "The most packets that one slot carries. Without it, all that the node holds."),
    CHANNELS(
            SCHEDULE,
            amount(COUNT, 1, Schedule.MOST_CHANNELS),
            "The radios hop over this many channels, and `links trace` follows channel, direction and time. "
                    + "Without it, 16 for `orchestra` and `msf`, and else 1."),
    CLEARANCE(
            SCHEDULE,
            amount(LENGTH, 0, 1e8).in("colouring"),
            "Nobody else sends in a node's slot, own or borrowed, within this distance of it or its neighbours."),
    STRETCH(
            SCHEDULE,
            amount(COUNT, 1, 64).in("weighted").orElse(8),
            "The frame is this many times the colouring's. A longer one fits the loads better, and quiet nodes "
                    + "wait longer."),
    PERIOD(
            SCHEDULE,
            amount(COUNT, 1, 1000).in("orchestra").orElse(17),
            "The slots of the unicast slotframe, in which a node sends once."),
    CELLS(
            SCHEDULE,
            word("link", "sender", "receiver").in("orchestra"),
            "Whose addresses place a cell: both ends' of the link, the sender's or the receiver's."),
    ROOT(
            SCHEDULE,
            amount(COUNT, 0, 1000).in("orchestra").orElse(7),
            "A gateway listens all the time, and its children send once in so many slots. 0 turns that off."),
    SLOTFRAME(SCHEDULE, amount(COUNT, 3, 1000).in("msf").orElse(101), "The slots in which cells are negotiated."),
    WINDOW(
            SCHEDULE,
            amount(COUNT, 1, 10_000).in("msf").orElse(100),
            "How many of its cells a node watches before it asks for one more or one fewer."),

    ALPHA(
            LENDING,
            amount(NUMBER, 1e-6, 1e6).in("paper", "bounded").orElse(1),
            "Under `paper` a larger alpha lengthens the lease. Under `bounded` it lowers the risk."),
    RISK(
            LENDING,
            amount(RATIO, 1e-15, 0.999).in("bounded"),
            "The accepted chance that the lender's buffer overflows during one lease."),
    LEASE(LENDING, time(Form.AMOUNT, 1e-9).in("fixed").required(), "The length of every lease."),
    HANDSHAKE(
            LENDING,
            word("locked", "printed").in("paper", "bounded", "fixed"),
            "`locked` never collides. `printed` is the paper's algorithm without locks, and does."),
    LOSS(
            LENDING,
            amount(RATIO, 1e-12, 0.9).in("adaptive", "learned").orElse(0.001),
            "The share of its packets that a lender may expect to lose."),
    WAIT(
            LENDING,
            time(Form.AMOUNT, 1e-9).in("adaptive", "learned").orElse(2),
            "The longest that 99 % of a lender's packets wait, at each hop."),
    FROM(
            LENDING,
            word("any", "lent", "unowned").in("adaptive", "learned"),
            "Limits borrowing to colours owned within two hops, or to the others, to see what each brings."),
    POLICY(LENDING, of(Form.NAME).in("custom").required(), "The name of your `LeasePolicy`."),
    PARAMETER(LENDING, amount(NUMBER, -1e15, 1e15).in("custom").orElse(1), "A number for the policy to read."),

    LINK_LOSS(
            LINKS,
            amount(RATIO, 0, 1).in("constant", "distance", "pathloss").orElse(0),
            "The chance that a packet, or a slot's control messages, do not cross a link."),

    RETRIES(
            LINKS,
            amount(COUNT, 0, 255),
            "With gateways: packets are acknowledged, and sent again up to this many times. A full parent "
                    + "refuses a packet, which then waits."),
    FULL(
            LINKS,
            word("native", "refuses", "drops"),
            "With `retries`: what a full parent does with a packet. Natively it drops under `orchestra` and "
                    + "`msf`, as their stacks do, and else refuses."),
    INTERFERENCE(
            LINKS,
            amount(LENGTH, 0, 1e8).in("constant", "distance"),
            "A sender disturbs listeners up to this far away. Without it, as far as the range."),
    EXPONENT(
            LINKS,
            amount(NUMBER, 1, 10).in("pathloss").orElse(3),
            "A signal falls with this power of the distance: 2 in free space, and 3 to 4 indoors."),
    SHADOWING(
            LINKS,
            amount(Dimension.LEVEL, 0, 20).in("pathloss").orElse(0),
            "The standard deviation of each pair's own gain or loss, which is fixed for a replication."),
    SNR(
            LINKS,
            amount(Dimension.LEVEL, 0, 100).in("pathloss").orElse(10),
            "How far the weakest signal that makes a link lies above the noise."),
    CAPTURE(
            LINKS,
            amount(Dimension.LEVEL, 0, 100).in("pathloss").orElse(3),
            "How far a frame's signal must lie above noise and interference together."),
    TRANSMIT(RADIO, amount(POWER, 0, 1000), "The power while it sends. Without it, the named radio's."),
    RECEIVE(RADIO, amount(POWER, 0, 1000), "The power while it listens or receives. Without it, the named radio's."),
    IDLE(
            RADIO,
            amount(POWER, 0, 1000),
            "The power while the node is awake and its radio is off. Without it, the same as `sleep`."),
    SLEEP(RADIO, amount(POWER, 0, 1000), "The power while it is switched off. Without it, the named radio's."),
    PAYLOAD(RADIO, amount(Dimension.SIZE, 0, 1e6).orElse(Radio.PAYLOAD), "The size of a packet, without headers."),
    BITRATE(
            RADIO,
            amount(Dimension.BIT_RATE, 1, 1e12),
            "Without it 250 kbps, and faster in proportion in slots under 10 ms."),
    GUARD(
            RADIO,
            time(Form.AMOUNT, 0),
            "How long it listens in a slot in which nothing comes. Without it 2.2 ms, and less in proportion in "
                    + "slots under 10 ms."),
    BATTERY(RADIO, amount(CHARGE, 1e-6, 1e6), "The capacity from which `battery_life` is worked out."),
    VOLTAGE(RADIO, amount(Dimension.VOLTAGE, 0.1, 1000).orElse(3), "The battery's voltage."),

    DURATION(RUN, time(Form.AMOUNT, 1e-9).orElse(60), "The simulated time of one replication."),
    WARMUP(
            RUN,
            time(Form.AMOUNT, 0).orElse(0),
            "A start, within `duration`, whose packets and energy are not counted."),
    REPLICATIONS(
            RUN,
            amount(COUNT, 1, 1e6).orElse(1),
            "Independent runs at each sweep point. An interval needs at least two."),
    SEED(RUN, amount(COUNT, 0, 9e15).orElse(1), "Picks the topologies and the traffic."),
    PRECISION(
            RUN,
            amount(RATIO, 1e-6, 1),
            "Adds replications until each arm of the interval of `metric` is at most this share of its mean."),
    METRIC(RUN, of(Form.NAME).orElse(new Value.Word("network.loss")), "The metric that `precision` is for."),
    CAP(RUN, amount(COUNT, 2, 1e6).orElse(100), "The most replications that `precision` may ask for.");

    private final Section section;
    private final SettingDeclaration declaration;
    private final String description;

    Setting(Section section, SettingDeclaration declaration, String description) {
        this.section = section;
        this.declaration = declaration;
        this.description = description;
    }

    public String keyword() {
        return this == LINK_LOSS ? LOSS.keyword() : name().toLowerCase(Locale.ROOT);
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
                    case SPEED -> MOVES;
                    case MOVES -> SPEED;
                    case CRASH -> CRASHES;
                    case CRASHES -> CRASH;
                    default -> null;
                });
    }
}
