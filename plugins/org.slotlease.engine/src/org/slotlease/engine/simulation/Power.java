package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.advice.Briefing;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.simulation.NodeOutcome.Fact;
import org.slotlease.engine.traffic.Outages;

/** Switches radios as nodes sleep, wake, crash, return and leave, and adds up the energy that they use. */
final class Power {
    private enum State {
        AWAKE,
        ASLEEP,
        DOWN,
        GONE
    }

    private final Network network;
    private final Lending lending;
    private final Briefing briefing;
    private final Medium medium;
    private final Transport transport;
    private final Observer observer;
    private final Outages[] outages;
    private final State[] states;
    private final long[] since;
    private final long[][] slotsIn;

    Power(Network network, Lending lending, Briefing briefing, Medium medium, Transport transport, Observer observer) {
        this.network = network;
        this.lending = lending;
        this.briefing = briefing;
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
        slotsIn = new long[State.values().length][network.size()];
    }

    /** Brings the node into the state that it has in this slot, and notes when that next changes. */
    void update(Station station, long now) {
        Outages faults = outages[station.id];
        long wakeTime = station.protocol.wakeTime();
        long nextFault = Frame.NEVER;
        if (faults != null) {
            if (now >= faults.end()) {
                restart(station, now);
                faults.moveOn();
            }
            if (now >= faults.start() || now >= faults.leavesAt() && !saysFarewell(station)) {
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

    /** Under leasing, a node that leaves stays for one more own slot, to lend its colour without end. */
    private boolean saysFarewell(Station station) {
        station.protocol.leave();
        return !lending.isPlain() && station.protocol.wakeTime() < Frame.NEVER;
    }

    private void fail(Station station, long now, long until) {
        station.sense(now);
        transport.dropAll(station, now);
        observer.down(station.id, now, until);
        enter(station, now, until == Frame.NEVER ? State.GONE : State.DOWN);
        station.switchSlot = until;
    }

    private void restart(Station station, long now) {
        station.outcome.add(Fact.LEASES, station.protocol.leasesWon());
        station.protocol = station.protocol.restarted(now, lending, briefing.advisor(briefing.knowledge(station.id)));
    }

    private void enter(Station station, long now, State state) {
        slotsIn[states[station.id].ordinal()][station.id] += now - since[station.id];
        since[station.id] = now;
        states[station.id] = state;
        station.up = state == State.AWAKE || state == State.ASLEEP;
        medium.set(station.id, state == State.AWAKE);
    }

    void finish(Station station, long horizon) {
        int node = station.id;
        enter(station, horizon, states[node]);
        Radio radio = network.scenario().radio();
        long transmit = medium.transmitSlots(node);
        long receive = medium.receiveSlots(node);
        long sleep = slotsIn[State.ASLEEP.ordinal()][node];
        long idle = slotsIn[State.AWAKE.ordinal()][node] - transmit - receive;
        double wattSlots =
                transmit * radio.transmit() + receive * radio.receive() + idle * radio.idle() + sleep * radio.sleep();
        station.outcome.add(Fact.TRANSMIT_SLOTS, transmit);
        station.outcome.add(Fact.RECEIVE_SLOTS, receive);
        station.outcome.add(Fact.SLEEP, (double) sleep / horizon);
        station.outcome.add(Fact.ENERGY, wattSlots * network.frame().slotSeconds());
    }
}
