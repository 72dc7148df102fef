package org.slotlease.engine.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Observer;

class SearchTest {
    private static final Set<Safeguard> ALL = Set.of(Safeguard.values());
    private static final Lending LOCKED = new Lending(new Policy.Fixed(1), Lending.HandshakeKind.LOCKED);
    private static final Lending PRINTED = new Lending(new Policy.Fixed(1), Lending.HandshakeKind.PRINTED);
    private static final Lending ADAPTIVE =
            new Lending(new Policy.Adaptive(0.01, 1, Policy.Source.ANY), Lending.HandshakeKind.LOCKED);

    private static Stream<Collision> collisions(int nodes, Lending lending, SearchBounds bounds) {
        return SmallNetworks.of(nodes, lending).stream().flatMap(network -> new Search(network, bounds).run().stream());
    }

    /** Sequence A001349 of the OEIS. */
    @Test
    void thereAreAsManyConnectedGraphsAsTheoryCounts() {
        assertThat(IntStream.rangeClosed(1, 6)
                        .map(nodes -> SmallNetworks.connectedGraphs(nodes).size()))
                .containsExactly(1, 1, 2, 6, 21, 112);
    }

    /** Only the two ends of the path of four are three hops apart, and they may share a colour or not. */
    @Test
    void farNodesShareColoursInEveryWay() {
        assertThat(SmallNetworks.of(4, LOCKED)).hasSize(7);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4})
    void ourHandshakesNeverCollide(int nodes) {
        assertThat(collisions(nodes, LOCKED, new SearchBounds(7, 2, 1, 0, ALL))).isEmpty();
        assertThat(collisions(nodes, LOCKED, new SearchBounds(10, 1, 1, 1, ALL)))
                .isEmpty();
    }

    /** Two claims let rivals race, two losses outlast a lease, and a crash forgets what was given up. */
    @ParameterizedTest
    @CsvSource({"3, 6, 2, 0, 0", "3, 6, 1, 1, 0", "2, 10, 2, 2, 0", "3, 6, 1, 0, 1", "4, 4, 1, 0, 0"})
    void adaptiveLeasingNeverCollides(int nodes, int frames, int offers, int losses, int crashes) {
        assertThat(collisions(nodes, ADAPTIVE, new SearchBounds(frames, offers, losses, crashes, ALL)))
                .isEmpty();
    }

    @Test
    void thePrintedHandshakeCollides() {
        assertThat(collisions(5, PRINTED, new SearchBounds(5, 2, 0, 0, ALL)).findFirst())
                .hasValueSatisfying(collision -> assertThat(collision.choices())
                        .extracting(Choice::kind)
                        .containsExactly(Choice.Kind.OFFER, Choice.Kind.OFFER));
    }

    @ParameterizedTest
    @EnumSource(Safeguard.class)
    void eachSafeguardIsNeeded(Safeguard removed) {
        Set<Safeguard> others = EnumSet.complementOf(EnumSet.of(removed));
        assertThat(collisions(5, LOCKED, new SearchBounds(6, 2, 0, 0, others)).findFirst())
                .isPresent();
    }

    @Test
    void adaptiveLeasingNeedsItsCheck() {
        assertThat(collisions(4, ADAPTIVE, new SearchBounds(4, 1, 0, 0, Set.of(Safeguard.SLEEPERS)))
                        .findFirst())
                .isPresent();
    }

    /** The borrower must miss every notice of the recall until the owner, unheard, falls back to its slot. */
    @Test
    void adaptiveLeasingNeedsItsLeasesToLapse() {
        List<TrafficClass> classes = List.of(
                new TrafficClass("Lender", Range.of(1), Range.of(1), true, false),
                new TrafficClass("Borrower", Range.of(1), Range.of(1), false, true));
        Topology line = new Topology.Grid(2, 1, 1, false, List.of(new Topology.Group(0, 1), new Topology.Group(1, 1)));
        Network pair = new Network(
                new Setup(
                        classes,
                        line,
                        new Schedule(Schedule.Stated.SLOT, 1, 1, 1),
                        ADAPTIVE,
                        LinkLoss.NONE,
                        new Radio(0, 0, 0, 0, 0),
                        100,
                        0),
                0);
        assertThat(new Search(pair, new SearchBounds(12, 2, 5, 0, ALL)).run()).isEmpty();
        Search search = new Search(pair, new SearchBounds(12, 2, 5, 0, Set.of(Safeguard.LOCKS)));
        Collision found = search.run().orElseThrow();
        assertThat(found.choices())
                .extracting(Choice::kind)
                .containsSubsequence(Choice.Kind.FIRST_LEND, Choice.Kind.CHANGE, Choice.Kind.LOSS);
        assertThat(lastSenders(search, found)).containsExactly(0, 1);
    }

    private static List<Integer> lastSenders(Search search, Collision found) {
        List<Integer> last = new ArrayList<>();
        search.replay(found, new Observer() {
            @Override
            public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
                if (now == found.slot()) {
                    last.add(node);
                }
            }
        });
        return last;
    }

    @Test
    void aReplayEndsInTheCollision() {
        for (Network network : SmallNetworks.of(5, PRINTED)) {
            Search search = new Search(network, new SearchBounds(4, 2, 0, 0, ALL));
            Optional<Collision> found = search.run();
            if (found.isPresent()) {
                assertThat(lastSenders(search, found.get()))
                        .containsAll(found.get().senders())
                        .hasSizeGreaterThan(1);
                return;
            }
        }
        throw new AssertionError("no collision to replay");
    }
}
