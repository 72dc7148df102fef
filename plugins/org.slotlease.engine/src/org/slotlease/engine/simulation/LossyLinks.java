package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.slotlease.engine.network.MeasuredLinks;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Position;

/** Draws the links' losses. Packets, answers and control messages have streams of their own. */
final class LossyLinks {
    private final boolean lossy;
    private double[][] losses;
    private final double[] lostOnEveryLink;
    private final UniformRandomProvider[] forPackets;
    private final UniformRandomProvider[] forMessages;
    private final UniformRandomProvider[] forAnswers;
    private final UniformRandomProvider[] forAdverts;

    /** For each node: the rank of its parent, and its own rank there. */
    private final int[] lastRanks;

    /** Null unless the losses follow a trace. */
    private final MeasuredLinks measured;

    private final Medium medium;
    private final Network network;

    LossyLinks(Network network, Medium medium) {
        this.medium = medium;
        measured = MeasuredLinks.of(network).orElse(null);
        this.network = network;
        lossy = !network.setup().linkLoss().equals(LinkLoss.NONE);
        int size = lossy ? network.size() : 0;
        lostOnEveryLink = new double[size];
        lastRanks = new int[2 * size];
        forPackets = new UniformRandomProvider[size];
        forMessages = new UniformRandomProvider[size];
        forAnswers = new UniformRandomProvider[size];
        forAdverts = new UniformRandomProvider[network.routesAdapt() ? size : 0];
        relink(network.layout().positions());
        Arrays.setAll(forPackets, node -> network.streams().of(node, Purpose.PACKET_LOSS));
        Arrays.setAll(forMessages, node -> network.streams().of(node, Purpose.MESSAGE_LOSS));
        Arrays.setAll(forAnswers, node -> network.streams().of(node, Purpose.ANSWER_LOSS));
        Arrays.setAll(forAdverts, node -> network.streams().of(node, Purpose.ADVERT_LOSS));
    }

    /** Follows the medium's links, with the nodes in these places. */
    void relink(List<Position> positions) {
        losses = lossy ? network.linkLosses(medium.graph(), positions) : new double[0][];
        Arrays.setAll(
                lostOnEveryLink,
                node -> Arrays.stream(losses[node]).reduce((a, b) -> a * b).orElse(0));
    }

    boolean areLossy() {
        return lossy;
    }

    /** Whether a link loses the same at all times and in both directions. */
    boolean areSteady() {
        return measured == null && !network.changes();
    }

    /** In the slot that is on the air, on the channel of one of its senders. */
    private double loss(int from, int toRank, int sender) {
        return measured == null
                ? losses[from][toRank]
                : measured.loss(from, toRank, medium.slot(), medium.offsetOf(sender));
    }

    private double lostOnEveryLink(int sender) {
        return measured == null
                ? lostOnEveryLink[sender]
                : IntStream.range(0, losses[sender].length)
                        .mapToDouble(rank -> loss(sender, rank, sender))
                        .reduce((a, b) -> a * b)
                        .orElse(0);
    }

    double chanceOfCrossing(int sender, int receiverRank) {
        return lossy ? 1 - loss(sender, receiverRank, sender) : 1;
    }

    boolean losesBroadcast(int sender) {
        return lossy && forPackets[sender].nextDouble() < lostOnEveryLink(sender);
    }

    boolean losesPacket(int sender, int receiver) {
        return lossy && forPackets[sender].nextDouble() < loss(sender, rank(2 * sender, sender, receiver), sender);
    }

    boolean losesAnswer(int child, int parent) {
        return lossy && forAnswers[child].nextDouble() < loss(parent, rank(2 * child + 1, parent, child), child);
    }

    /** A node seldom changes its parent, so the last answer is tried before a search. */
    private int rank(int memory, int node, int neighbour) {
        int[] neighbours = medium.graph().neighbours(node);
        if (lastRanks[memory] >= neighbours.length || neighbours[lastRanks[memory]] != neighbour) {
            lastRanks[memory] = medium.graph().rank(node, neighbour);
        }
        return lastRanks[memory];
    }

    /** The messages of one slot travel together. Adverts draw apart, so that a run and its twin form like routes. */
    boolean losesMessages(int sender, int receiverRank, boolean withAdvert) {
        return lossy
                && (withAdvert ? forAdverts : forMessages)[sender].nextDouble() < loss(sender, receiverRank, sender);
    }
}
