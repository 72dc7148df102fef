package org.slotlease.engine.theory;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * Follows the packets of a network with gateways along the preferred routes under plain TDMA, and counts those that are
 * expected to meet a full buffer in one run.
 */
public final class ExpectedFlow {
    private static final double NOTABLE_PART = 0.25;

    private final Network network;
    private final int[] farthestFirst;
    private final int[] parent;
    private final double[] crossing;
    private final double[] tries;
    private final double[] sensed;
    private final double[] lostOwn;
    private final double[] lostOnTheWay;
    private final double[] offered;
    private final double[] turnedAway;
    private final double[] peak;

    public ExpectedFlow(Network network) {
        this.network = network;
        int size = network.size();
        farthestFirst = IntStream.range(0, size)
                .filter(node -> network.routes().hops(node) > 0)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -network.routes().hops(node)))
                .mapToInt(node -> node)
                .toArray();
        parent = new int[size];
        crossing = new double[size];
        tries = new double[size];
        sensed = new double[size];
        lostOwn = new double[size];
        lostOnTheWay = new double[size];
        offered = new double[size];
        turnedAway = new double[size];
        peak = new double[size];
        double[][] linkLosses = network.linkLosses();
        for (int node : farthestFirst) {
            parent[node] = network.routes().parents(node)[0];
            double loss = linkLosses[node][network.graph().rank(node, parent[node])];
            int most = network.setup().relaying().retries().orElse(0) + 1;
            crossing[node] = 1 - StrictMath.pow(loss, most);
            double answered = (1 - loss) * (1 - loss);
            tries[node] = answered == 0 ? most : (1 - StrictMath.pow(1 - answered, most)) / answered;
        }
        Phase.of(network.setup().classes(), network.setup().duration()).forEach(this::follow);
    }

    private void follow(Phase phase) {
        Turns turns = new Turns(network.frame(), network.setup().schedule().packetsPerSlot(), phase.seconds());
        double frames =
                phase.countedSeconds(network.setup().warmup()) / network.frame().seconds();
        Batch[] incoming = new Batch[network.size()];
        Arrays.fill(incoming, Batch.NONE);
        double[] demand = new double[network.size()];
        Turns.Passage[] passages = new Turns.Passage[network.size()];
        for (int node : farthestFirst) {
            TrafficClass nodes = network.trafficClass(node);
            Traffic.Process process = nodes.traffic().process();
            double rate = process instanceof Traffic.Recorded
                    ? network.rate(node)
                    : phase.rate(nodes, network.draw(node, Purpose.RATE));
            int buffer = network.buffer(node);
            int forward = network.forwardBuffer(node);
            passages[node] = network.setup().relaying().retries().isPresent()
                    ? turns.passPatiently(process, rate, buffer, incoming[node], forward, tries[node])
                    : turns.pass(process, rate, buffer, incoming[node], forward);
            incoming[parent[node]] =
                    incoming[parent[node]].plus(passages[node].sent().thinned(crossing[node]));
            demand[node] += passages[node].sensed();
            demand[parent[node]] += demand[node] * crossing[node];
            peak[node] = Math.max(peak[node], frames > 0 ? demand[node] : 0);
        }
        // The chance that a packet which reaches the node meets a full buffer there or nearer the gateway.
        double[] doom = new double[network.size()];
        for (int rank = farthestFirst.length - 1; rank >= 0; rank--) {
            int node = farthestFirst[rank];
            Turns.Passage passage = passages[node];
            double onward = crossing[node] * doom[parent[node]];
            double arriving = incoming[node].mean();
            doom[node] = arriving == 0 ? 0 : 1 - passage.relayed() / arriving * (1 - onward);
            sensed[node] += frames * passage.sensed();
            lostOwn[node] += frames * (passage.sensed() - passage.own());
            lostOnTheWay[node] += frames * passage.own() * onward;
            offered[node] += frames * arriving;
            turnedAway[node] += frames * (arriving - passage.relayed());
        }
    }

    /** Nothing for a node without a route. */
    public double sensed(int node) {
        return sensed[node];
    }

    /** Its own packets that meet a full buffer, its own or a relay's. */
    public double lost(int node) {
        return lostOwn[node] + lostOnTheWay[node];
    }

    /** The packets that it would have to send in a frame of the busiest phase, repeats included, if none overflowed. */
    public double demand(int node) {
        return peak[node] * tries[node];
    }

    /** Of the nodes that drop much of these nodes' traffic, the one that is asked for the most. */
    public int bottleneck(List<Integer> sources) {
        double[] through = new double[network.size()];
        double[] dropped = new double[network.size()];
        sources.forEach(node -> dropped[node] = lostOwn[node]);
        sources.forEach(node -> through[parent[node]] += (sensed[node] - lostOwn[node]) * crossing[node]);
        for (int node : farthestFirst) {
            double refused = offered[node] == 0 ? 0 : through[node] * turnedAway[node] / offered[node];
            dropped[node] += refused;
            through[parent[node]] += (through[node] - refused) * crossing[node];
        }
        double most = Arrays.stream(dropped).max().orElseThrow();
        return IntStream.range(0, dropped.length)
                .filter(node -> dropped[node] >= NOTABLE_PART * most)
                .boxed()
                .max(Comparator.comparingDouble(this::demand))
                .orElseThrow();
    }
}
