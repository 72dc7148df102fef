package org.slotlease.study.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.roaming.Hello;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.DropCause;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;

/** Keeps what an observer hears within a window. */
public final class TraceRecorder implements Observer {
    private final List<Trace.TracedNode> nodes;
    private final Frame frame;
    private final long from;
    private final long until;
    private final boolean oneSlotEach;

    /** Nodes that move or join choose their own, and say so in each hello. */
    private final int[] colours;

    private final List<Event> events = new ArrayList<>();
    /** All who hear a message share one description of it. */
    private final Map<Message, MessageText> described = new IdentityHashMap<>();

    /** The window runs from one slot until just before another. */
    public TraceRecorder(List<Trace.TracedNode> nodes, Frame frame, long from, long until) {
        this(nodes, frame, from, until, true);
    }

    /** Where nodes do not have {@code oneSlotEach}, they borrow none, so every slot that they send in is their own. */
    TraceRecorder(List<Trace.TracedNode> nodes, Frame frame, long from, long until, boolean oneSlotEach) {
        this.oneSlotEach = oneSlotEach;
        this.nodes = new ArrayList<>(nodes);
        colours = nodes.stream().mapToInt(Trace.TracedNode::colour).toArray();
        this.frame = frame;
        this.from = from;
        this.until = until;
    }

    public Trace trace() {
        events.sort(Comparator.comparingDouble(Event::slot)
                .thenComparing(Event::type)
                .thenComparingInt(Event::node));
        return new Trace(List.copyOf(nodes), frame, from, until, List.copyOf(events));
    }

    @Override
    public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
        if (!outbox.isEmpty() && outbox.get(outbox.size() - 1) instanceof Hello hello) {
            recolour(now, node, hello.colour());
        }
        if (covers(now) && (packets > 0 || !outbox.isEmpty())) {
            boolean own = !oneSlotEach || now % frame.slots() == colours[node];
            add(Event.of(now, own ? Event.Type.OWN_SLOT : Event.Type.BORROWED_SLOT, node, "", packets));
            outbox.forEach(message -> add(now, Event.Type.SEND, node, Event.NOBODY, message));
        }
    }

    /** The trace lists each node with the colour that it had when the window began. */
    private void recolour(long now, int node, int colour) {
        colours[node] = colour;
        if (now < from) {
            nodes.set(
                    node,
                    new Trace.TracedNode(nodes.get(node).name(), nodes.get(node).className(), colour));
        }
    }

    @Override
    public void received(long now, int node, int sender, Message message) {
        if (covers(now)) {
            add(now, Event.Type.RECEIVE, node, sender, message);
        }
    }

    @Override
    public void answered(long now, int node, int child, List<Message> messages) {
        if (covers(now)) {
            messages.forEach(message -> add(now, Event.Type.SEND, node, Event.NOBODY, message));
        }
    }

    /** An acknowledgement is traced as a message that the sender of the packet hears. */
    @Override
    public void replied(long now, int node, int parent, Reply reply) {
        if (covers(now) && reply != Reply.SILENCE) {
            add(new Event(
                    now,
                    Event.Type.RECEIVE,
                    node,
                    parent,
                    reply.isTaken() ? "ack" : "refusal",
                    0,
                    List.of(),
                    reply.isTaken() ? "packet taken" : "no room"));
        }
    }

    @Override
    public void called(long now, int node, int parent, int packets) {
        if (covers(now)) {
            add(new Event(now, Event.Type.FORWARD, node, parent, "", packets, List.of(), ""));
        }
    }

    @Override
    public void asleep(int node, long start, long end) {
        addSpell(Event.Type.SLEEP, node, start, end);
    }

    @Override
    public void down(int node, long start, long end) {
        addSpell(Event.Type.DOWN, node, start, end);
    }

    private void addSpell(Event.Type type, int node, long start, long end) {
        if (start < until && end > from) {
            add(Event.of(start, type, node, "", end - start));
        }
    }

    @Override
    public void collided(long now, int node) {
        if (covers(now)) {
            add(Event.of(now, Event.Type.COLLISION, node, "", 0));
        }
    }

    @Override
    public void dropped(double time, int node, DropCause cause, int packets) {
        if (covers(time)) {
            add(Event.of(time, Event.Type.DROP, node, cause.name().toLowerCase(Locale.ROOT), packets));
        }
    }

    private boolean covers(double slot) {
        return slot >= from && slot < until;
    }

    private void add(long now, Event.Type type, int node, int peer, Message message) {
        MessageText text = described.computeIfAbsent(message, absent -> MessageText.of(message, nodes));
        add(new Event(now, type, node, peer, text.kind(), 0, text.named(), text.detail()));
    }

    private void add(Event event) {
        if (events.size() == Trace.MOST_EVENTS) {
            throw new InputException(
                    "trace",
                    "the window holds more than " + Numbers.grouped(Trace.MOST_EVENTS) + " events; shorten it");
        }
        events.add(event);
    }
}
