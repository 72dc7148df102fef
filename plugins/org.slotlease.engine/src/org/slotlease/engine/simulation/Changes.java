package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Discovery;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Movement;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/**
 * Moves the nodes from frame to frame, and measures how long they are without a sound colour. No node learns
 * anything from that measure.
 */
final class Changes {
    private static final long SETTLED = -1;

    private final Network network;
    private final Station[] stations;
    private final Medium medium;
    private final LossyLinks links;
    private final Receptions receptions;
    private final Movement movement;
    private final int[] colours;
    private final long[] unsettledSince;
    private List<Position> positions;
    private long nextFrame;

    Changes(Network network, Station[] stations, Medium medium, LossyLinks links, Receptions receptions) {
        this.network = network;
        this.stations = stations;
        this.medium = medium;
        this.links = links;
        this.receptions = receptions;
        movement = network.movement();
        positions = network.layout().positions();
        colours = new int[stations.length];
        unsettledSince = new long[stations.length];
        Arrays.fill(unsettledSince, SETTLED);
    }

    /** Brings the links up to the start of this slot's frame. */
    void advanceTo(long now) {
        for (; nextFrame <= now; nextFrame += network.frame().slots()) {
            beginFrame(nextFrame);
        }
    }

    private void beginFrame(long start) {
        boolean relinked = move(movement.at(start * network.frame().slotSeconds()));
        boolean recoloured = false;
        for (Station station : stations) {
            int colour = station.up ? station.discovery().colourInUse() : Integer.MIN_VALUE;
            recoloured |= colours[station.id] != colour;
            colours[station.id] = colour;
        }
        for (int node = 0; (relinked || recoloured) && node < stations.length; node++) {
            note(node, start, stations[node].up && !isSound(node));
        }
    }

    private boolean move(List<Position> places) {
        if (places.equals(positions)) {
            return false;
        }
        positions = places;
        Graph graph = network.propagation().links(places);
        boolean differs = !graph.hasSameLinksAs(medium.graph());
        if (differs) {
            receptions.onRelink(graph);
            medium.relink(graph);
        }
        if (differs || network.setup().linkLoss().model() == LinkLoss.Model.DISTANCE) {
            links.relink(places);
        }
        network.propagation().disturbance(places, graph).ifPresent(medium::use);
        return differs;
    }

    /** A radio that sends notices nothing. */
    void tellOfGarbling(long now, int[] senders, Appointments appointments) {
        medium.collidedNodes()
                .filter(node -> Arrays.stream(senders).noneMatch(sender -> sender == node))
                .forEach(node -> {
                    stations[node].discovery().onGarbled(now);
                    appointments.renew(stations[node], now + 1);
                });
    }

    /** It has a colour, and nobody within two hops over running nodes has the same. */
    private boolean isSound(int node) {
        for (int near : medium.graph().neighbours(node)) {
            for (int far : stations[near].up ? medium.graph().neighbours(near) : new int[0]) {
                if (colours[far == node ? near : far] == colours[node]) {
                    return false;
                }
            }
        }
        return colours[node] != Discovery.NO_COLOUR;
    }

    private void note(int node, long now, boolean unsettled) {
        if (unsettled && unsettledSince[node] == SETTLED) {
            unsettledSince[node] = now;
        } else if (!unsettled && unsettledSince[node] != SETTLED) {
            if (now >= network.firstCountedSlot()) {
                stations[node].outcome.add(Fact.REPAIRS, 1);
                stations[node].outcome.add(
                        Fact.REPAIR_TIME,
                        (now - unsettledSince[node]) * network.frame().slotSeconds());
            }
            unsettledSince[node] = SETTLED;
        }
    }

    /** A repair that is still under way counts with the time that it has taken so far. */
    void finish(long end) {
        advanceTo(end - 1);
        IntStream.range(0, stations.length).forEach(node -> note(node, end, false));
    }
}
