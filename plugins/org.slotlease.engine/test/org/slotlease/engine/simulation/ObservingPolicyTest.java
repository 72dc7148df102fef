package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.slotlease.engine.simulation.Scenarios.at;
import static org.slotlease.engine.simulation.Scenarios.borrower;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.locked;
import static org.slotlease.engine.simulation.Scenarios.network;
import static org.slotlease.engine.simulation.Scenarios.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.TrafficClass;

class ObservingPolicyTest {
    /** Its slots are 10 ms apart and carry one packet. It neither lends nor has anything to borrow. */
    @Test
    void aPolicySeesEachFrameThatBringsPackets() {
        TrafficClass source = with(borrower(1), at(0.105, 0.205, 0.303, 0.304, 0.305), Faults.NONE);
        Network network = with(network(List.of(source), explicit(new int[] {0}), 10, 1, 0), LinkLoss.NONE, 1);
        assertThatThrownBy(() -> Scenarios.run(network, locked(new Policy.Custom(WatchingPolicy.NAME, 5))))
                .isInstanceOf(ScenarioException.class)
                .hasMessageContainingAll("\"watching\" failed", "3 looks at 5 packets, the last at 305 ms, 2 waiting");
    }
}
