package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Topology;

class SetUpProgressTest {
    @Test
    void aLargeNetworkReportsWhileItIsColouredAndWhileItsNodesAreBuilt() {
        Topology tree = new Topology.Tree(2, List.of(new Topology.Group(0, 20_000)));
        Network drawn = Scenarios.network(List.of(Scenarios.bystander(0, 1)), tree, 1, 1, 0);
        List<Double> colouring = new ArrayList<>();
        List<Double> building = new ArrayList<>();

        Simulation.run(new Network(drawn.setup(), 0, colouring::add), Lending.NONE, building::add);

        for (List<Double> shares : List.of(colouring, building)) {
            assertThat(shares)
                    .hasSizeGreaterThan(2)
                    .isSorted()
                    .doesNotHaveDuplicates()
                    .allMatch(share -> share > 0 && share <= 1);
        }
    }
}
