package org.slotlease.study.check;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.theory.Batch;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.study.plan.LeaseRule;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** Finds a lease after which children hand their parent more packets at once than it can hold. */
record GatheringChecks(Network network, LeaseLength lease) {
    private static final double NOTABLE = 0.05;
    private static final int MOST_NAMED = 3;

    /** What the children send in their first turns after a lease of the sleeper, and how much of it is dropped. */
    private record Flood(
            int sleeper, double seconds, List<Integer> children, int parent, double sent, double dropped) {}

    /** Only a formula fixes a lease's length beforehand. With retries a full parent refuses, and drops nothing. */
    static boolean apply(Setup setup) {
        return setup.lending().policy().hasFormula()
                && setup.relaying().retries().isEmpty();
    }

    static Optional<Finding> of(Network network, Policy policy, boolean varies) {
        GatheringChecks checks = new GatheringChecks(
                network,
                new LeaseLength(policy, network.frame(), network.graph().maxDegree()));
        return IntStream.range(0, network.size())
                .filter(node -> network.routes().hops(node) > 0
                        && network.trafficClass(node).lends())
                .boxed()
                .flatMap(checks::floodsAfterLeaseOf)
                .filter(checks::isNotable)
                .max(Comparator.comparingDouble(Flood::dropped))
                .map(flood -> checks.finding(flood, varies));
    }

    /** A sleeper gathers its own packets, and its children gather theirs unless they have another parent. */
    private Stream<Flood> floodsAfterLeaseOf(int sleeper) {
        long slots = lease.slots(network.load(sleeper), network.buffer(sleeper));
        if (slots <= network.frame().slots() || slots >= network.horizon()) {
            return Stream.empty();
        }
        double seconds = slots * network.frame().slotSeconds();
        List<Integer> dependants = Arrays.stream(network.graph().neighbours(sleeper))
                .filter(other -> network.routes().hops(other) > network.routes().hops(sleeper)
                        && network.routes().parents(other).length == 1)
                .boxed()
                .toList();
        return Stream.of(
                flood(sleeper, seconds, List.of(sleeper), network.routes().parents(sleeper)[0]),
                flood(sleeper, seconds, dependants, sleeper));
    }

    private Flood flood(int sleeper, double seconds, List<Integer> children, int parent) {
        Batch sent = children.stream()
                .map(child -> gathered(child, seconds, child != sleeper))
                .reduce(Batch.NONE, Batch::plus);
        double dropped = network.isGateway(parent)
                ? 0
                : sent.mean() - sent.cappedAt(network.forwardBuffer(parent)).mean();
        return new Flood(sleeper, seconds, children, parent, sent.mean(), dropped);
    }

    private Batch gathered(int child, double seconds, boolean awake) {
        Traffic.Process process = network.trafficClass(child).traffic().process();
        double rate = process instanceof Traffic.Bursts bursts
                ? network.rate(child) * (bursts.on() + bursts.off()) / bursts.on()
                : network.rate(child);
        double relayed = awake ? network.load(child) - network.rate(child) : 0;
        return Batch.sensed(process, rate, seconds)
                .cappedAt(network.buffer(child))
                .plus(Batch.sensed(new Traffic.Poisson(), relayed, seconds).cappedAt(network.forwardBuffer(child)))
                .cappedAt(network.setup().schedule().packetsPerSlot());
    }

    /** What overflows in every frame is not the lease's doing. */
    private boolean isNotable(Flood flood) {
        if (flood.dropped() <= NOTABLE * flood.sent()) {
            return false;
        }
        Flood usual = flood(flood.sleeper(), network.frame().seconds(), flood.children(), flood.parent());
        return flood.dropped() / flood.sent() - usual.dropped() / usual.sent() > NOTABLE;
    }

    private Finding finding(Flood flood, boolean varies) {
        Setting length = LeaseRule.of(lease.policy()).setting();
        List<String> children = flood.children().stream().map(network::name).toList();
        String who = flood.sleeper() == flood.parent()
                ? (children.size() == 1 ? "node " : "nodes ") + Words.firstOf(children, MOST_NAMED)
                : "it";
        return new Finding(
                Code.PARENT_OVERFLOW,
                length,
                (varies ? "in replication " + network.streams().replication() + ", " : "") + "while node "
                        + network.name(flood.sleeper()) + " sleeps for "
                        + Dimension.TIME.format(flood.seconds(), 3) + ", "
                        + who
                        + " can gather about " + Numbers.rounded(flood.sent(), 2) + " packets for node "
                        + network.name(flood.parent()) + ", which holds " + network.forwardBuffer(flood.parent())
                        + " and drops about " + Dimension.RATIO.format(flood.dropped() / flood.sent(), 2)
                        + " of them; shorten the leases or raise forward in "
                        + network.trafficClass(flood.parent()).name());
    }
}
