package org.slotlease.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.advice.Briefing;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.protocol.Knowledge;
import org.slotlease.engine.protocol.Load;
import org.slotlease.engine.protocol.Message;
import org.slotlease.engine.protocol.Node;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** One run of one network. It jumps from slot to slot, and visits only the nodes that have something to do. */
public final class Simulation {
    private static final int VISITS_PER_REPORT = 1 << 16;

    private final Network network;
    private final Observer observer;
    private final long horizon;
    private final Station[] stations;
    private final List<Histogram> waits;
    private final Medium medium;
    private final LossyLinks links;
    private final Transport transport;
    private final Power power;
    private final Agenda agenda;

    // Reused in every slot: who is due, who sends, and for each sender its packets and messages.
    private final int[] due;
    private final int[] senders;
    private final int[] loads;
    private final Message[][] messages;
    private final List<Message> outbox = new ArrayList<>();

    private Simulation(Network network, Lending lending, long end, Observer observer) {
        this.network = network;
        this.observer = observer;
        horizon = Math.min(end, network.horizon());
        waits = network.scenario().classes().stream()
                .map(nodes -> new Histogram(horizon))
                .toList();
        Briefing briefing = new Briefing(network, lending.policy());
        stations = new Station[network.size()];
        Arrays.setAll(stations, id -> {
            Knowledge self = briefing.knowledge(id);
            SensingBuffer buffer =
                    new SensingBuffer(network, id, waits.get(network.layout().classIndex()[id]), observer);
            return new Station(id, network.colour(id), buffer, new Node(self, lending, briefing.advisor(self)));
        });
        medium = new Medium(network.graph(), observer);
        links = new LossyLinks(network);
        transport = network.routes().exist()
                ? new Forwarding(network, stations, medium, links, observer)
                : new Broadcast(network, stations, medium, links, observer);
        power = new Power(network, lending, briefing, medium, transport, observer);
        agenda = new Agenda(stations.length);
        due = new int[stations.length];
        senders = new int[stations.length];
        loads = new int[stations.length];
        messages = new Message[stations.length][];
    }

    /**
     * Runs the network under a lending rule.
     *
     * @param progress hears the share done every few milliseconds, and may throw to stop the run
     */
    public static Outcome run(Network network, Lending lending, DoubleConsumer progress) {
        return watch(network, lending, network.horizon(), Observer.NONE, progress);
    }

    /** Runs the same network again under observation, and stops before the slot {@code end}. */
    public static Outcome watch(
            Network network, Lending lending, long end, Observer observer, DoubleConsumer progress) {
        return new Simulation(network, lending, end, observer).run(progress);
    }

    private Outcome run(DoubleConsumer progress) {
        for (Station station : stations) {
            switchRadio(station, 0);
        }
        int visits = 0;
        for (long now = agenda.advance(); now < horizon; now = agenda.advance()) {
            visits += runSlot(now);
            if (visits >= VISITS_PER_REPORT) {
                visits = 0;
                progress.accept((double) now / horizon);
            }
        }
        for (Station station : stations) {
            station.finish(horizon, network.frame().slotSeconds());
            power.finish(station, horizon);
        }
        List<Histogram> latencies = transport.finish();
        return new Outcome(
                Arrays.stream(stations).map(station -> station.outcome).toList(),
                medium.collisions(),
                waits,
                latencies);
    }

