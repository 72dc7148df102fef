package org.slotlease.engine.advice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Advisor;
import org.slotlease.engine.protocol.Invitees;
import org.slotlease.engine.protocol.Knowledge;
import org.slotlease.engine.protocol.LeasingMac;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.LeaseLength;

/** Tells each node what the paper's system model lets it know: ids and colours within three hops, and Delta. */
public final class LeasingMacFactory implements MacFactory {
    /** Where nodes can crash, a grant must be renewed this often. */
    private static final int GRANT_FRAMES = 256;

    private static final int[] NO_PARENTS = {};

    private final Network network;
    private final Lending lending;
    private final Policy policy;
    private final LeaseLength leaseLength;
    private final long longestGrant;
    private final IntFunction<BitSet> barred;

    public LeasingMacFactory(Network network, Lending lending) {
        this.network = network;
        this.lending = lending;
        policy = lending.policy();
        barred = network.barredColours();
        leaseLength = new LeaseLength(policy, network.frame(), network.graph().maxDegree());
        boolean crashes = network.setup().classes().stream()
                .anyMatch(nodes -> nodes.faults().crashes());
        longestGrant = crashes ? (long) GRANT_FRAMES * network.frame().slots() : Frame.NEVER;
    }

    @Override
    public Mac mac(int node, Route route) {
        Knowledge self = knowledge(node);
        return new LeasingMac(self, lending, () -> advisor(self));
    }

    public Knowledge knowledge(int node) {
        return knowledge(node, longestGrant, Set.of(Safeguard.values()));
    }

    public Knowledge knowledge(int node, long grantSlots, Set<Safeguard> safeguards) {
        return knowledge(network.vicinity(node), barred.apply(node), grantSlots, safeguards);
    }

    /** For the nodes of a network that changes. One that starts late may have crashed, and forgotten its grants. */
    @Override
    public Mac seat(long now, Vicinity vicinity, BitSet beyond, Route route, Mac earlier) {
        Knowledge self = knowledge(vicinity, beyond, longestGrant, Set.of(Safeguard.values()));
        if (earlier instanceof LeasingMac node) {
            return node.reseated(now, self);
        }
        LeasingMac fresh = LeasingMac.startingAt(now, self, lending, () -> advisor(self));
        return now > 0 && network.trafficClass(self.id()).faults().crashes() ? fresh.restarted(now) : fresh;
    }

    private Knowledge knowledge(Vicinity vicinity, BitSet barredColours, long grantSlots, Set<Safeguard> safeguards) {
        Seat seat = vicinity.seat();
        int node = seat.id();
        TrafficClass role = network.trafficClass(node);
        boolean offers =
                !policy.isPlain() && (role.lends() || role.faults().leavesAt().isPresent());
        int[] parents = network.routes().exist() && !network.changes()
                ? Arrays.stream(network.routes().parents(node))
                        .map(seat::rankOf)
                        .toArray()
                : NO_PARENTS;
        return new Knowledge(
                node,
                seat.colour(),
                network.frame(),
                role.borrows(),
                seat.neighbours(),
                seat.neighbourColours(),
                offers ? eligibleNeighbours(vicinity, seat) : List.of(),
                barredColours,
                network.mayRelay(node),
                network.routersLearn(),
                parents,
                grantSlots,
                safeguards);
    }

    /** A relay's packets may pile up in either buffer, so its formulas take the smaller. */
    private int tightestBuffer(int node) {
        return Math.min(network.buffer(node), network.mayRelay(node) ? network.forwardBuffer(node) : Integer.MAX_VALUE);
    }

    public Advisor advisor(Knowledge self) {
        boolean lends = network.trafficClass(self.id()).lends();
        int buffer = tightestBuffer(self.id());
        double rate = network.load(self.id());
        if (policy.custom().isPresent()) {
            Policy.Custom custom = policy.custom().get();
            return new CustomAdvisor(
                    custom, CustomPolicies.named(custom.name()).get(), leaseLength, lends, rate, buffer);
        }
        long sleepSlots = lends ? leaseLength.slots(rate, buffer) : 0;
        return new FormulaAdvisor(sleepSlots > 0, sleepSlots, rate);
    }

    private static List<Integer> eligibleNeighbours(Vicinity vicinity, Seat seat) {
        BitSet ranks = new BitSet();
        for (int rank = 0; rank < seat.degree(); rank++) {
            ranks.set(rank, !vicinity.hasRivalBeyond(rank));
        }
        return new Invitees(seat.neighbours(), ranks);
    }
}
