package org.slotlease.engine.scenario;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One point of a sweep, in seconds, metres and watts. The engine takes it as valid.
 *
 * @param duration the simulated time of one replication
 * @param warmup the start of that time, which is not counted
 */
public record Setup(
        List<TrafficClass> classes,
        Topology topology,
        Schedule schedule,
        Lending lending,
        LinkLoss linkLoss,
        Radio radio,
        double duration,
        long seed,
        double warmup,
        Relaying relaying,
        Interference interference) {
    /** Only neighbours disturb each other. */
    public Setup(
            List<TrafficClass> classes,
            Topology topology,
            Schedule schedule,
            Lending lending,
            LinkLoss linkLoss,
            Radio radio,
            double duration,
            long seed,
            double warmup,
            Relaying relaying) {
        this(
                classes,
                topology,
                schedule,
                lending,
                linkLoss,
                radio,
                duration,
                seed,
                warmup,
                relaying,
                Interference.NEIGHBOURS);
    }

    /** Counted from the start, with fixed routes and no retries. */
    public Setup(
            List<TrafficClass> classes,
            Topology topology,
            Schedule schedule,
            Lending lending,
            LinkLoss linkLoss,
            Radio radio,
            double duration,
            long seed) {
        this(classes, topology, schedule, lending, linkLoss, radio, duration, seed, 0, Relaying.PLAIN);
    }

    public Setup with(Lending other) {
        return new Setup(
                classes, topology, schedule, other, linkLoss, radio, duration, seed, warmup, relaying, interference);
    }

    public Setup with(Schedule other) {
        return new Setup(
                classes, topology, other, lending, linkLoss, radio, duration, seed, warmup, relaying, interference);
    }

    /** Whether packets travel to a gateway. */
    public boolean forwards() {
        return hasNodes(TrafficClass::gateway);
    }

    /** Whether nodes move or join late, so that all must find their neighbours by themselves. */
    public boolean changes() {
        return hasNodes(TrafficClass::movesOrJoins);
    }

    private boolean hasNodes(Predicate<TrafficClass> kind) {
        if (classes.stream().noneMatch(kind)) {
            return false;
        }
        long[] sizes = topology.classSizes(classes.size());
        return IntStream.range(0, sizes.length).anyMatch(index -> sizes[index] > 0 && kind.test(classes.get(index)));
    }

    /** Of a figure that is the same for all the nodes of a class. */
    public double sumOverNodes(ToDoubleFunction<TrafficClass> figure) {
        long[] sizes = topology.classSizes(classes.size());
        return IntStream.range(0, sizes.length)
                .mapToDouble(index -> sizes[index] * figure.applyAsDouble(classes.get(index)))
                .sum();
    }

    /** What it is compared with: the plain colouring, with all else the same. */
    public Setup twin() {
        return with(Lending.NONE).with(schedule.isColouring() ? schedule : schedule.with(Design.COLOURING));
    }

    /** Whether each node has just the one slot of its colour. */
    public boolean hasOneSlotEach() {
        return schedule.isColouring() && !topology.pinsSeveralSlots();
    }

    public boolean hasTwin() {
        return !lending.isPlain() || !schedule.isColouring();
    }

    /** Whether a full parent makes its child keep the packet. TSCH stacks acknowledge it and drop it. */
    public boolean refuses() {
        return relaying.full().orElse(schedule.design().contends() ? Relaying.Full.DROPS : Relaying.Full.REFUSES)
                == Relaying.Full.REFUSES;
    }

    public boolean hasFaults() {
        return classes.stream().anyMatch(nodes -> !nodes.faults().equals(Faults.NONE));
    }
}
