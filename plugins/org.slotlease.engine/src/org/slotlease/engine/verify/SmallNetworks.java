package org.slotlease.engine.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;

/** Every connected graph of a few nodes, up to renaming, with every way to share colours between far nodes. */
public final class SmallNetworks {
    public static final int MOST_NODES = 6;

    /** Busy enough to want any slot. */
    private static final double RATE = 1000;

    /** The owners' and two more, so that some parents share a channel and some do not. */
    private static final int CHANNELS = 3;

    private static final int SLEEPER = 0;
    private static final int LISTENER = 1;
    private static final int GATEWAY = 2;
    private static final List<TrafficClass> CLASSES =
            List.of(role("Node", false, false), role("Listener", true, false), role("Gateway", false, true));

    private SmallNetworks() {}

    private static TrafficClass role(String name, boolean listens, boolean gateway) {
        Traffic traffic = new Traffic(new Traffic.Poisson(), Range.of(gateway ? 0 : RATE), List.of());
        return new TrafficClass(
                name, traffic, Range.of(2), Range.of(2), !gateway, !gateway, gateway, Faults.NONE, listens);
    }

    /**
     * Each node both lends and borrows. Adaptive ones also listen, or send to each node in turn as their gateway, and
     * to the first on several channels.
     */
    public static List<Network> of(int nodes, Lending lending) {
        List<Network> networks = of(nodes, lending, 1, node -> SLEEPER);
        if (lending.policy().adaptive().isPresent()) {
            networks.addAll(of(nodes, lending, 1, node -> LISTENER));
            IntStream.range(0, nodes)
                    .forEach(gateway ->
                            networks.addAll(of(nodes, lending, 1, node -> node == gateway ? GATEWAY : SLEEPER)));
            networks.addAll(of(nodes, lending, CHANNELS, node -> node == 0 ? GATEWAY : SLEEPER));
        }
        return networks;
    }

    private static List<Network> of(int nodes, Lending lending, int channels, IntUnaryOperator classOf) {
        Schedule schedule = new Schedule(Schedule.Stated.SLOT, 1e-3, 1, Schedule.UNLIMITED, OptionalInt.of(channels));
        List<Network> networks = new ArrayList<>();
        for (List<Topology.Link> links : connectedGraphs(nodes)) {
            for (int[] colours : colourings(graphOf(nodes, links), new int[0])) {
                List<Topology.Node> named = IntStream.range(0, nodes)
                        .mapToObj(node -> new Topology.Node(
                                Character.toString('a' + node),
                                classOf.applyAsInt(node),
                                OptionalInt.of(colours[node]),
                                Optional.empty()))
                        .toList();
                Topology topology = new Topology.Explicit(named, links, OptionalDouble.empty());
                networks.add(new Network(
                        new Setup(CLASSES, topology, schedule, lending, LinkLoss.NONE, new Radio(0, 0, 0, 0, 0), 1, 0),
                        0));
            }
        }
        return networks;
    }

    public static List<List<Topology.Link>> connectedGraphs(int nodes) {
        List<Topology.Link> pairs = IntStream.range(0, nodes)
                .boxed()
                .flatMap(second -> IntStream.range(0, second).mapToObj(first -> new Topology.Link(first, second)))
                .toList();
        List<int[]> renamings = renamings(nodes);
        BitSet covered = new BitSet();
        List<List<Topology.Link>> graphs = new ArrayList<>();
        for (int subset = 0; subset < 1 << pairs.size(); subset = covered.nextClearBit(subset + 1)) {
            List<Topology.Link> links = BitSet.valueOf(new long[] {subset}).stream()
                    .mapToObj(pairs::get)
                    .toList();
            for (int[] name : renamings) {
                covered.set(links.stream()
                        .mapToInt(link -> bitOf(name[link.first()], name[link.second()]))
                        .sum());
            }
            if (graphOf(nodes, links).isConnected()) {
                graphs.add(links);
            }
        }
        return graphs;
    }

    private static int bitOf(int first, int second) {
        int high = Math.max(first, second);
        return 1 << (high * (high - 1) / 2 + Math.min(first, second));
    }

    private static List<int[]> renamings(int nodes) {
        List<int[]> partial = List.of(new int[0]);
        for (int placed = 0; placed < nodes; placed++) {
            partial = partial.stream()
                    .flatMap(start -> IntStream.range(0, nodes)
                            .filter(name -> Arrays.stream(start).noneMatch(used -> used == name))
                            .mapToObj(name -> extended(start, name)))
                    .toList();
        }
        return partial;
    }

    /** Colours are numbered as they first appear, so that no colouring is another renamed. */
    private static List<int[]> colourings(Graph graph, int[] start) {
        if (start.length == graph.size()) {
            return List.<int[]>of(start);
        }
        BitSet taken = new BitSet();
        graph.forEachWithinTwoHops(
                start.length, other -> taken.set(other < start.length ? start[other] : graph.size()));
        return IntStream.rangeClosed(0, Arrays.stream(start).max().orElse(-1) + 1)
                .filter(colour -> !taken.get(colour))
                .boxed()
                .flatMap(colour -> colourings(graph, extended(start, colour)).stream())
                .toList();
    }

    private static int[] extended(int[] start, int last) {
        return IntStream.concat(Arrays.stream(start), IntStream.of(last)).toArray();
    }

    private static Graph graphOf(int nodes, List<Topology.Link> links) {
        Graph.Builder graph = new Graph.Builder(nodes);
        links.forEach(link -> graph.link(link.first(), link.second()));
        return graph.build();
    }
}
