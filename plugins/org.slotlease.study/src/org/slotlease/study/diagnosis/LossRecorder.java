package org.slotlease.study.diagnosis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.DropCause;
import org.slotlease.engine.simulation.Observer;

/** Watches a run, and books each lost packet at the place that is to blame. */
final class LossRecorder implements Observer {
    private final Network network;
    private final long budget;
    private final long firstCounted;
    private final boolean acknowledged;
    private final int[] parents;
    /** Whether the node's parent was full when it last answered. */
    private final boolean[] refused;

    private final Spells sleep;
    private final Spells outage;
    private final Map<LossPlace, Long> losses = new HashMap<>();
    private long steps;
    private long slot;

    /** Ends a replay that has had its share of work. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Each node's latest spell. */
    private record Spells(long[] from, long[] until) {
        void begin(int node, long start, long end) {
            from[node] = start;
            until[node] = end;
        }

        boolean covers(int node, double time) {
            return node >= 0 && from[node] <= time && time < until[node];
        }
    }

    /** The budget counts turns and drops, not seconds, so that every machine stops at the same slot. */
    LossRecorder(Network network, long budget) {
        this.network = network;
        this.budget = budget;
        int size = network.size();
        firstCounted = network.firstCountedSlot();
        acknowledged = network.setup().relaying().retries().isPresent();
        parents =
                IntStream.range(0, size).map(network.routes()::preferredParent).toArray();
        refused = new boolean[size];
        sleep = new Spells(new long[size], new long[size]);
        outage = new Spells(new long[size], new long[size]);
    }

    Map<LossPlace, Long> losses() {
        return losses;
    }

    long steps() {
        return steps;
    }

    long slot() {
        return slot;
    }

    @Override
    public void visited(long now, int node, int packets, double lastArrival, List<Message> outbox) {
        slot = now;
        steps += 1 + packets / 8;
        if (steps > budget) {
            throw new Spent();
        }
    }

    @Override
    public void called(long now, int node, int parent, int packets) {
        refused[node] = acknowledged
                ? refused[node] && parents[node] == parent
                : packets == 0 && !sleep.covers(parent, now) && !outage.covers(parent, now);
        parents[node] = parent;
    }

    @Override
    public void replied(long now, int node, int parent, Reply reply) {
        if (reply != Reply.SILENCE) {
            refused[node] = reply == Reply.REFUSED;
        }
    }

    @Override
    public void asleep(int node, long from, long until) {
        sleep.begin(node, from, until);
    }

    @Override
    public void down(int node, long from, long until) {
        outage.begin(node, from, until);
    }

    @Override
    public void dropped(double time, int node, DropCause cause, int packets) {
        steps++;
        if (time >= firstCounted) {
            losses.merge(blame(time, node, cause), (long) packets, Long::sum);
        }
    }

    private LossPlace blame(double time, int node, DropCause cause) {
        int parent = parents[node];
        OptionalInt peer = parent < 0 ? OptionalInt.empty() : OptionalInt.of(parent);
        return switch (cause) {
            case OVERFLOW -> blockage(time, node);
            case RELAY -> LossPlace.at(node, Cause.RELAY);
            case LINK -> absence(time, parent).orElseGet(() -> new LossPlace(node, peer, Cause.LINK));
            case COLLISION -> new LossPlace(node, peer, Cause.COLLISION);
            case FAILURE -> LossPlace.at(node, Cause.CRASH);
            case NO_ROUTE -> LossPlace.at(node, Cause.NO_ROUTE);
        };
    }

    private Optional<LossPlace> absence(double time, int node) {
        return outage.covers(node, time)
                ? Optional.of(LossPlace.at(node, Cause.OUTAGE))
                : sleep.covers(node, time) ? Optional.of(LossPlace.at(node, Cause.ASLEEP)) : Optional.empty();
    }

    /** Follows the refusals downstream to the first node that nothing holds up. Routes that adapt may form a loop. */
    private LossPlace blockage(double time, int origin) {
        if (network.routes().exist() && !network.changes() && network.routes().hops(origin) < 0) {
            return LossPlace.at(origin, Cause.NO_ROUTE);
        } else if (sleep.covers(origin, time)) {
            return LossPlace.at(origin, Cause.ASLEEP);
        }
        int node = origin;
        for (int hop = 0; hop < parents.length; hop++) {
            Optional<LossPlace> absent = absence(time, parents[node]);
            if (absent.isPresent()) {
                return absent.get();
            } else if (!refused[node] || network.isGateway(parents[node])) {
                break;
            }
            node = parents[node];
        }
        return LossPlace.at(node, node == origin ? Cause.BUFFER : Cause.REFUSAL);
    }
}
