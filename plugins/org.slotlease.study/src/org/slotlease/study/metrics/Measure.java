package org.slotlease.study.metrics;

import static org.slotlease.study.settings.Dimension.NUMBER;
import static org.slotlease.study.settings.Dimension.RATE;
import static org.slotlease.study.settings.Dimension.RATIO;
import static org.slotlease.study.settings.Dimension.TIME;

import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slotlease.engine.simulation.DropCause;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.study.settings.Dimension;

/**
 * What is measured for each group of nodes: the NAME of a metric GROUP.NAME. Each is a quotient of two totals over the
 * replications.
 */
public enum Measure {
    LOSS(
            RATIO,
            g -> g.over(g.sum(NodeOutcome::dropped), NodeOutcome::generated),
            "The share of the nodes' own packets that were dropped, anywhere on their way."),
    PLAIN_LOSS(LOSS),
    LOSS_CUT(LOSS),
    LOSS_OVERFLOW(DropCause.OVERFLOW, "were sensed into a full buffer"),
    LOSS_RELAY(DropCause.RELAY, "found a relay's buffer full"),
    LOSS_LINK(DropCause.LINK, "were lost on a link"),
    LOSS_COLLISION(DropCause.COLLISION, "collided"),
    LOSS_FAILURE(DropCause.FAILURE, "were held by a node that crashed or left"),
    LOSS_NO_ROUTE(DropCause.NO_ROUTE, "had no way to a gateway"),
    DELIVERY(
            RATIO,
            g -> g.over(g.sum(NodeOutcome::delivered), NodeOutcome::generated),
            "The share that reached a gateway or, without gateways, were broadcast."),
    PLAIN_DELIVERY(DELIVERY),
    HEARD(RATIO, GroupRun::heard, "Without gateways: the share of their neighbours' packets that the nodes received."),
    PLAIN_HEARD(HEARD),
    QUEUED(
            RATIO,
            g -> g.over(g.sum(NodeOutcome::queued), NodeOutcome::generated),
            "The share that were still in a buffer at the end, and so count as neither lost nor delivered."),
    PLAIN_QUEUED(QUEUED),
    THROUGHPUT(
            RATE,
            g -> new Quotient(g.sum(NodeOutcome::delivered), g.seconds()),
            "The group's delivered packets per second."),
    PLAIN_THROUGHPUT(THROUGHPUT),
    FAIRNESS(NUMBER, GroupRun::fairness, "Jain's index of the nodes' delivery ratios: 1 if all are equal."),
    PLAIN_FAIRNESS(FAIRNESS),

    WAIT(
            TIME,
            g -> g.over(g.sum(NodeOutcome::totalWait), NodeOutcome::sent),
            "The mean time from a packet's arrival at a node to the start of the slot that sends it."),
    PLAIN_WAIT(WAIT),
    WAIT_CUT(WAIT),
    WAIT_P50(TIME, g -> g.waitPercentile(0.5), "The median wait."),
    PLAIN_WAIT_P50(WAIT_P50),
    WAIT_P95(TIME, g -> g.waitPercentile(0.95), "The wait that 95 % of packets stay under."),
    PLAIN_WAIT_P95(WAIT_P95),
    WAIT_P99(TIME, g -> g.waitPercentile(0.99), "The wait that 99 % of packets stay under."),
    PLAIN_WAIT_P99(WAIT_P99),
    LATENCY(
            TIME,
            g -> g.over(g.sum(NodeOutcome::totalLatency), NodeOutcome::delivered),
            "The mean time from sensing to the end of the slot that delivers."),
    PLAIN_LATENCY(LATENCY),
    LATENCY_CUT(LATENCY),
    LATENCY_P99(TIME, g -> g.latencyPercentile(0.99), "The latency that 99 % of packets stay under."),
    PLAIN_LATENCY_P99(LATENCY_P99),

