package org.slotlease.study.check;

import java.util.Locale;

/** The stable code of each diagnostic. */
public enum Code {
    SYNTAX("The text cannot be parsed. Only the first such place is reported."),
    IMPORT("An imported file is missing, unreadable or has errors."),
    DATA_FILE("A topology or arrival file is missing or cannot be understood."),
    CYCLE("Files import each other, or scenarios extend each other or compare with each other."),
    UNKNOWN_NAME("No class, scenario, node, block, setting, word or metric has this name."),
    BAD_NAME("The name is reserved or too long."),
    DUPLICATE("A name, block, setting, link or swept value is given twice."),
    MISSING("Something that has no default is left out."),
    MISPLACED("The setting belongs to another block or kind, or excludes another."),
    BAD_VALUE("The value has the wrong form."),
    UNIT("The unit is missing or does not fit."),
    OUT_OF_RANGE("The number is outside the setting's bounds."),
    LIMIT("The scenario is larger than a stated limit."),
    NO_NODES("The topology has no nodes."),
    UNCONNECTED("A field that must be connected is not, in draw after draw."),
    SLOT_CLASH("Two nodes within two hops are pinned to one slot."),
    NEVER_JUDGED("The conditions of an `expect` line or a chart match no sweep point."),
    NO_SCENARIO("Warning: the file is empty."),
    ISOLATED("Warning: a node, or a whole field, has no neighbours."),
    NO_ROUTE("Warning: a node cannot reach any gateway."),
    FRAME_GROWS("Warning: the colouring needs more slots than `slots` says."),
    OVERFLOW("Warning: a class would lose over 5 % of its packets under plain TDMA, at the source or at relays."),
    PARENT_OVERFLOW("Warning: a lease lets children gather more packets than their parent can hold."),
    UNUSED_LOSSES("Warning: the topology states its links' losses, but `links` is not `trace`."),
    LENDER_LOSS("Warning: lending would cost a class more than 1 % of its packets."),
    ASSUMES_POISSON("Warning: the lease formula assumes steady Poisson traffic, which a lender does not have."),
    BUDGET("Warning: under `adaptive`, a class cannot keep `loss` or `wait`, or keeps them only by not lending."),
    IGNORED("Warning: a setting has no effect in this scenario."),
    INTERFERENCE("Warning: senders in one slot drown each other's frames, so the schedule needs a `clearance`."),
    TOO_FEW_CELLS("Warning: a node's fixed cells cannot carry its mean load."),
    UNLIKE_TSCH("Warning: Orchestra or MSF runs without `retries` or `packets`, which TSCH always has."),
    COLD_START("Warning: MSF is counted from the start, when it has no cells yet."),
    DATA_DOUBT("Warning: a data file leaves doubt, or holds something that is not read."),
    UNUSED_PACKETS("Warning: a traffic log has packets after the run's end, or for nodes that do not read it."),
    AMBIGUOUS("Warning: the text is valid, but may well be meant otherwise."),
    NO_LEASES("Warning: no lease can start under these settings.");

    private final String description;

    Code(String description) {
        this.description = description;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String description() {
        return description;
    }

    public boolean isError() {
        return !description.startsWith("Warning");
    }
}
