package org.slotlease.engine.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.engine.mac.Cell;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.TrafficClass;

/** One replication's network, placed and scheduled. A leasing run and its plain twin share it. */
public final class Network {
    /** Where nodes colour themselves, they need more colours than a planner would. */
    private static final double SPARE_COLOURS = 1.25;

    /** How many moments of a run with movement are coloured to size its frame. */
    private static final int SNAPSHOTS = 16;

    /** About so much of the work comes before the colouring. */
    private static final double DRAWING_SHARE = 0.3;

    private final Setup setup;
    private final boolean changes;
    private final Propagation propagation;

    /** As the topology has it, before a recorded movement puts its nodes elsewhere. */
    private final Layout drawn;

    private final RandomStreams streams;
    private final Layout layout;
    private final int[] colours;
    private final int colourCount;
    private final Frame frame;
    private final Routes routes;
    private final double[] rates;
    private final double[] loads;

    /** Both are null for a colouring, which is its own twin. */
    private final Network twin;

    private final Allotment allotment;

    public Network(Setup setup, int replication) {
        this(setup, replication, share -> {});
    }

    /** The listener hears the share done of a large network, and may throw to stop the work. */
    public Network(Setup setup, int replication, DoubleConsumer progress) {
        this.setup = setup;
        streams = new RandomStreams(setup.seed(), replication);
        changes = setup.changes();
        twin = setup.schedule().isColouring() ? null : new Network(setup.twin(), replication, progress);
        if (twin == null) {
            propagation = new Propagation(setup.topology(), setup.interference(), streams);
            drawn = Layout.of(setup.topology(), streams, propagation);
            layout = changes ? drawn.at(movement().at(0), propagation) : drawn;
            allotment = null;
            colours = layout.colours(setup.schedule().clearance(), Steps.between(DRAWING_SHARE, 1, progress));
            colourCount = layout.colourCount(colours);
            int slots = setup.schedule().frameSlots(changes ? coloursForChange() : colourCount);
            frame = new Frame(slots, setup.schedule().slotSeconds(slots));
        } else {
            propagation = twin.propagation;
            drawn = twin.drawn;
            layout = twin.layout;
            allotment = Allotment.of(setup, twin);
            colours = allotment.cells().stream()
                    .mapToInt(own -> own.isEmpty() ? 0 : own.get(0).slot())
                    .toArray();
            colourCount = allotment.slots();
            frame = new Frame(colourCount, twin.frame.slotSeconds());
        }
        routes = new Routes(layout.graph(), this::isGateway);
        rates = new double[colours.length];
        Arrays.setAll(
                rates,
                node -> trafficClass(node).traffic().meanRate(name(node), draw(node, Purpose.RATE), setup.duration()));
        loads = routes.loads(rates);
    }

    private int coloursForChange() {
        Movement movement = movement();
        int most = colourCount;
        for (int moment = 1; moment <= SNAPSHOTS; moment++) {
            Layout then = drawn.at(movement.at(setup.duration() * moment / SNAPSHOTS), propagation);
            most = Math.max(most, then.colourCount(then.colours(0)));
        }
        return (int) Math.ceil(most * SPARE_COLOURS);
    }

    /** Whether nodes move or join late. The graph, colours and routes are then those of the start, had all joined. */
    public boolean changes() {
        return changes;
    }

    /** From the start of the run. */
    public Movement movement() {
        return new Movement(setup, drawn, streams);
    }

    public Propagation propagation() {
        return propagation;
    }

    public Conflicts conflicts() {
        return new Conflicts(graph(), layout.positions(), setup.schedule().clearance());
    }

    /** For each node, the colours that the clearance keeps it from borrowing. */
    public IntFunction<BitSet> barredColours() {
        if (setup.schedule().clearance() == 0) {
            BitSet none = new BitSet();
            return node -> none;
        }
        double[] needs = IntStream.range(0, size())
                .mapToDouble(node -> trafficClass(node).borrows() ? loads[node] : 0)
                .toArray();
        BitSet[] barred = conflicts().barredColours(colours, frame.slots(), needs);
        return node -> barred[node];
    }

