package org.slotlease.engine.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Topology;

class NetworkTest {
    private static Layout field(int nodes, double range, int replication) {
        Topology topology = new Topology.Random(1000, 1000, range, List.of(new Topology.Group(0, nodes)));
        return Layout.of(topology, new RandomStreams(1, replication));
    }

    private static int colours(Layout layout) {
        return Arrays.stream(Colouring.of(layout.graph(), layout.pinned()))
                        .max()
                        .orElseThrow()
                + 1;
    }

    @Property(tries = 40, seed = "1")
    void linksAreThePairsWithinRange(@ForAll @IntRange(min = 1, max = 1500) int range, @ForAll int replication) {
        Layout layout = field(80, range, replication);
        List<Position> at = layout.positions();
        for (int i = 0; i < at.size(); i++) {
            Position here = at.get(i);
            int[] near = IntStream.range(0, at.size())
                    .filter(other -> at.get(other) != here
                            && Math.hypot(
                                            here.x() - at.get(other).x(),
                                            here.y() - at.get(other).y())
                                    <= range)
                    .toArray();
            assertThat(layout.graph().neighbours(i)).isEqualTo(near);
        }
    }

    @Property(tries = 60, seed = "2")
    void noNodeSeesAColourTwice(@ForAll @IntRange(min = 50, max = 400) int range, @ForAll int replication) {
        Layout layout = field(80, range, replication);
        layout.pinned()[7] = 3;
        int[] colours = Colouring.of(layout.graph(), layout.pinned());
        assertThat(colours[7]).isEqualTo(3);
        for (int node = 0; node < colours.length; node++) {
            IntStream around = IntStream.concat(
                    IntStream.of(node), Arrays.stream(layout.graph().neighbours(node)));
            assertThat(around.map(member -> colours[member]))
                    .doesNotHaveDuplicates()
                    .allMatch(colour -> colour >= 0);
        }
    }

    /** A node and its neighbours all differ, so Delta + 1 colours is a lower bound. */
    @Test
    void thePapersFieldsTakeFewColoursBeyondTheLowerBound() {
        double excess = IntStream.range(0, 30)
                .mapToObj(replication -> field(100, 200, replication))
                .mapToInt(layout -> colours(layout) - layout.graph().maxDegree() - 1)
                .average()
                .orElseThrow();
        assertThat(excess).isBetween(0.0, 2.0);
    }

    /** Two uniform points of a unit square are within r with chance pi r^2 - 8 r^3 / 3 + r^4 / 2. */
    @Test
    void randomFieldsHaveTheExpectedNumberOfLinks() {
        double links = IntStream.range(0, 400)
                .mapToLong(replication -> field(100, 200, replication).graph().linkCount())
                .average()
                .orElseThrow();
        assertThat(links).isCloseTo(4950 * (Math.PI * 0.04 - 8 * 0.008 / 3 + 0.0016 / 2), within(8.0));
    }

    @Test
    void aGridLinksNodesExactlyOneSpacingApart() {
        List<Topology.Group> groups = List.of(new Topology.Group(0, 10), new Topology.Group(1, 10));
        RandomStreams streams = new RandomStreams(1, 0);
        Layout listed = Layout.of(new Topology.Grid(5, 0.1, 0.1, false, groups), streams);
        Layout shuffled = Layout.of(new Topology.Grid(5, 0.1, 0.1, true, groups), streams);

        assertThat(listed.graph().linkCount()).isEqualTo(4 * 4 + 3 * 5);
        assertThat(listed.graph().neighbours(6)).containsExactly(1, 5, 7, 11);
        assertThat(shuffled.positions())
                .isNotEqualTo(listed.positions())
                .containsExactlyInAnyOrderElementsOf(listed.positions());
    }

    @Test
    void aRepeatedLinkCountsOnce() {
        assertThat(new Graph.Builder(2).link(0, 1).link(1, 0).build().linkCount())
                .isEqualTo(1);
    }

    @Test
    void aRangeOfWholeNumbersIncludesBothEnds() {
        assertThat(IntStream.range(0, 6).map(sixth -> new Range(3, 5).wholeAt((sixth + 0.5) / 6)))
                .containsExactly(3, 3, 4, 4, 5, 5);
    }

    @Test
    void decimalTimesHoldWholeSlots() {
        assertThat(new Frame(1, 0.1).wholeSlotsIn(0.3)).isEqualTo(3);
        assertThat(new Frame(1, 0.1).wholeSlotsIn(0.39)).isEqualTo(3);
    }
}
