package org.slotlease.study.pictures;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.diagnosis.LossPlace;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;

/** One replication's network, with a place and a colour for each node. */
public final class NodeMap {
    /** A larger one would take too long to draw again after each keystroke. */
    private static final int MOST_NODES = 200_000;

    private final Network network;
    private final Moment moment;
    private final Rectangle2D bounds;
    private final Optional<Outcome> outcome;
    private final Color[] fills;
    private final Map<String, Color> legend = new LinkedHashMap<>();
    private final Shading shading;
    private final Optional<Diagnosis> diagnosis;
    private final double[] values;

    /** Most shadings simulate the replication. {@code progress} hears the share done, and may throw. */
    public static NodeMap of(Study study, int point, int replication, Shading shading, DoubleConsumer progress) {
        Setup setup = Instantiation.of(study.points().get(point));
        if (setup.topology().nodeCount() > MOST_NODES) {
            throw new InputException(
                    study.name(), "the preview shows at most " + Numbers.grouped(MOST_NODES) + " nodes");
        }
        if (shading == Shading.PLACE_OF_LOSS) {
            return of(Diagnosis.of(study, point, replication, progress));
        }
        Network network = new Network(setup, replication);
        return new NodeMap(
                network,
                shading,
                shading.needsRun() ? Optional.of(Simulation.run(network, setup.lending(), progress)) : Optional.empty(),
                Optional.empty());
    }

    public static NodeMap of(Diagnosis diagnosis) {
        return new NodeMap(diagnosis.network(), Shading.PLACE_OF_LOSS, Optional.empty(), Optional.of(diagnosis));
    }

    /** By class, with a ring on each node that held a lease. */
    public static NodeMap of(Replication replication) {
        return new NodeMap(replication.network(), Shading.CLASS, Optional.of(replication.main()), Optional.empty());
    }

    private NodeMap(Network network, Shading shading, Optional<Outcome> outcome, Optional<Diagnosis> diagnosis) {
        this.network = network;
        this.shading = shading;
        this.outcome = outcome;
        this.diagnosis = diagnosis;
        moment = Moment.first(network);
        bounds = moment.bounds(network);
        fills = new Color[network.size()];
        double seconds = network.countedSlots() * network.frame().slotSeconds();
        values = diagnosis
                .map(Diagnosis::byNode)
                .orElseGet(() -> outcome.filter(run -> shading.needsRun()).stream()
                        .flatMap(run -> run.nodes().stream())
                        .mapToDouble(node -> shading.measure(node, seconds))
                        .toArray());
        if (shading.needsRun()) {
            double most = Arrays.stream(values).max().orElse(0);
            Arrays.setAll(fills, node -> Theme.heat(most == 0 ? 0 : values[node] / most));
            DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
                    .forEach(share -> legend.putIfAbsent(amount(share * most), Theme.heat(share)));
        } else if (shading == Shading.CLASS || !showsThePlan()) {
            Arrays.setAll(fills, node -> Theme.category(network.layout().classIndex()[node]));
            network.setup().classes().forEach(nodes -> legend.put(nodes.name(), Theme.category(legend.size())));
        } else {
            Arrays.setAll(fills, node -> Theme.category(network.colour(node)));
        }
    }

    private NodeMap(NodeMap earlier, Moment moment) {
        this.moment = moment;
        network = earlier.network;
        bounds = earlier.bounds;
        outcome = earlier.outcome;
        fills = earlier.fills;
        legend.putAll(earlier.legend);
        shading = earlier.shading;
        diagnosis = earlier.diagnosis;
        values = earlier.values;
    }

    /** The same map so many seconds into the run. */
    public NodeMap at(double seconds) {
        return network.changes() ? new NodeMap(this, moment.later(network, seconds)) : this;
    }

    public double seconds() {
        return moment.seconds();
    }

    Graph links() {
        return moment.links();
    }

    boolean hasJoined(int node) {
        return Moment.hasJoined(network, node, moment.seconds());
    }

    /** Where nodes move or join, they choose their slots and routes themselves, and the map does not know them. */
    boolean showsThePlan() {
        return !network.changes();
    }

    private String amount(double value) {
        return diagnosis.isPresent()
                ? Numbers.grouped(value) + " lost"
                : shading.dimension().format(value, 3);
    }

    /** The links that lost packets. */
    List<LossPlace> lossyLinks() {
        return diagnosis.stream()
                .flatMap(found -> found.losses().stream())
                .map(Diagnosis.Loss::place)
                .filter(place -> place.peer().isPresent())
                .toList();
    }

