package org.slotlease.study.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.ExpectedFlow;
import org.slotlease.engine.theory.ExpectedLoss;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** Finds the buffers that overflow under plain TDMA: a class's own, and those along the routes. */
final class OverflowChecks {
    private static final double NOTABLE = 0.05;

    /**
     * A group's packets in each of the networks looked at.
     *
     * @param alone those that it would lose with nothing to forward
     */
    private record Tally(double[] lost, double[] alone, double[] sensed) {
        Tally(int networks) {
            this(new double[networks], new double[networks], new double[networks]);
        }

        /** A class that overflows by itself has its warning already, unless the routes make it notably worse. */
        boolean isNews(int replications) {
            double loss = cautiousShare(replications);
            double own = Arrays.stream(alone).sum() / Arrays.stream(sensed).sum();
            return loss > NOTABLE && (own <= NOTABLE || loss - own > NOTABLE);
        }

        double total() {
            return Arrays.stream(lost).sum();
        }

        double share() {
            return total() / Arrays.stream(sensed).sum();
        }

        int worst() {
            return IntStream.range(0, lost.length)
                    .boxed()
                    .max(Comparator.comparingDouble(index -> lost[index]))
                    .orElseThrow();
        }

        /** The low end of its interval, so that one unlucky field does not speak for those that were not looked at. */
        double cautiousShare(int replications) {
            int count = lost.length;
            double share = share();
            if (count == 1 || count == replications || !(share > NOTABLE)) {
                return share;
            }
            double squares = IntStream.range(0, count)
                    .mapToDouble(index -> Math.pow(lost[index] - share * sensed[index], 2))
                    .sum();
            double unseen = 1 - (double) count / replications;
            double t = new TDistribution(count - 1).inverseCumulativeProbability(0.975);
            return share * (1 - t * Math.sqrt(squares * unseen * count / (count - 1)) / total());
        }
    }

    private OverflowChecks() {}

    static Optional<Finding> ofOwnBuffers(Setup setup, TrafficClass nodes, Frame frame) {
        double loss = ExpectedLoss.ofOwnBuffers(nodes, frame, setup);
        if (loss <= NOTABLE) {
            return Optional.empty();
        }
        int packets = setup.schedule().packetsPerSlot();
        boolean slotBinds = packets < nodes.buffer().high();
        return Optional.of(new Finding(
                Code.OVERFLOW,
                Setting.TRAFFIC,
                nodes.name(),
                nodes.name() + " nodes sense " + sensing(setup, nodes, frame)
                        + (slotBinds ? " and may send " + packets : "")
                        + ", so under plain TDMA their buffers lose about " + Dimension.RATIO.format(loss, 2)
                        + "; raise " + (slotBinds ? "packets" : "the buffer") + " or shorten the slots"));
    }

    private static String sensing(Setup setup, TrafficClass nodes, Frame frame) {
        Traffic traffic = nodes.traffic();
        double rate = traffic.process() instanceof Traffic.Recorded
                ? traffic.meanRate("", 0, setup.duration())
                : traffic.changes().stream()
                        .filter(change -> change.time() < setup.duration())
                        .mapToDouble(change -> change.rate().at(0.5))
                        .reduce(traffic.rate().at(0.5), Math::max);
        return "about " + perFrame(rate * frame.seconds(), frame)
                + (traffic.process() instanceof Traffic.Bursts
                        ? " during a burst"
                        : traffic.changes().isEmpty() ? "" : " at their busiest");
    }

    private static String perFrame(double packets, Frame frame) {
        return Numbers.rounded(packets, 2) + " packets in a frame of " + Dimension.TIME.format(frame.seconds(), 3);
    }

    /**
     * About the class that loses most to the load on the routes, in the first few of so many replications. With retries
     * a jam spreads outwards to whoever stands behind it, so it is about all classes together.
     */
    static Optional<Finding> alongRoutes(List<Network> networks, int replications) {
        List<ExpectedFlow> flows = networks.stream().map(ExpectedFlow::new).toList();
        Map<String, Tally> tallies = new TreeMap<>();
        for (int index = 0; index < networks.size(); index++) {
            Network network = networks.get(index);
            Map<TrafficClass, Double> ownLosses = new IdentityHashMap<>();
            for (int node = 0; node < network.size(); node++) {
                Tally tally = tallies.computeIfAbsent(groupOf(network, node), absent -> new Tally(flows.size()));
                double sensed = flows.get(index).sensed(node);
                tally.sensed()[index] += sensed;
                tally.lost()[index] += flows.get(index).lost(node);
                tally.alone()[index] += sensed
                        * ownLosses.computeIfAbsent(
                                network.trafficClass(node),
                                nodes -> ExpectedLoss.ofOwnBuffers(nodes, network.frame(), network.setup()));
            }
        }
        return tallies.entrySet().stream()
                .filter(group -> group.getValue().isNews(replications))
                .max(Comparator.comparingDouble(group -> group.getValue().total()))
                .map(group -> {
                    int worst = group.getValue().worst();
                    return finding(
                            group.getKey(),
                            group.getValue().share(),
                            networks.get(worst),
                            flows.get(worst),
                            replications > 1);
                });
    }

    private static String groupOf(Network network, int node) {
        return network.setup().relaying().retries().isPresent()
                ? "the nodes"
                : network.trafficClass(node).name() + " nodes";
    }

    private static Finding finding(String group, double loss, Network network, ExpectedFlow flow, boolean varies) {
        int node = flow.bottleneck(IntStream.range(0, network.size())
                .filter(each -> groupOf(network, each).equals(group))
                .boxed()
                .toList());
        int packets = network.setup().schedule().packetsPerSlot();
        boolean relays = network.load(node) > network.rate(node);
        int places = relays ? network.forwardBuffer(node) : network.buffer(node);
        boolean slotBinds = packets < places || flow.demand(node) > packets;
        Setting limit = slotBinds ? Setting.PACKETS : relays ? Setting.FORWARD : Setting.BUFFER;
        return new Finding(
                Code.OVERFLOW,
                limit,
                slotBinds ? "" : network.trafficClass(node).name(),
                "under plain TDMA " + group + " lose about " + Dimension.RATIO.format(loss, 2)
                        + " of their packets on the way; "
                        + (varies ? "in replication " + network.streams().replication() + " " : "")
                        + "the bottleneck is node " + network.name(node) + ", which should send about "
                        + perFrame(flow.demand(node), network.frame()) + " and "
                        + (slotBinds ? "may send " + packets : "holds " + places + (relays ? " for others" : ""))
                        + "; raise " + limit.keyword() + ", shorten the slots or add a gateway");
    }
}