    /** Every sender decides before anyone hears, so that no node gains from its place in the list. */
    private int runSlot(long now) {
        int dueCount = agenda.takeDue(due);
        for (int i = 0; i < dueCount; i++) {
            if (stations[due[i]].switchSlot == now) {
                power.update(stations[due[i]], now);
                consult(stations[due[i]], now);
                stations[due[i]].turn = nextTurn(stations[due[i]], now);
            }
        }
        int colour = (int) (now % network.frame().slots());
        int senderCount = 0;
        for (int i = 0; i < dueCount; i++) {
            Station station = stations[due[i]];
            if (station.turn == now && prepare(now, station, station.colour == colour, senderCount)) {
                senders[senderCount++] = station.id;
            } else {
                plan(station, now + 1);
            }
        }
        medium.transmit(now, senders, senderCount);
        for (int i = 0; i < senderCount; i++) {
            complete(now, stations[senders[i]], i);
        }
        for (int i = 0; i < senderCount; i++) {
            if (messages[i] != null && stations[senders[i]].protocol.wakeTime() > now) {
                switchRadio(stations[senders[i]], now + 1);
            }
            messages[i] = null;
        }
        return dueCount;
    }

    /** Gathers the node's packets and messages as the slot's sender number {@code place}, if it has any. */
    private boolean prepare(long now, Station station, boolean ownSlot, int place) {
        station.sense(now);
        int load = transport.load(station, now);
        int packets = Math.max(0, load);
        loads[place] = packets;
        station.dataSlots += Math.min(packets, 1);
        station.borrowedSlots += ownSlot ? 0 : Math.min(packets, 1);
        if (ownSlot && (now == station.controlSlot || station.packets >= station.packetsDue)) {
            return speak(now, station, packets, place) || load != 0;
        }
        observer.visited(now, station.id, packets, station.lastArrival(), outbox);
        return load != 0;
    }

    private boolean speak(long now, Station station, int packets, int place) {
        Load load = new Load(
                station.packets,
                station.buffer.overflowed(),
                station.lastArrival(),
                transport.holding(station) > packets);
        observer.consulted(now, station.id, load);
        station.protocol.onOwnSlot(now, load, outbox);
        station.packetsDue = station.packets + station.protocol.packetsUntilDue();
        station.controlSlot = station.protocol.nextControlSlot(now + 1);
        observer.visited(now, station.id, packets, station.lastArrival(), outbox);
        if (outbox.isEmpty()) {
            return false;
        }
        messages[place] = new Message[outbox.size()];
        for (int i = 0; i < outbox.size(); i++) {
            messages[place][i] = outbox.get(i);
        }
        outbox.clear();
        return true;
    }

    private void complete(long now, Station sender, int place) {
        if (loads[place] > 0) {
            int receiver = transport.send(sender, now, loads[place]);
            if (receiver >= 0) {
                plan(stations[receiver], now + 1);
            }
        }
        if (messages[place] != null) {
            deliver(now, sender, messages[place]);
        }
        plan(sender, now + 1);
    }

    private void deliver(long now, Station sender, Message[] said) {
        int[] neighbours = network.graph().neighbours(sender.id);
        for (int rank = 0; rank < neighbours.length; rank++) {
            if (medium.hears(neighbours[rank]) && !links.losesMessages(sender.id, rank)) {
                Station listener = stations[neighbours[rank]];
                boolean changed = false;
                for (Message message : said) {
                    observer.received(now, listener.id, sender.id, message);
                    changed |= listener.protocol.onMessage(now, sender.id, rank, message);
                }
                if (changed) {
                    consult(listener, now + 1);
                    plan(listener, now + 1);
                }
            }
        }
        sender.outcome.add(Fact.CONTROL_MESSAGES, said.length);
        for (Message message : said) {
            sender.outcome.add(Fact.CONTROL_BYTES, message.bytes());
        }
    }

    private void switchRadio(Station station, long from) {
        power.update(station, from);
        consult(station, from);
        plan(station, from);
    }

    private void consult(Station station, long from) {

        station.controlSlot = station.protocol.nextControlSlot(from);
    }

    private void plan(Station station, long from) {
        station.turn = nextTurn(station, from);
        agenda.set(station.id, Math.min(station.turn, station.switchSlot));
    }

    private long nextTurn(Station station, long from) {
        long data = station.protocol.nextDataSlot(Math.max(from, transport.readySlot(station)));
        return station.up ? Math.min(data, station.controlSlot) : Frame.NEVER;
    }
}
