package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.slotlease.engine.simulation.Scenarios.borrower;
import static org.slotlease.engine.simulation.Scenarios.bystander;
import static org.slotlease.engine.simulation.Scenarios.explicit;
import static org.slotlease.engine.simulation.Scenarios.lender;
import static org.slotlease.engine.simulation.Scenarios.locked;
import static org.slotlease.engine.simulation.Scenarios.network;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.LeaseMessage;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** Small networks whose runs can be worked out on paper. A saturated node has a packet for every slot. */
class HandshakeTest {
    private static final double SATURATED = 50_000;
    private static final Topology PATH_OF_FIVE = explicit(new int[] {0, 1, 2, 3, 0}, 0, 1, 1, 2, 2, 3, 3, 4);

    /** Path lender - borrower - witness, in slots 0, 1, 2 of 3. The lease covers slots 1 to 14. */
    private static Recording oneLease() {
        List<TrafficClass> classes = List.of(lender(0), borrower(SATURATED), bystander(0, 1));
        Network network = network(classes, explicit(new int[] {0, 1, 2}, 0, 1, 1, 2), 0, 0.021, 0);
        return Recording.of(network, locked(new Policy.Fixed(0.014)));
    }

    @Test
    void theFourMessagesTravelInTheirSendersSlots() {
        List<String> said = oneLease().transmissions().stream()
                .flatMap(visit -> visit.messages().stream()
                        .map(message -> visit.slot() + " " + message.getClass().getSimpleName()))
                .toList();
        assertThat(said)
                .containsExactly(
                        "0 LendColor",
                        "1 InterestInColor",
                        "4 FirstConfirm",
                        "5 FirstConfirm",
                        "7 LastConfirm",
                        "8 LastConfirm");
    }

    @Test
    void theBorrowerStartsAfterTwoFramesAndStopsAtTheEnd() {
        assertThat(borrowedSlots(oneLease(), 1)).containsExactly(6L, 9L, 12L);
    }

    /**
     * Of 21 slots the lender sends 29 bytes in 0, sleeps in 1 to 14 and hears the borrower in 16 and 19. A byte takes
     * 0.0032 slots, and the borrower's five packets fill a whole one.
     */
    @Test
    void energyAndBytesAddUp() {
        List<NodeOutcome> nodes = oneLease().outcome().nodes();
        assertThat(nodes.get(0).energy())
                .isCloseTo((0.0928 * 1000 + 2 * 100 + (7 - 2.0928) * 10 + 14) * 0.001, within(1e-12));
        assertThat(nodes.get(0).sleep()).isEqualTo(14.0 / 21);
        // The witness sends 59 bytes, and hears the borrower's seven own slots and three borrowed ones.
        assertThat(nodes.get(2).energy())
                .isCloseTo((0.1888 * 1000 + 10 * 100 + (21 - 10.1888) * 10) * 0.001, within(1e-12));
        assertThat(nodes.stream().map(NodeOutcome::controlBytes)).containsExactly(12L, 19L + 12 + 13, 12L + 13);
    }

    @Test
    void onThePathOfFiveOnlyThePrintedHandshakeCollides() {
        List<TrafficClass> classes = List.of(lender(0.5), borrower(75), borrower(75), borrower(75), lender(0.5));
        Network network = network(classes, PATH_OF_FIVE, 24, 60, 0);
        Policy policy = new Policy.Paper(1);

        Outcome printed = Scenarios.run(network, new Lending(policy, Lending.HandshakeKind.PRINTED));
        Outcome ours = Scenarios.run(network, locked(policy));

        assertThat(printed.collisions()).isPositive();
        assertThat(printed.nodes().get(1).dropped(DropCause.COLLISION)).isPositive();
        assertThat(ours.collisions()).isZero();
        assertThat(ours.nodes().get(1).borrowedSlots()).isPositive();
        assertThat(ours.nodes().get(3).borrowedSlots()).isPositive();
    }

    @Test
    void theHigherRateWinsAndThenTheLowerId() {
        assertThat(leasesInTriangle(100, 200)).containsExactly(0L, 0L, 1L);
        assertThat(leasesInTriangle(200, 100)).containsExactly(0L, 1L, 0L);
        assertThat(leasesInTriangle(100, 100)).containsExactly(0L, 1L, 0L);
    }

