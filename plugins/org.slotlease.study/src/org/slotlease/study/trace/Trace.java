package org.slotlease.study.trace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.InputException;

/**
 * What happened in a window of one run.
 *
 * @param from the window's first slot
 * @param until the first slot after it
 * @param events in order of time; a sleep or a crash may have begun before the window
 */
public record Trace(List<TracedNode> nodes, Frame frame, long from, long until, List<Event> events) {
    /** More events are refused, so that a wide window cannot exhaust the memory. */
    public static final int MOST_EVENTS = 2_000_000;

    private static final int MOST_DEFAULT_FRAMES = 500;
    private static final int FEWEST_DEFAULT_FRAMES = 4;
    private static final int DEFAULT_EVENTS = 500_000;

    /** A node, with its own slot's colour. */
    public record TracedNode(String name, String className, int colour) {}

    /**
     * Runs a replication again from its seed, up to the window's end.
     *
     * @param start in seconds
     * @param length in seconds; without it, as many frames as suit the network's size
     * @param progress hears the share done, and may throw to stop the replay
     */
    public static Trace replay(
            Study study, int point, int replication, double start, OptionalDouble length, DoubleConsumer progress) {
        requireIndex(study, "point", point, study.points().size());
        requireIndex(
                study, "replication", replication, study.points().get(point).mostReplications());
        try {
            return replay(
                    study,
                    new Network(Instantiation.of(study.points().get(point)), replication),
                    start,
                    length,
                    progress);
        } catch (ScenarioException impossible) {
            throw new InputException(study.name(), impossible.getMessage());
        }
    }

    private static Trace replay(
            Study study, Network network, double start, OptionalDouble length, DoubleConsumer progress) {
        Frame frame = network.frame();
        long from = frame.wholeSlotsIn(start);
        if (!(start >= 0) || from >= network.horizon()) {
            throw new InputException(
                    study.name(),
                    "the window must start within the run, which lasts "
                            + Dimension.TIME.format(network.setup().duration()));
        }
        long slots =
                length.isPresent() ? frame.wholeSlotsIn(length.getAsDouble()) : frame.slots() * defaultFrames(network);
        if (slots < 1) {
            throw new InputException(
                    study.name(),
                    "the window must last at least one slot of " + Dimension.TIME.format(frame.slotSeconds()));
        }
        long until = Math.min(network.horizon(), from + slots);
        TraceRecorder recorder = new TraceRecorder(nodesOf(network), frame, from, until, network.hasOneSlotEach());
        Simulation.watch(network, network.setup().lending(), until, recorder, progress);
        return recorder.trace();
    }

    /** In a busy frame every node sends a message, and every neighbour hears it. */
    private static long defaultFrames(Network network) {
        long perFrame = network.size() + 2 * network.graph().linkCount();
        return Math.max(FEWEST_DEFAULT_FRAMES, Math.min(MOST_DEFAULT_FRAMES, DEFAULT_EVENTS / perFrame));
    }

    public static List<TracedNode> nodesOf(Network network) {
        return IntStream.range(0, network.size())
                .mapToObj(node -> new TracedNode(
                        network.name(node), network.trafficClass(node).name(), network.colour(node)))
                .toList();
    }

    private static void requireIndex(Study study, String noun, int index, int count) {
        if (index < 0 || index >= count) {
            throw new InputException(
                    study.name(), "there is no " + noun + " " + index + "; use one from 0 to " + (count - 1));
        }
    }

    /** The index of the first event that is not before a slot. */
    public int indexAt(double slot) {
        int low = 0;
        int high = events.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (events.get(middle).slot() < slot) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
