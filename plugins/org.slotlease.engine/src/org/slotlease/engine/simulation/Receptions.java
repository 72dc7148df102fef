package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.network.Graph;

/**
 * What each node's radio picked up. Where awake nodes hear all their neighbours, receptions are not counted one by one:
 * a node has received what its neighbours sent while it was on. Times are in slots.
 */
final class Receptions {
    /** What is summed for each sender and for each listener. */
    enum Sum {
        SLOTS,
        AIR_TIME,
        PACKETS
    }

    private static final int SUMS = Sum.values().length;
    private static final int AIR_TIME = Sum.AIR_TIME.ordinal();
    private static final int PACKETS = Sum.PACKETS.ordinal();

    private final Medium medium;
    private final Listeners listeners;
    private final LossyLinks links;
    private final boolean inBulk;
    private final double[] sent;
    private final double[] received;

    /** The last slot in which a node was charged for a collision, so that it is charged once. */
    private final long[] garbledIn;

    /** What its neighbours sent before they came near, less what those sent that have gone since. */
    private final double[] notSentNear;

    Receptions(Medium medium, Listeners listeners, LossyLinks links, boolean inBulk) {
        int size = medium.graph().size();
        this.medium = medium;
        this.links = links;
        this.inBulk = inBulk;
        sent = new double[SUMS * size];
        received = new double[sent.length];
        this.listeners = listeners;
        notSentNear = new double[size];
        garbledIn = new long[size];
        Arrays.fill(garbledIn, -1);
    }

    /** A sender receives nothing, even in a collision. Called for all of a slot's senders before {@link #add}. */
    void excuse(int sender, long now) {
        garbledIn[sender] = now;
    }

    void add(long now, int sender, double airTime, int packets) {
        sent[SUMS * sender]++;
        sent[SUMS * sender + AIR_TIME] += airTime;
        sent[SUMS * sender + PACKETS] += packets;
        if (medium.hasCollisions()) {
            addAmidCollisions(now, sender, airTime, packets);
        } else if (!inBulk) {
            addOneByOne(now, sender, airTime, packets);
        }
    }

    /** For many slots at once, in which nothing collides or is lost. The air time is the sender's new total. */
    void addSettled(int sender, long slots, double totalAirTime, long packets, int[] audience) {
        double airTime = totalAirTime - sent[SUMS * sender + AIR_TIME];
        sent[SUMS * sender] += slots;
        sent[SUMS * sender + AIR_TIME] = totalAirTime;
        sent[SUMS * sender + PACKETS] += packets;
        for (int listener : audience) {
            received[SUMS * listener] += slots;
            received[SUMS * listener + AIR_TIME] += airTime;
            received[SUMS * listener + PACKETS] += packets;
        }
    }

    /** Whether no listener need be named, since all that are awake hear everything. */
    boolean areInBulk() {
        return inBulk;
    }

    private void addOneByOne(long now, int sender, double airTime, int packets) {
        int[] neighbours = medium.graph().neighbours(sender);
        int count = listeners.list(sender, now);
        for (int i = 0; i < count; i++) {
            int at = SUMS * neighbours[listeners.rank(i)];
            received[at]++;
            received[at + AIR_TIME] += airTime;
            received[at + PACKETS] += packets * links.chanceOfCrossing(sender, listeners.rank(i));
        }
    }

    private void addAmidCollisions(long now, int sender, double airTime, int packets) {
        int[] neighbours = medium.graph().neighbours(sender);
        int count = listeners.list(sender, now);
        for (int i = 0; i < count; i++) {
            int rank = listeners.rank(i);
            int listener = neighbours[rank];
            boolean garbled = medium.isGarbled(listener, sender);
            // The sums in bulk already hold this reception once.
            int already = inBulk ? 1 : 0;
            int charged = (garbled && garbledIn[listener] == now ? 0 : 1) - already;
            garbledIn[listener] = garbled ? now : garbledIn[listener];
            received[SUMS * listener] += charged;
            received[SUMS * listener + AIR_TIME] += charged * airTime;
            received[SUMS * listener + PACKETS] +=
                    ((garbled ? 0 : 1) - already) * packets * links.chanceOfCrossing(sender, rank);
        }
    }

    /** Called just before the medium switches the radio. */
    void onSwitch(int node, boolean radioOn) {
        if (inBulk && medium.isOn(node) != radioOn) {
            addReaching(node, radioOn ? -1 : 1, received, SUMS * node);
        }
    }

    /** Links lose the same in both directions, and enter by their mean. */
    private void addReaching(int node, double weight, double[] totals, int place) {
        int[] neighbours = medium.graph().neighbours(node);
        double slots = 0;
        double airTime = 0;
        double packets = 0;
        for (int rank = 0; rank != neighbours.length; rank++) {
            slots += sent[SUMS * neighbours[rank]];
            airTime += sent[SUMS * neighbours[rank] + AIR_TIME];
            packets += sent[SUMS * neighbours[rank] + PACKETS] * links.chanceOfCrossing(node, rank);
        }
        totals[place] += weight * slots;
        totals[place + AIR_TIME] += weight * airTime;
        totals[place + PACKETS] += weight * packets;
    }

    double sent(int node, Sum sum) {
        return sent[SUMS * node + sum.ordinal()];
    }

    /** By {@link Sum}. */
    double[] received(int node) {
        double[] totals = Arrays.copyOfRange(received, SUMS * node, SUMS * (node + 1));
        if (inBulk && medium.isOn(node)) {
            addReaching(node, 1, totals, 0);
        }
        return totals;
    }

    /** Called just before the medium takes these links. */
    void onRelink(Graph links) {
        Arrays.setAll(
                notSentNear, node -> notSentNear[node] + sentAround(node, links) - sentAround(node, medium.graph()));
    }

    double packetsSentNear(int node) {
        return sentAround(node, medium.graph()) - notSentNear[node];
    }

    private double sentAround(int node, Graph links) {
        return Arrays.stream(links.neighbours(node))
                .mapToDouble(other -> sent(other, Sum.PACKETS))
                .sum();
    }
}
