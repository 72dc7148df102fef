package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;
import org.slotlease.engine.traffic.Outages;

/** Switches radios as nodes sleep, wake, crash, return and leave. */
final class LifeCycle {
    /** The slots that a node has spent so far. Those in which it listened are among those in which it was awake. */
    record Spent(long awake, long asleep, long listening) {}

    private enum State {
        AWAKE,
        ASLEEP,
        DOWN,
        GONE
    }

    private final Receptions receptions;
    private final Medium medium;
    private final Transport transport;
    private final Observer observer;
    private final Outages[] outages;
    private final State[] states;
    private final long[] since;
    private final long[][] slotsIn;

    /** By the MACs that a node had before its crashes. */
    private final long[] listened;

    /** When a resting node began to rest, and its busy slots until then. */
    private record Rest(long since, long busy) {}

    private final Rest[] rests;
    private final long[] rested;

    LifeCycle(Network network, Medium medium, Receptions receptions, Transport transport, Observer observer) {
        this.receptions = receptions;
        this.medium = medium;
        this.transport = transport;
        this.observer = observer;
        outages = new Outages[network.size()];
        Arrays.setAll(
                outages,
                node -> network.trafficClass(node).faults().equals(Faults.NONE) ? null : new Outages(network, node));
        states = new State[network.size()];
        Arrays.fill(states, State.AWAKE);
        since = new long[network.size()];
        listened = new long[network.size()];
        rests = new Rest[network.size()];
        rested = new long[network.size()];
        slotsIn = new long[State.values().length][network.size()];
    }

    /** Brings the node into the state that it has in this slot, and notes when that next changes. */
    void update(Station station, long now) {
        Outages faults = outages[station.id];
        long wakeTime = station.mac.wakeTime();
        long nextFault = Frame.NEVER;
        if (faults != null) {
            if (now >= faults.end()) {
                restart(station, now);
                faults.moveOn();
            }
            if (now >= faults.start() || now >= faults.leavesAt() && !station.mac.leave(now)) {
                fail(station, now, now >= faults.start() ? faults.end() : Frame.NEVER);
                return;
            }
            nextFault = Math.min(faults.start(), now < faults.leavesAt() ? faults.leavesAt() : Frame.NEVER);
        }
        if (wakeTime > now && states[station.id] != State.ASLEEP) {
            observer.asleep(station.id, now, wakeTime);
        }
        enter(station, now, wakeTime > now ? State.ASLEEP : State.AWAKE);
        station.switchSlot = Math.min(nextFault, wakeTime > now ? wakeTime : Frame.NEVER);
    }

    /** Counts a resting node as asleep in the slots in which it neither listens nor sends. */
    void noteRest(Station station, long now) {
        if (station.mac.isResting() != station.rests) {
            endRest(station, now);
            rests[station.id] = station.up && station.mac.isResting() ? new Rest(now, busySlots(station, now)) : null;
            station.rests = rests[station.id] != null;
        }
    }

    private void endRest(Station station, long now) {
        Rest rest = rests[station.id];
        if (rest != null && now > rest.since()) {
            rested[station.id] += Math.max(0, now - rest.since() - (busySlots(station, now) - rest.busy()));
            observer.asleep(station.id, rest.since(), now);
        }
        rests[station.id] = null;
        station.rests = false;
    }

    private long busySlots(Station station, long now) {
        return station.mac.listeningSlots(now) + (long) receptions.sent(station.id, Receptions.Sum.SLOTS);
    }

    private void fail(Station station, long now, long until) {
        endRest(station, now);
        station.sense(now);
        transport.dropAll(station, now);
        listened[station.id] += station.up ? station.mac.listeningSlots(now) : 0;
        observer.down(station.id, now, until);
        enter(station, now, until == Frame.NEVER ? State.GONE : State.DOWN);
        station.switchSlot = until;
    }

    private void restart(Station station, long now) {
        station.outcome.add(Fact.LEASES, station.mac.leasesWon());
        station.mac = station.mac.restarted(now);
        station.followSeat();
    }

    private void enter(Station station, long now, State state) {
        slotsIn[states[station.id].ordinal()][station.id] += now - since[station.id];
        since[station.id] = now;
        states[station.id] = state;
        station.up = state == State.AWAKE || state == State.ASLEEP;
        receptions.onSwitch(station.id, state == State.AWAKE);
        medium.set(station.id, state == State.AWAKE);
    }

    Spent spent(Station station, long until) {
        int node = station.id;
        endRest(station, until);
        noteRest(station, until);
        slotsIn[states[node].ordinal()][node] += until - since[node];
        since[node] = until;
        return new Spent(
                slotsIn[State.AWAKE.ordinal()][node] - rested[node],
                slotsIn[State.ASLEEP.ordinal()][node] + rested[node],
                listened[node] + (station.up ? station.mac.listeningSlots(until) : 0));
    }
}