    ENERGY(
            Dimension.ENERGY,
            g -> g.perNode(NodeOutcome::energy),
            "The mean energy that a node's radio uses in a replication."),
    PLAIN_ENERGY(ENERGY),
    ENERGY_CUT(ENERGY),
    ENERGY_PER_PACKET(
            Dimension.ENERGY,
            g -> g.over(g.sum(NodeOutcome::energy), NodeOutcome::delivered),
            "The group's energy over its delivered packets."),
    PLAIN_ENERGY_PER_PACKET(ENERGY_PER_PACKET),
    BATTERY_LIFE(
            TIME,
            GroupRun::batteryLife,
            "How long the hungriest node's radio would run on the stated battery, gateways aside."),
    PLAIN_BATTERY_LIFE(BATTERY_LIFE),
    DUTY_CYCLE(RATIO, g -> g.perNode(NodeOutcome::dutyCycle), "The mean share of the time that a node's radio is on."),
    PLAIN_DUTY_CYCLE(DUTY_CYCLE),
    TRIES(
            NUMBER,
            g -> new Quotient(
                    g.network().routes().exist() ? g.sum(NodeOutcome::tries) : Double.NaN, g.sum(NodeOutcome::sent)),
            "With gateways: transmissions for each packet that crossed a hop."),
    PLAIN_TRIES(TRIES),
    SLEEP(RATIO, g -> g.perNode(NodeOutcome::sleep), "The mean share of the run that a node sleeps."),
    SLEEP_MAX(
            RATIO,
            g -> new Quotient(g.max(NodeOutcome::sleep), 1),
            "The share that the sleepiest node of a replication sleeps."),

    UTILISATION(
            NUMBER,
            GroupRun::utilisation,
            "Slots that carried the nodes' packets over the slots that they own. Borrowing can take it above 1."),
    PLAIN_UTILISATION(UTILISATION),
    BORROWING(
            RATIO,
            g -> g.perNode(node -> Math.min(1, node.leases())),
            "The share of the nodes that held a lease at some time."),
    LEASES(NUMBER, g -> new Quotient(g.sum(NodeOutcome::leases), 1), "Leases won, in a replication."),
    CONTROL_MESSAGES(
            NUMBER,
            g -> new Quotient(g.sum(NodeOutcome::controlMessages), 1),
            "Control messages sent, in a replication."),
    CONTROL_BYTES(NUMBER, g -> new Quotient(g.sum(NodeOutcome::controlBytes), 1), "Their bytes."),
    CONTROL_OVERHEAD(
            NUMBER,
            g -> g.over(g.sum(NodeOutcome::controlBytes), NodeOutcome::delivered),
            "Control bytes for each delivered packet."),

    REPAIRS(
            NUMBER,
            g -> new Quotient(g.network().changes() ? g.sum(NodeOutcome::repairs) : Double.NaN, 1),
            "Where nodes move or join: how often one had no colour, or shared one within two hops, in a replication."),
    REPAIR_TIME(
            TIME, g -> g.over(g.sum(NodeOutcome::repairTime), NodeOutcome::repairs), "The mean time that this lasted.");

    private final Dimension dimension;
    private final Function<GroupRun, Quotient> formula;
    private final String description;
    private final Measure base;

    Measure(Dimension dimension, Function<GroupRun, Quotient> formula, String description) {
        this.dimension = dimension;
        this.formula = formula;
        this.description = description;
        base = this;
    }

    Measure(DropCause cause, String what) {
        this(
                RATIO,
                g -> g.over(g.sum(node -> node.dropped(cause)), NodeOutcome::generated),
                "The share that " + what + ".");
    }

    /** The twin's value of another measure, or the cut in it, as the name says. */
    Measure(Measure base) {
        this.base = base;
        formula = base.formula;
        dimension = isCut() ? RATIO : base.dimension;
        description = isCut()
                ? "1 - `" + base.keyword() + "` / `plain_" + base.keyword()
                        + "`. Negative where plain TDMA does better."
                : "`" + base.keyword() + "` of the same nodes under plain TDMA.";
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Dimension dimension() {
        return dimension;
    }

    public String description() {
        return description;
    }

    /** A cut compares a design with its twin, so plain TDMA alone has none. */
    public boolean isCut() {
        return name().endsWith("_CUT");
    }

    public boolean isOfTwin() {
        return base != this && !isCut();
    }

    /** What a twin or a cut is of, and for any other measure itself. */
    Measure base() {
        return base;
    }

    Measure twin() {
        return valueOf("PLAIN_" + name());
    }

    Numerator scale() {
        return switch (base) {
            case FAIRNESS -> Numerator.SHARE;
            case THROUGHPUT, UTILISATION, LEASES, CONTROL_MESSAGES, REPAIRS -> Numerator.COUNT;
            default -> base.dimension == RATIO ? Numerator.SHARE : Numerator.AMOUNT;
        };
    }

    /** Whether it would change if the packets that are still queued were followed to their end. */
    boolean overlooksQueues() {
        return Stream.of(LOSS, DELIVERY, FAIRNESS, WAIT, LATENCY)
                .anyMatch(family -> base.name().startsWith(family.name()));
    }

    Quotient of(GroupRun group) {
        return formula.apply(group);
    }
}