    /** Whether the colours are figures, which a selection must not hide. */
    boolean isMeasured() {
        return shading.needsRun();
    }

    boolean heldLease(int node) {
        return shading == Shading.CLASS
                && outcome.isPresent()
                && outcome.get().nodes().get(node).leases() > 0;
    }

    /** The height at which a picture of this width has no room to spare. */
    public int heightFor(int width) {
        return 110 + (int) ((width - 64) * Math.min(1, bounds.getHeight() / Math.max(1e-9, bounds.getWidth())));
    }

    public Network network() {
        return network;
    }

    boolean isPlaced() {
        return !network.layout().positions().isEmpty();
    }

    Position place(int node) {
        return moment.places().get(node);
    }

    Rectangle2D bounds() {
        return bounds;
    }

    Color fill(int node) {
        return fills[node];
    }

    Map<String, Color> legend() {
        return legend;
    }

    /** What stands inside the node's disc. */
    String mark(int node) {
        return shading.needsRun() || !showsThePlan() ? "" : Integer.toString(network.colour(node));
    }

    public String summary() {
        if (!showsThePlan()) {
            return Numbers.counted(network.size(), "node") + " that move or join, and choose among "
                    + Numbers.counted(network.frame().slots(), "slot") + " in a frame of "
                    + Dimension.TIME.format(network.frame().seconds(), 3) + "."
                    + (network.routes().exist() ? " Squares are gateways." : "");
        }
        return Numbers.counted(network.size(), "node") + ", "
                + Numbers.counted(network.graph().linkCount(), "link") + ", "
                + Numbers.counted(network.colourCount(), "colour") + ", frame "
                + Dimension.TIME.format(network.frame().seconds(), 3)
                + ", maximum degree " + network.graph().maxDegree() + "."
                + (network.routes().exist() ? " Squares are gateways." : "")
                + (shading.needsRun() ? "" : " Numbers in the nodes are slots.");
    }

    public Optional<Diagnosis> diagnosis() {
        return diagnosis;
    }

    /** For each node: 0 for the given one, 1 and 2 for those so many hops away, and 3 for all others. */
    byte[] hopsFrom(int centre) {
        byte[] hops = new byte[network.size()];
        Arrays.fill(hops, (byte) 3);
        links().forEachWithinTwoHops(centre, node -> hops[node] = 2);
        Arrays.stream(links().neighbours(centre)).forEach(node -> hops[node] = 1);
        hops[centre] = 0;
        return hops;
    }

    String describe(int node) {
        List<String> lines = new ArrayList<>();
        lines.add("Node " + network.name(node) + " : "
                + network.trafficClass(node).name()
                + (showsThePlan() ? ", slot " + network.colour(node) : hasJoined(node) ? "" : ", yet to join"));
        lines.add(Dimension.RATE.format(network.rate(node), 3) + " into a buffer of " + network.buffer(node) + ", "
                + Numbers.counted(links().neighbours(node).length, "neighbour"));
        int hops = network.routes().hops(node);
        if (network.routes().exist() && showsThePlan()) {
            lines.add(
                    hops == 0
                            ? "a gateway"
                            : hops < 0
                                    ? "no route to a gateway"
                                    : Numbers.counted(hops, "hop") + " to a gateway, through "
                                            + network.name(network.routes().parents(node)[0]));
        }
        if (isPlaced()) {
            lines.add("at (" + Dimension.LENGTH.format(place(node).x(), 4) + ", "
                    + Dimension.LENGTH.format(place(node).y(), 4) + ")");
        }
        if (shading == Shading.LOAD || shading == Shading.ENERGY) {
            lines.add(shading.label() + " " + amount(values[node]));
        }
        diagnosis.ifPresent(found -> found.losses().stream()
                .filter(loss -> loss.place().node() == node)
                .forEach(loss -> lines.add(amount(loss.packets()) + ", "
                        + loss.place().cause().label() + ": " + found.advice(loss.place()))));
        outcome.map(run -> run.nodes().get(node))
                .ifPresent(run -> lines.add("loss " + Dimension.RATIO.format(Shading.LOSS.measure(run, 1), 3)
                        + ", sleep " + Dimension.RATIO.format(run.sleep(), 3) + ", "
                        + Numbers.counted(run.leases(), "lease")));
        return String.join("\n", lines);
    }
}
