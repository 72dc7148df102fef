package org.slotlease.study.diagnosis;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Numbers;

/**
 * Where one replication lost its packets. Result files count a packet at its origin, so this comes from a replay.
 *
 * @param losses the worst first
 * @param slots how many were replayed
 */
public record Diagnosis(Study study, int point, Network network, List<Loss> losses, long slots) {
    /** Keeps what a report adds to a run within about a second. */
    private static final long BRIEF_STEPS = 2_000_000;

    private static final int MOST_NODES = 200_000;
    private static final int MOST_TRIES = 10;
    private static final String LOSS = Metrics.name(Metrics.NETWORK, Measure.LOSS);

    /** The packets that one place lost. */
    public record Loss(LossPlace place, long packets) {}

    /** The whole of one replication. {@code progress} hears the share done, and may throw. */
    public static Diagnosis of(Study study, int point, int replication, DoubleConsumer progress) {
        Network network = new Network(Instantiation.of(study.points().get(point)), replication);
        return replay(study, point, network, new LossRecorder(network, Long.MAX_VALUE), progress);
    }

    /**
     * Of the point with the highest loss: the first replication that shows at least half that loss, or else the worst
     * that a brief replay reaches.
     */
    public static Optional<Diagnosis> brief(Results results) {
        return IntStream.range(0, results.study().points().size())
                .filter(point -> results.estimate(point, LOSS).mean() > 0)
                .boxed()
                .max(Comparator.comparingDouble(
                        point -> results.estimate(point, LOSS).mean()))
                .flatMap(point -> {
                    try {
                        return brief(results, point);
                    } catch (ScenarioException policyFailed) {
                        // Stored runs need no custom policy to work here, so neither may their report.
                        return Optional.empty();
                    }
                });
    }

    private static Optional<Diagnosis> brief(Results results, int point) {
        Setup setup = Instantiation.of(results.study().points().get(point));
        long nodes = setup.topology().nodeCount();
        int tries =
                Math.min(MOST_TRIES, results.estimate(point, Metrics.COLLISIONS).replications());
        Optional<Diagnosis> worst = Optional.empty();
        long left = nodes > MOST_NODES ? 0 : BRIEF_STEPS;
        for (int replication = 0; replication < tries && left > 0; replication++) {
            Network network = new Network(setup, replication);
            LossRecorder recorder = new LossRecorder(network, left);
            Diagnosis found = replay(results.study(), point, network, recorder, share -> {});
            if (found.packets() > worst.map(Diagnosis::packets).orElse(0L)) {
                worst = Optional.of(found);
            }
            if (found.share() >= results.estimate(point, LOSS).mean() / 2) {
                return Optional.of(found);
            }
            left -= recorder.steps() + nodes + network.graph().linkCount();
        }
        return worst;
    }

    private static Diagnosis replay(
            Study study, int point, Network network, LossRecorder recorder, DoubleConsumer progress) {
        long slots = network.horizon();
        try {
            Simulation.watch(network, network.setup().lending(), slots, recorder, progress);
        } catch (LossRecorder.Spent enough) {
            slots = recorder.slot();
        }
        List<Loss> losses = recorder.losses().entrySet().stream()
                .map(entry -> new Loss(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingLong((Loss loss) -> -loss.packets())
                        .thenComparingInt(loss -> loss.place().node())
                        .thenComparingInt(loss -> loss.place().peer().orElse(-1))
                        .thenComparing(loss -> loss.place().cause()))
                .toList();
        return new Diagnosis(study, point, network, losses, slots);
    }

    public long packets() {
        return losses.stream().mapToLong(Loss::packets).sum();
    }

    /** Of the packets that the nodes' rates promise. */
    private double share() {
        double seconds = (slots - network.firstCountedSlot()) * network.frame().slotSeconds();
        return packets()
                / Math.max(
                        1,
                        seconds
                                * IntStream.range(0, network.size())
                                        .mapToDouble(network::rate)
                                        .sum());
    }

    /** For each node. A link's losses count at its sender. */
    public double[] byNode() {
        double[] packets = new double[network.size()];
        losses.forEach(loss -> packets[loss.place().node()] += loss.packets());
        return packets;
    }

    /** Which replication, how many packets, and each cause's share. */
    public String summary() {
        Map<Cause, Long> byCause = new EnumMap<>(Cause.class);
        losses.forEach(loss -> byCause.merge(loss.place().cause(), loss.packets(), Long::sum));
        long all = packets();
        return "Replication " + network.streams().replication()
                + (study.axes().isEmpty() ? "" : " at " + study.label(point)) + " lost "
                + (all == 0 ? "no packet" : Numbers.counted(all, "packet"))
                + (slots < network.horizon()
                        ? " in its first "
                                + Dimension.TIME.format(slots * network.frame().slotSeconds(), 3)
                        : "")
                + (all == 0 ? "" : ": ")
                + byCause.entrySet().stream()
                        .sorted(Map.Entry.<Cause, Long>comparingByValue().reversed())
                        .map(entry -> Dimension.RATIO.format((double) entry.getValue() / all, 3) + " "
                                + entry.getKey().label())
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** The setting that is most likely to help at a place. */
    public String advice(LossPlace place) {
        return new Advice(study.points().get(point), network).on(place);
    }
}
