package org.slotlease.study.metrics;

import java.util.Locale;
import org.slotlease.study.settings.Dimension;

/** What is measured for each group of nodes: the NAME of a metric GROUP.NAME. */
public enum Measure {
    LOSS(Dimension.RATIO, "Dropped packets over generated packets."),
    PLAIN_LOSS(Dimension.RATIO, "`loss` of the same nodes under plain TDMA."),
    LOSS_CUT(Dimension.RATIO, "1 - `loss` / `plain_loss`. Negative where leasing loses more."),
    WAIT(Dimension.TIME, "The mean time from a sent packet's arrival to the start of its slot."),
    PLAIN_WAIT(Dimension.TIME, "`wait` of the same nodes under plain TDMA."),
    WAIT_CUT(Dimension.RATIO, "1 - `wait` / `plain_wait`."),
    ENERGY(Dimension.ENERGY, "The mean energy that a node's radio uses in a replication."),
    PLAIN_ENERGY(Dimension.ENERGY, "`energy` of the same nodes under plain TDMA."),
    ENERGY_CUT(Dimension.RATIO, "1 - `energy` / `plain_energy`."),
    SLEEP(Dimension.RATIO, "The mean share of the run that a node sleeps."),
    SLEEP_MAX(Dimension.RATIO, "The share that the sleepiest node of a replication sleeps."),
    BORROWING(Dimension.RATIO, "The share of the nodes that held a lease at some time."),
    LEASES(Dimension.NUMBER, "Leases won, in a replication."),
    CONTROL_MESSAGES(Dimension.NUMBER, "Control messages sent, in a replication."),
    CONTROL_BYTES(Dimension.NUMBER, "Their bytes.");

    private final Dimension dimension;
    private final String description;

    Measure(Dimension dimension, String description) {
        this.dimension = dimension;
        this.description = description;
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

    /** A cut compares leasing with its twin, so plain TDMA alone has none. */
    public boolean isCut() {
        return name().endsWith("_CUT");
    }
}