    /** The slot in which the node is first switched on. */
    public long joinSlot(int node) {
        return trafficClass(node)
                .faults()
                .joinsAt()
                .map(times -> frame.wholeSlotsIn(times.at(draw(node, Purpose.JOINING))))
                .orElse(0L);
    }

    /** The same field, packets and crashes under the colouring. */
    public Network twin() {
        return twin == null ? this : twin;
    }

    /** Whether each node has just the one slot of its colour. */
    public boolean hasOneSlotEach() {
        return twin == null && layout.morePinned().isEmpty();
    }

    /** The cells that are the node's from the start, in order of their slots. */
    public List<Cell> cells(int node) {
        if (twin != null) {
            return allotment.cells().get(node);
        }
        return Stream.concat(Stream.of(colours[node]), layout.morePinned().getOrDefault(node, List.of()).stream())
                .sorted()
                .map(slot -> new Cell(slot, 0))
                .toList();
    }

    public Setup setup() {
        return setup;
    }

    public RandomStreams streams() {
        return streams;
    }

    public Layout layout() {
        return layout;
    }

    public Graph graph() {
        return layout.graph();
    }

    public int size() {
        return colours.length;
    }

    public Frame frame() {
        return frame;
    }

    /** The number of slots in the run. */
    public long horizon() {
        return frame.wholeSlotsIn(setup.duration());
    }

    /** The first slot after the warm-up. At least one slot is counted. */
    public long firstCountedSlot() {
        return Math.max(0, Math.min(frame.wholeSlotsIn(setup.warmup()), horizon() - 1));
    }

    public long countedSlots() {
        return horizon() - firstCountedSlot();
    }

    public Seat seat(int node) {
        return vicinity(node).seat();
    }

    /** What the node is told of its surroundings at the start. */
    public Vicinity vicinity(int node) {
        return vicinity(node, graph());
    }

    /** With only these links. */
    public Vicinity vicinity(int node, Graph links) {
        return new PlannedVicinity(node, links, colours, frame);
    }

    /** The highest colour plus one: the frame's slots before padding. */
    public int colourCount() {
        return colourCount;
    }

    public int colour(int node) {
        return colours[node];
    }

    public String name(int node) {
        return setup.topology().nameOf(node);
    }

    public TrafficClass trafficClass(int node) {
        return setup.classes().get(layout.classIndex()[node]);
    }

    public boolean isGateway(int node) {
        return trafficClass(node).gateway();
    }

    public Routes routes() {
        return routes;
    }

    /** Whether nodes choose their parents as they go. */
    public boolean routesAdapt() {
        return routes.exist() && setup.relaying().routing() == Relaying.Routing.ETX;
    }

    /** Whether routers learn from messages, as they also do where nodes move or join. */
    public boolean routersLearn() {
        return routesAdapt() || changes;
    }

    /** Whether some neighbour may come to send its packets through this node. */
    public boolean mayRelay(int node) {
        if (changes) {
            return routes.exist() && !isGateway(node);
        }
        return routesAdapt() ? routes.hops(node) > 0 && graph().neighbours(node).length > 1 : routes.isRelay(node);
    }

    /** The packets per second that the node senses, on average over the run. */
    public double rate(int node) {
        return rates[node];
    }

    /** Its rate and what it is expected to forward. */
    public double load(int node) {
        return loads[node];
    }

    public int buffer(int node) {
        return trafficClass(node).buffer().wholeAt(draw(node, Purpose.BUFFER));
    }

    public int forwardBuffer(int node) {
        return trafficClass(node).forward().wholeAt(draw(node, Purpose.FORWARD_BUFFER));
    }

    /** By node and by the rank of its neighbour. */
    public double[][] linkLosses() {
        return linkLosses(graph(), layout.positions());
    }

    /** For the nodes in other places. */
    public double[][] linkLosses(Graph links, List<Position> positions) {
        return LinkLosses.of(setup, links, positions);
    }

    /** The node's one number in [0, 1) for a purpose. */
    public double draw(int node, Purpose purpose) {
        return streams.of(node, purpose).nextDouble();
    }
}
