package org.slotlease.engine.advice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.slotlease.engine.adaptive.AdaptiveMac;
import org.slotlease.engine.adaptive.DemandPlanner;
import org.slotlease.engine.adaptive.Forecast;
import org.slotlease.engine.adaptive.Needs;
import org.slotlease.engine.adaptive.Notice;
import org.slotlease.engine.adaptive.Terms;
import org.slotlease.engine.mac.Cadence;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Safeguard;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.network.Conflicts;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.routing.Advert;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.theory.Rounds;

/** Tells each adaptive node what it may know at the start: its surroundings, the round, and whether it can lend. */
public final class AdaptiveMacFactory implements MacFactory {
    /** A check over a link that loses more of its notices would take longer than going round it. */
    private static final double WEAK_BELOW = 0.75;

    /** A packet so large that it leaves no room for a notice must not stop all borrowing. Its frames overrun. */
    private static final int FEWEST_BORROWED = 8;

    private static final int DEEP_QUEUE = 8;

    private record Kind(int classIndex, boolean relay) {}

    private final Network network;
    private final Policy.Adaptive policy;
    private final Rounds rounds;
    private final boolean onAlert;
    private final Conflicts conflicts;
    private final IntFunction<BitSet> barred;
    private final Map<Kind, Boolean> lends = new HashMap<>();
    private final Map<Integer, Double> quietRounds = new HashMap<>();

    public AdaptiveMacFactory(Network network, Policy.Adaptive policy) {
        this.network = network;
        this.policy = policy;
        conflicts = network.conflicts();
        barred = network.barredColours();
        rounds = new Rounds(network.setup(), policy, network.frame());
        double ownSlot =
                network.setup().schedule().packetsPerSlot() / network.frame().seconds();
        onAlert = network.setup().classes().stream()
                        .anyMatch(nodes -> !nodes.traffic().isSteady())
                || IntStream.range(0, network.size()).anyMatch(node -> network.load(node) > ownSlot / 2);
    }

    @Override
    public Mac mac(int node, Route route) {
        return seat(0, network.vicinity(node), new BitSet(), route, null);
    }

    /** Claims are checked with neighbours alone, so it needs no colours from further off. */
    @Override
    public Mac seat(long now, Vicinity vicinity, BitSet beyond, Route route, Mac earlier) {
        int node = vicinity.seat().id();
        int buffer = Math.min(
                network.buffer(node), network.mayRelay(node) ? network.forwardBuffer(node) : Integer.MAX_VALUE);
        Terms terms = terms(vicinity, buffer, route);
        if (earlier instanceof AdaptiveMac adaptive) {
            return adaptive.reseated(now, terms, route);
        }
        Needs needs = new Needs(
                network.trafficClass(node).borrows(),
                policy.source(),
                buffer,
                network.setup().schedule().packetsPerSlot(),
                quietRounds.computeIfAbsent(Math.min(buffer, roomAtParents(node)), rounds::quietRound));
        return new AdaptiveMac(
                terms, route, () -> new DemandPlanner(terms, needs, Forecast.under(policy, terms.round())), now);
    }

    /** What gathers during a round must also fit into whichever parent it goes to. */
    private int roomAtParents(int node) {
        int[] parents = network.routesAdapt()
                ? network.graph().neighbours(node)
                : network.routes().parents(node);
        return Arrays.stream(parents)
                .filter(parent -> network.mayRelay(parent))
                .map(network::forwardBuffer)
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    private Terms terms(Vicinity vicinity, int buffer, Route route) {
        Seat seat = vicinity.seat();
        int node = seat.id();
        TrafficClass nodes = network.trafficClass(node);
        boolean forwards = network.routes().exist();
        boolean mayLend = nodes.lends()
                && lends.computeIfAbsent(
                        new Kind(network.layout().classIndex()[node], forwards && network.mayRelay(node)),
                        kind -> rounds.obstacle(nodes, kind.relay()).isEmpty());
        BitSet standing = new BitSet();
        if (forwards && rounds.failsTooOften(nodes)) {
            standing.or(network.routesAdapt() ? Route.broadcast(seat.degree()).followers() : route.followers());
        }
        Cadence turns = new Cadence(network.frame(), rounds.frames());
        int payload = network.setup().radio().payload();
        int room = Radio.FRAME_BYTES
                - (nodes.gateway() ? Radio.ANSWER_BYTES : Radio.HEADER_BYTES + payload)
                - (network.routesAdapt() ? Advert.bytesAt(seat.degree()) : 0);
        boolean missesNotices =
                network.setup().hasFaults() || !network.setup().linkLoss().equals(LinkLoss.NONE);
        return new Terms(
                seat,
                network.setup().schedule().channelCount(),
                turns,
                rounds.leaseRounds() * turns.period(),
                palette(vicinity),
                missesNotices ? sharedNeighbours(vicinity) : List.of(),
                WEAK_BELOW,
                payload,
                Math.max(FEWEST_BORROWED, Notice.mostBorrowedIn(room, seat, forwards)),
                new Terms.Conduct(
                        forwards,
                        nodes.gateway(),
                        mayLend,
                        nodes.listens(),
                        onAlert,
                        network.setup().schedule().packetsPerSlot() == 1 && buffer >= DEEP_QUEUE,
                        standing),
                Set.of(Safeguard.values()));
    }

    /** Where nodes change their colours, any turn may come into use nearby before the node hears of it. */
    public Terms.Palette palette(Vicinity vicinity) {
        Seat seat = vicinity.seat();
        BitSet nearby = coloursOf(seat.neighbourColours());
        nearby.set(seat.colour());
        List<BitSet> beside = new ArrayList<>();
        BitSet turnsTaken = new BitSet();
        if (network.changes()) {
            turnsTaken.set(0, seat.frame().slots());
        } else {
            turnsTaken.set(seat.colour());
            conflicts.forEachRival(seat.id(), rival -> turnsTaken.set(network.colour(rival)));
        }
        for (int rank = 0; rank < seat.degree(); rank++) {
            BitSet around = coloursOf(vicinity.coloursAround(rank));
            nearby.or(around);
            if (network.setup().schedule().channelCount() > 1) {
                around.or(coloursOf(seat.neighbourColours()));
                beside.add(network.changes() ? turnsTaken : around);
            }
        }
        return new Terms.Palette(
                nearby, nearby.equals(turnsTaken) ? nearby : turnsTaken, beside, barred.apply(seat.id()));
    }

    private static BitSet coloursOf(int[] colours) {
        BitSet set = new BitSet();
        for (int colour : colours) {
            set.set(colour);
        }
        return set;
    }

    public static List<BitSet> sharedNeighbours(Vicinity vicinity) {
        Seat seat = vicinity.seat();
        List<BitSet> shared = new ArrayList<>();
        for (int neighbour = 0; neighbour < seat.degree(); neighbour++) {
            BitSet ranks = new BitSet();
            Arrays.stream(vicinity.neighboursOf(neighbour))
                    .map(seat::rankOf)
                    .filter(rank -> rank >= 0)
                    .forEach(ranks::set);
            shared.add(ranks);
        }
        return shared;
    }
}
