package org.slotlease.study.pictures;

import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Movement;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;

/** Where a network's nodes are at one time, and who hears whom among those that have joined. */
record Moment(double seconds, List<Position> places, Graph links) {
    /** How many times are looked at to find the ground that the nodes cover. */
    private static final int SAMPLES = 200;

    static Moment first(Network network) {
        List<Position> places = network.layout().positions();
        return new Moment(
                0, places.isEmpty() ? HopLayout.of(network.graph()) : places, joined(network, network.graph(), 0));
    }

    Moment later(Network network, double time) {
        if (network.layout().positions().isEmpty()) {
            return new Moment(time, places, joined(network, network.graph(), time));
        }
        List<Position> moved = network.movement().at(time);
        return new Moment(time, moved, joined(network, network.propagation().links(moved), time));
    }

    private static Graph joined(Network network, Graph links, double time) {
        BitSet present = new BitSet();
        IntStream.range(0, network.changes() ? network.size() : 0)
                .filter(node -> hasJoined(network, node, time))
                .forEach(present::set);
        return network.changes() ? links.among(present::get) : links;
    }

    static boolean hasJoined(Network network, int node, double time) {
        return network.joinSlot(node) <= network.frame().wholeSlotsIn(time);
    }

    /** Of the whole run, so that the map holds still while the nodes move. */
    Rectangle2D bounds(Network network) {
        Rectangle2D bounds =
                new Rectangle2D.Double(places.get(0).x(), places.get(0).y(), 0, 0);
        places.forEach(place -> bounds.add(place.x(), place.y()));
        if (network.changes()) {
            Movement movement = network.movement();
            for (int sample = 1; sample <= SAMPLES; sample++) {
                movement.at(network.setup().duration() * sample / SAMPLES)
                        .forEach(place -> bounds.add(place.x(), place.y()));
            }
        }
        return bounds;
    }
}
