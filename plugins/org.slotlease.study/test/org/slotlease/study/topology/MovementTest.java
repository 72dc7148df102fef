package org.slotlease.study.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

class MovementTest extends Fixtures {
    private static Waypoint at(double time, double x, double y) {
        return new Waypoint(time, new Coordinates(x, y, 0));
    }

    /** From second 2 it heads for (30, 40) at 5 m/s. Halfway there it is sent back to the axis at 10 m/s. */
    @Test
    void anOrderOfNs2CutsTheLastOneShort() throws IOException {
        ImportedTopology field = read("a.txt", """
                $node_(0) set X_ 0
                $node_(0) set Y_ 0
                $node_(1) set X_ 9
                $node_(1) set Y_ 9
                $ns_ at 7.0 "$node_(0) setdest 15 0 10"
                $ns_ at 2.0 "$node_(0) setdest 30 40 5"
                # $ns_ at 8.0 "$node_(0) setdest 1 1 1"
                $ns_ at 20 "$node_(0) set X_ 50"
                """);
        assertThat(field.nodes().get(0).waypoints())
                .containsExactly(at(0, 0, 0), at(2, 0, 0), at(7, 15, 20), at(9, 15, 0), at(20, 15, 0), at(20, 50, 0));
        assertThat(field.nodes().get(1).waypoints()).isEmpty();
        assertThat(positions(field)).containsExactly(new Coordinates(0, 0, 0), new Coordinates(9, 9, 0));
        assertThat(warnings(field))
                .containsExactly(
                        "1: the file holds the movement of 1 node, and the topology has only the starting positions; "
                                + "a class follows it with 'moves'");
    }

    @Test
    void coojasMotesJump() throws IOException {
        assertThat(read("positions.dat", "0 0 1 1\n1 0 5 5\n0 10 2 3")
                        .nodes()
                        .get(0)
                        .waypoints())
                .containsExactly(at(0, 1, 1), at(10, 1, 1), at(10, 2, 3));
    }

    @Test
    void bonnMotionHasTwoOrThreeDimensions() throws IOException {
        assertThat(read("a.txt", "0.0 1 2 10.5 3 4\n0.0 7 7").nodes().get(0).waypoints())
                .containsExactly(at(0, 1, 2), at(10.5, 3, 4));
        assertThat(read("a.movements", "0 1 2 9 10 3 4 8").nodes().get(0).waypoints())
                .containsExactly(new Waypoint(0, new Coordinates(1, 2, 9)), new Waypoint(10, new Coordinates(3, 4, 8)));
        assertRefused("a.movements", "5 1 1 4 2 2", 1, "must ascend");
    }

    @Test
    void aTableWithTimesHoldsMovement() throws IOException {
        ImportedTopology carts = read("a.csv", "time (ms),node,x (km),y (km)\n500,a,2,0\n0,a,1,0\n0,b,0,0\n500,b,0,0");
        assertThat(carts.nodes().get(0).waypoints()).containsExactly(at(0, 1000, 0), at(0.5, 2000, 0));
        assertThat(positions(carts)).containsExactly(new Coordinates(1000, 0, 0), new Coordinates(0, 0, 0));
    }

    /** A thousandth of a degree of latitude is 111.195 m. */
    @Test
    void aGpxTrackIsProjectedLikeItsStart() throws IOException {
        ImportedTopology walk = read("a.gpx", """
                <gpx><trk><name>cart</name><trkseg>
                <trkpt lat="50" lon="8"><time>2024-03-01T08:00:00Z</time></trkpt>
                <trkpt lat="50.001" lon="8"><time>2024-03-01T08:01:30Z</time></trkpt>
                </trkseg></trk></gpx>""");
        List<Waypoint> path = walk.nodes().get(0).waypoints();
        assertThat(path).extracting(Waypoint::time).containsExactly(0.0, 90.0);
        assertThat(path.get(0).at()).isEqualTo(positions(walk).get(0));
        assertThat(path.get(1).at().y() - path.get(0).at().y()).isCloseTo(111.195, within(0.01));
    }
}
