package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Reading;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;

/** Losses that follow a trace by direction, channel and time. The radios hop over the trace's lowest channels. */
public final class MeasuredLinks {
    /** What a link delivers from each time on. */
    private record DeliveryCurve(double[] times, double[] deliveries) {
        static DeliveryCurve constant(double delivery) {
            return new DeliveryCurve(new double[1], new double[] {delivery});
        }

        double at(double time) {
            int found = Arrays.binarySearch(times, time);
            return deliveries[found >= 0 ? found : Math.max(0, -found - 2)];
        }
    }

    private final int[] channels;
    private final double slotSeconds;
    private final long hoppingSeed;

    /** By sender, by the rank of its neighbour and by channel. Null for a link that the trace does not have. */
    private final DeliveryCurve[][][] steps;

    private MeasuredLinks(Network network, Topology.Explicit topology, int[] measured) {
        channels = IntStream.range(0, network.setup().schedule().channelCount())
                .map(index -> measured[index % measured.length])
                .toArray();
        slotSeconds = network.frame().slotSeconds();
        hoppingSeed = network.streams().of(0, Purpose.HOPPING).nextLong();
        Graph graph = network.graph();
        steps = new DeliveryCurve[graph.size()][][];
        Arrays.setAll(steps, node -> new DeliveryCurve[graph.neighbours(node).length][]);
        for (Topology.Link link : topology.links()) {
            steps[link.first()][graph.rank(link.first(), link.second())] = byChannel(link, false);
            steps[link.second()][graph.rank(link.second(), link.first())] = byChannel(link, true);
        }
    }

    /** Empty where each link has just its mean loss. */
    public static Optional<MeasuredLinks> of(Network network) {
        Setup setup = network.setup();
        if (setup.linkLoss().model() == LinkLoss.Model.TRACE
                && setup.schedule().channels().isPresent()
                && setup.topology() instanceof Topology.Explicit explicit) {
            return Optional.of(channelsOf(explicit))
                    .filter(measured -> measured.length > 0)
                    .map(measured -> new MeasuredLinks(network, explicit, measured));
        }
        return Optional.empty();
    }

    /** Those that have readings, in ascending order. */
    public static int[] channelsOf(Topology.Explicit topology) {
        int[] all = topology.links().stream()
                .flatMap(link -> link.readings().stream())
                .mapToInt(Reading::channel)
                .distinct()
                .sorted()
                .toArray();
        return all.length > 1
                ? Arrays.stream(all)
                        .filter(channel -> channel != Reading.EVERY_CHANNEL)
                        .toArray()
                : all;
    }

    private DeliveryCurve[] byChannel(Topology.Link link, boolean back) {
        return Arrays.stream(channels)
                .mapToObj(channel -> steps(link, back, channel))
                .toArray(DeliveryCurve[]::new);
    }

    /** A direction or channel on which a measured link was never heard delivers nothing. */
    private static DeliveryCurve steps(Topology.Link link, boolean back, int channel) {
        SortedMap<Double, Double> byTime = new TreeMap<>();
        for (Reading reading : link.readings()) {
            if (reading.back() == back
                    && (reading.channel() == channel || reading.channel() == Reading.EVERY_CHANNEL)) {
                byTime.put(reading.time(), reading.delivery());
            }
        }
        if (byTime.isEmpty()) {
            return DeliveryCurve.constant(link.readings().isEmpty() ? link.delivery() : 0);
        }
        return new DeliveryCurve(
                byTime.keySet().stream().mapToDouble(time -> time).toArray(),
                byTime.values().stream().mapToDouble(delivery -> delivery).toArray());
    }

    /**
     * The hopping sequence is random, since a short one would keep a cell on one channel whenever it divides the frame.
     */
    public double loss(int sender, int receiverRank, long slot, int offset) {
        DeliveryCurve[] link = steps[sender][receiverRank];
        int hop = Math.floorMod(new SplitMix64(hoppingSeed + slot).nextLong(), channels.length);
        return link == null ? 0 : 1 - link[(hop + offset) % channels.length].at(slot * slotSeconds);
    }
}
