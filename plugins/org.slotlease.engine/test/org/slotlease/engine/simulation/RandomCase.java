package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/**
 * A random graph with random roles, rates and policy.
 */
record RandomCase(int nodes, double degree, long shape, Policy policy, Conditions conditions) {
    enum Conditions {
        CALM,
        /** Bursts, 30 % link loss, crashes and departures. */
        FAULTY,
        /** All of those, and forwarding to gateways. */
        FORWARDING
    }

    private static final double SECONDS = 4;

    /** The policies under which lenders offer their colours. */
    static Arbitrary<Policy> offers() {
        return Arbitraries.oneOf(
                Arbitraries.doubles().between(0.5, 10).map(Policy.Paper::new),
                Arbitraries.doubles().between(0.2, 2).map(Policy.BoundedByAlpha::new),
                Arbitraries.doubles().between(0.01, 0.5).map(Policy.BoundedByRisk::new),
                Arbitraries.doubles().between(0.05, 1).map(Policy.Fixed::new),
                Arbitraries.doubles().between(0, 1000).map(seed -> new Policy.Custom(WildPolicy.NAME, seed)));
    }

    static Arbitrary<RandomCase> of(Arbitrary<Policy> policies) {
        return Combinators.combine(
                        Arbitraries.integers().between(5, 70),
                        Arbitraries.doubles().between(1.5, 6),
                        Arbitraries.longs(),
                        policies,
                        Arbitraries.of(Conditions.CALM, Conditions.FAULTY, Conditions.FORWARDING))
                .as(RandomCase::new);
    }

    boolean harsh() {
        return conditions != Conditions.CALM;
    }

    Network network() {
        return network(false);
    }

    /** A careless schedule pins three nodes to one colour, near each other or not. */
    Network network(boolean careless) {
        boolean harsh = harsh();
        Random random = new Random(shape);
        List<TrafficClass> classes = new ArrayList<>();
        List<Integer> pairs = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            classes.add(
                    conditions == Conditions.FORWARDING && node % 6 == 0
                            ? Scenarios.gateway()
                            : harsh ? harshened(role(random), random) : role(random));
            for (int other = 0; other < node; other++) {
                if (random.nextDouble() < degree / nodes) {
                    pairs.addAll(List.of(node, other));
                }
            }
        }
        int[] free = new int[nodes];
        Arrays.setAll(free, node -> careless && node < 3 ? 0 : -1);
        int[] links = pairs.stream().mapToInt(Integer::intValue).toArray();
        Network network = Scenarios.network(classes, Scenarios.explicit(free, links), random.nextInt(12), SECONDS, 0);
        return harsh
                ? Scenarios.with(network, new LinkLoss(LinkLoss.Model.CONSTANT, 0.3), 2 + random.nextInt(8))
                : network;
    }

    /** Busy nodes take one of three rates, so that priorities tie. */
    private static TrafficClass role(Random random) {
        Range quiet = new Range(0, 8);
        Range busy = Range.of(100 * (1 + random.nextInt(3)));
        Range buffer = new Range(1, 8);
        return switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> new TrafficClass("Lender", quiet, buffer, true, false);
            case 4 -> new TrafficClass("Both", quiet, buffer, true, true);
            case 5 -> new TrafficClass("Neither", busy, buffer, false, false);
            default -> new TrafficClass("Borrower", busy, buffer, false, true);
        };
    }

    private static TrafficClass harshened(TrafficClass role, Random random) {
        Traffic bursts = new Traffic(new Traffic.Bursts(0.4, 0.3), role.rate(), List.of());
        Optional<Range> leaves = Optional.of(new Range(0, SECONDS)).filter(times -> random.nextInt(8) == 0);
        return Scenarios.with(role, bursts, new Faults(0.25, Optional.empty(), new Range(0.001, 0.2), leaves));
    }

    Recording record(Lending.HandshakeKind handshake) {
        return Recording.of(network(), new Lending(policy, handshake));
    }
}