    private static List<Long> leasesInTriangle(double first, double second) {
        List<TrafficClass> classes = List.of(lender(0), borrower(first), borrower(second));
        return leases(network(classes, explicit(new int[] {0, 2, 1}, 0, 1, 0, 2, 1, 2), 0, 1, 0));
    }

    @Test
    void neighboursJoinedOnlyByTheLenderBothBorrow() {
        List<TrafficClass> classes = List.of(lender(0), borrower(100), borrower(200));
        assertThat(leases(network(classes, explicit(new int[] {0, 1, 2}, 0, 1, 0, 2), 0, 1, 0)))
                .containsExactly(0L, 1L, 1L);
    }

    @Test
    void aNeighbourTwoHopsFromAnotherOwnerIsNotEligible() {
        List<TrafficClass> classes = List.of(lender(0), borrower(100), bystander(0, 1), bystander(0, 1));
        assertThat(leases(network(classes, explicit(new int[] {0, 1, 2, 0}, 0, 1, 1, 2, 2, 3), 0, 1, 0)))
                .containsOnly(0L);
    }

    /** 1 loses to 2 at witness 4, and 2 loses to 3 at witness 5. When 2 releases, 1 is free to borrow beside 3. */
    @Test
    void aLosersReleaseFreesTheNodeThatItBeat() {
        List<TrafficClass> classes =
                List.of(lender(0), borrower(100), borrower(200), borrower(300), bystander(0, 1), bystander(0, 1));
        Topology topology = explicit(new int[] {0, 1, 2, 3, 4, 5}, 0, 1, 0, 2, 0, 3, 1, 4, 2, 4, 2, 5, 3, 5);
        assertThat(leases(network(classes, topology, 0, 1, 0))).containsExactly(0L, 1L, 0L, 1L, 0L, 0L);
    }

    /** The middle of the path sleeps for ln(2)/2 s, so x and y share colour 0 until it wakes. */
    @Test
    void aSleepersSilenceIsConsentOnlyUntilItWakes() {
        List<TrafficClass> classes = List.of(lender(0), borrower(SATURATED), lender(2), borrower(SATURATED), lender(0));
        Recording run = Recording.of(network(classes, PATH_OF_FIVE, 0, 5, 0), locked(new Policy.Paper(1)));
        boolean[] middleAsleep = run.asleep()[2];
        List<Long> ofX =
                borrowedSlots(run, 1).stream().filter(slot -> slot % 4 == 0).toList();
        List<Long> ofY =
                borrowedSlots(run, 3).stream().filter(slot -> slot % 4 == 0).toList();

        assertThat(ofY).filteredOn(ofX::contains).isNotEmpty().allMatch(slot -> middleAsleep[slot.intValue()]);
        assertThat(ofX).anyMatch(slot -> !middleAsleep[slot.intValue()]);
        assertThat(run.transmissions()).noneMatch(visit -> visit.messages().contains(new LeaseMessage.Release(0)));
    }

    @Test
    void theMediumFindsABadSchedule() {
        List<TrafficClass> classes = List.of(bystander(SATURATED, 1), bystander(0, 1), bystander(SATURATED, 1));
        Network network = network(classes, explicit(new int[] {1, 0, 1}, 0, 1, 1, 2), 0, 0.02, 0);
        Outcome outcome = Scenarios.run(network, Lending.NONE);
        assertThat(outcome.collisions()).isEqualTo(10);
        assertThat(outcome.total(node -> node.dropped(DropCause.COLLISION))).isEqualTo(20);
        assertThat(outcome.total(NodeOutcome::sent)).isZero();
    }

    private static List<Long> leases(Network network) {
        return Scenarios.run(network, locked(new Policy.Fixed(10))).nodes().stream()
                .map(NodeOutcome::leases)
                .toList();
    }

    private static List<Long> borrowedSlots(Recording run, int node) {
        Network network = run.network();
        return run.transmissions().stream()
                .filter(visit ->
                        visit.node() == node && visit.slot() % network.frame().slots() != network.colour(node))
                .map(Recording.Visit::slot)
                .toList();
    }
}
