package org.slotlease.engine.network;

import java.util.Arrays;
import org.slotlease.engine.network.RandomStreams.Purpose;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Scenario;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;

/** One replication's network, placed and coloured. A run and its plain-TDMA twin share it. */
public final class Network {
    private final Scenario scenario;
    private final RandomStreams streams;
    private final Layout layout;
    private final int[] colours;
    private final int colourCount;
    private final Frame frame;

    public Network(Scenario scenario, int replication) {
        this.scenario = scenario;
        streams = new RandomStreams(scenario.seed(), replication);
        layout = Layout.of(scenario.topology(), streams);
        colours = Colouring.of(layout.graph(), layout.pinned());
        colourCount = Arrays.stream(colours).max().orElse(0) + 1;
        int slots = scenario.schedule().frameSlots(colourCount);
        frame = new Frame(slots, scenario.schedule().slotSeconds(slots));
    }

    public Scenario scenario() {
        return scenario;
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
        return frame.wholeSlotsIn(scenario.duration());
    }

    /** The highest colour plus one: the frame's slots before padding. */
    public int colourCount() {
        return colourCount;
    }

    public int colour(int node) {
        return colours[node];
    }

    public String name(int node) {
        return scenario.topology() instanceof Topology.Explicit explicit
                ? explicit.nodes().get(node).name()
                : Integer.toString(node);
    }

    public TrafficClass trafficClass(int node) {
        return scenario.classes().get(layout.classIndex()[node]);
    }

    /** Packets per second. */
    public double rate(int node) {
        return trafficClass(node).rate().at(streams.of(node, Purpose.RATE).nextDouble());
    }

    public int buffer(int node) {
        return trafficClass(node)
                .buffer()
                .wholeAt(streams.of(node, Purpose.BUFFER).nextDouble());
    }
}
