package org.slotlease.study.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.engine.simulation.Histogram;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Dimension;

/** What result files do not keep of a replication: its latencies as a distribution, and its queues over time. */
final class ReplayPlot {
    private static final int INSTANTS = 20;
    private static final int QUANTILES = 100;
    /** On a logarithmic axis the tail is followed to one packet in ten thousand, in this many steps to a decade. */
    private static final int TAIL_STEPS = 10;

    private static final int TAIL_DECADES = 4;

    private final ChartSpec spec;
    private final List<Plot.Curve> curves = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    ReplayPlot(ChartSpec spec) {
        this.spec = spec;
    }

    /** {@code pulse} is called now and then, and may throw. */
    Plot of(List<LabelledResults> designs, int point, int replication, DoubleConsumer pulse) {
        Study study = designs.get(0).results().study();
        int colour = 0;
        for (Family family : Family.of(spec, designs, point)) {
            OptionalInt at = family.results().pointLike(study, family.through());
            if (at.isPresent()) {
                Setup setup = Instantiation.of(family.results().study().points().get(at.getAsInt()));
                Network network = new Network(setup, replication);
                boolean paired = spec.twin() && setup.hasTwin();
                if (paired) {
                    add(
                            family.label(),
                            colour,
                            true,
                            true,
                            network.twin(),
                            replay(network.twin(), Lending.NONE, pulse));
                }
                add(family.label(), colour, false, paired, network, replay(network, setup.lending(), pulse));
            } else {
                notes.add(family.label() + " has no such sweep point");
            }
            colour += spec.subjects().size();
        }
        return plot(Plot.label(
                study.name(), Family.fixedSettings(study, point, spec.seriesBy()), "replication " + replication));
    }

    /** The latencies of a replication that is at hand. */
    Plot of(Replication replication) {
        Network network = replication.network();
        boolean paired = spec.twin() && replication.leasing().isPresent();
        if (paired) {
            add("", 0, true, true, network.twin(), Map.of(network.twin().horizon(), replication.plain()));
        }
        add("", 0, false, paired, network, Map.of(network.horizon(), replication.main()));
        return plot("Replication " + network.streams().replication());
    }

    /** By the slot at which each run ends. A run tells its queues only at its end, so each instant needs its own. */
    private Map<Long, Outcome> replay(Network network, Lending lending, DoubleConsumer pulse) {
        int instants = spec.kind() == ChartSpec.Kind.QUEUE ? INSTANTS : 1;
        Map<Long, Outcome> runs = new TreeMap<>();
        for (int instant = 1; instant <= instants; instant++) {
            pulse.accept(0);
            runs.computeIfAbsent(
                    network.firstCountedSlot() + (long) Math.ceil((double) network.countedSlots() * instant / instants),
                    end -> Simulation.watch(network, lending, end, Observer.NONE, pulse));
        }
        return runs;
    }

    private void add(String family, int first, boolean twin, boolean paired, Network network, Map<Long, Outcome> runs) {
        int colour = first;
        for (String group : spec.subjects()) {
            String name = Plot.label(family, spec.subjects().size() > 1 ? group : "");
            IntPredicate member = members(network, group);
            curves.add(new Plot.Curve(
                    twin
                            ? Plot.label(name, "plain TDMA")
                            : !name.isEmpty()
                                    ? name
                                    : !paired
                                            ? group
                                            : network.setup().lending().isPlain() ? "this schedule" : "leasing",
                    colour++,
                    twin,
                    spec.kind() == ChartSpec.Kind.QUEUE
                            ? queues(network, runs, member)
                            : latencies(network, runs.get(network.horizon()), member)));
        }
    }

    /** Of the classes, by their index. */
    private static IntPredicate members(Network network, String group) {
        List<String> classes =
                network.setup().classes().stream().map(TrafficClass::name).toList();
        return index -> group.equals(Metrics.NETWORK) || classes.get(index).equals(group);
    }

    private static List<Plot.Sample> queues(Network network, Map<Long, Outcome> runs, IntPredicate member) {
        int[] classOf = network.layout().classIndex();
        return runs.entrySet().stream()
                .map(run -> Plot.Sample.exact(
                        run.getKey() * network.frame().slotSeconds(),
                        IntStream.range(0, network.size())
                                .filter(node -> member.test(classOf[node]))
                                .mapToLong(
                                        node -> run.getValue().nodes().get(node).queued())
                                .sum()))
                .toList();
    }

    /** Without gateways, a latency is a wait and one slot. */
    private List<Plot.Sample> latencies(Network network, Outcome run, IntPredicate member) {
        boolean broadcast = run.latencies().isEmpty();
        List<Histogram> byClass = broadcast ? run.waits() : run.latencies();
        List<Histogram> parts = IntStream.range(0, byClass.size())
                .filter(member)
                .mapToObj(byClass::get)
                .toList();
        DoubleStream tail = IntStream.rangeClosed(
                        2 * TAIL_STEPS + 1, spec.y().logarithmic() ? TAIL_DECADES * TAIL_STEPS : 0)
                .mapToDouble(step -> 1 - StrictMath.pow(10, -(double) step / TAIL_STEPS));
        return DoubleStream.concat(IntStream.range(0, QUANTILES).mapToDouble(step -> (double) step / QUANTILES), tail)
                .mapToObj(share -> Plot.Sample.exact(
                        (Histogram.percentile(parts, share) + (broadcast ? 1 : 0))
                                * network.frame().slotSeconds(),
                        spec.y().logarithmic() ? 1 - share : share))
                .filter(sample -> !Double.isNaN(sample.x()))
                .toList();
    }

    /** A logarithmic axis is for the tail, so it shows the share that took longer. */
    private Plot plot(String title) {
        boolean queue = spec.kind() == ChartSpec.Kind.QUEUE;
        return new Plot(
                title,
                new Plot.Quantity(queue ? "Time" : "Latency", Dimension.TIME),
                queue
                        ? new Plot.Quantity("Packets queued", Dimension.COUNT)
                        : new Plot.Quantity(
                                spec.y().logarithmic() ? "Packets that took longer" : "Packets within this latency",
                                Dimension.RATIO),
                List.of(),
                false,
                curves,
                notes);
    }
}
