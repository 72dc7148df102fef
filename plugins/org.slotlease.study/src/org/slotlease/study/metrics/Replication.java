package org.slotlease.study.metrics;

import java.util.Optional;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.Outcome;

/** One replication: a network, its plain-TDMA run and, if the scenario lends, its leasing run. */
public record Replication(Network network, Outcome plain, Optional<Outcome> leasing) {
    /** The run that the scenario describes. */
    public Outcome main() {
        return leasing.orElse(plain);
    }
}
