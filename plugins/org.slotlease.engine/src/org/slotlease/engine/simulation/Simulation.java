package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Steps;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Lending;

/**
 * The kernel of one run: it wakes nodes, lets them decide, resolves the air and delivers. It jumps from slot to slot,
 * and visits only the nodes that have something to do.
 */
public final class Simulation {
    private final Network network;
    private final Observer observer;
    private final long horizon;
    private final Station[] stations;
    private final List<Histogram> waits;
    private final Medium medium;
    private final Transport transport;
    private final Receptions receptions;
    private final Energy energy;
    private final LifeCycle life;
    private final Agenda agenda;
    private final Appointments appointments;
    private final MessageDelivery delivery;

    /** Null unless nodes move or join. */
    private final Changes changes;

    private final Progress progress;

    /** Each is null unless the run takes that pace. */
    private final PlainRun plainRun;

    private final RunAhead ahead;

    /** Whether a reply can change when a MAC next acts. */
    private final boolean repliesMatter;

    // Reused in every slot: who is due, who sends, and what.
    private final int[] due;
    private final int[] senders;
    private final Transmission[] onAir;

    private Simulation(
            Network network, Lending lending, long end, Observer observer, Pace pace, DoubleConsumer listener) {
        this.network = network;
        this.observer = observer;
        horizon = Math.min(end, network.horizon());
        double building = Steps.shareOfSetUp(network.setup());
        progress = new Progress(Steps.between(building, 1, listener), horizon);
        Steps steps = new Steps(network.size(), Steps.between(0, building, listener));
        waits = network.setup().classes().stream()
                .map(nodes -> new Histogram(horizon))
                .toList();
        StackFactory stacks = new StackFactory(network, lending);
        stations = new Station[network.size()];
        Arrays.setAll(stations, id -> {
            SensingBuffer buffer =
                    new SensingBuffer(network, id, waits.get(network.layout().classIndex()[id]), observer);
            Router router = stacks.router(id);
            steps.take();
            return new Station(id, buffer, router, stacks.mac(id, router.route()));
        });
        boolean hearsAll = stacks.hearsAllWhileAwake();
        Plans plans = pace == Pace.AHEAD ? new Plans(stations.length, ((Foreseeable) stations[0].mac).turns()) : null;
        int channels = network.setup().schedule().channelCount();
        medium = new Medium(
                network.graph(), hearsAll ? Medium.Tuning.ALWAYS : new MacTuning(stations, plans == null ? channels : 1), observer);
        network.propagation()
                .disturbance(network.layout().positions(), network.graph())
                .ifPresent(medium::use);
        LossyLinks links = new LossyLinks(network, medium);
        Fates fates = new Fates(network, stations, observer);
        if (!network.routes().exist()) {
            transport = new Broadcast(network, stations, medium, links, fates);
        } else if (network.setup().relaying().retries().isPresent()) {
            transport = new AcknowledgedForwarding(network, stations, medium, links, fates, observer);
        } else {
            transport = new CalledForwarding(network, stations, medium, links, fates, observer);
        }
        Listeners listeners = new Listeners(medium, hearsAll ? null : plans);
        receptions = new Receptions(medium, listeners, links, hearsAll && links.areSteady());
        energy = new Energy(network, receptions);
        life = new LifeCycle(network, medium, receptions, transport, observer);
        changes = network.changes() ? new Changes(network, stations, medium, links, receptions) : null;
        Ledger ledger = new Ledger(network, energy, receptions, progress);
        plainRun = pace == Pace.NODE_BY_NODE ? new PlainRun(network, stations, ledger, progress) : null;
        ahead = pace == Pace.AHEAD ? new RunAhead(network, stations, plans, ledger, receptions) : null;
        repliesMatter = network.setup().schedule().design().contends();
        agenda = new Agenda(stations.length);
        appointments = new Appointments(agenda, life, transport, ahead);
        delivery = new MessageDelivery(network, stations, medium, listeners, links, appointments, observer);
        due = new int[stations.length];
        senders = new int[stations.length];
        onAir = new Transmission[stations.length];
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
        // An observer wants every event, in order of time.
        Pace pace = observer == Observer.NONE ? Pace.quickestFor(network, lending) : Pace.SLOT_BY_SLOT;
        try {
            return new Simulation(network, lending, end, observer, pace, progress).run();
        } catch (ClashCheck.Clash possible) {
            return new Simulation(network, lending, end, observer, Pace.SLOT_BY_SLOT, progress).run();
        }
    }

    /** For tests: it throws if this pace meets a clash. */
    static Outcome run(Network network, Lending lending, Pace pace) {
        return new Simulation(network, lending, network.horizon(), Observer.NONE, pace, share -> {}).run();
    }

    private Outcome run() {
        for (Station station : stations) {
            switchRadio(station, 0);
        }
        replan(0);
        long firstCounted = Math.min(network.firstCountedSlot(), horizon - 1);
        long next = runUntil(firstCounted, plainRun == null ? agenda.advance() : 0);
        if (firstCounted > 0) {
            tally(firstCounted, horizon - firstCounted, -1);
        }
        runUntil(horizon, next);
        tally(horizon, horizon - firstCounted, 1);
        if (changes != null) {
            changes.finish(horizon);
        }
        for (Station station : stations) {
            station.finish(network.frame().slotSeconds());
        }
        List<Histogram> latencies = transport.finish();
        return new Outcome(
                Arrays.stream(stations).map(station -> station.outcome).toList(),
                medium.collisions(),
                waits,
                latencies);
    }

    /** Gives the first slot with an appointment that it has not run. */
    private long runUntil(long end, long first) {
        if (plainRun != null) {
            plainRun.run(first, end);
            return end;
        }
        long now = first;
        for (; now < end; now = agenda.advance()) {
            progress.reach(now);
            progress.add(runSlot(now));
        }
        for (Station station : stations) {
            appointments.catchUp(station, end);
        }
        return now;
    }

    private void tally(long now, long countedSlots, int weight) {
        for (Station station : stations) {
            station.tally(now, weight);
            energy.tally(station, life.spent(station, now), countedSlots, weight);
        }
    }

    /** Every sender decides before anyone hears, so that no node gains from its place in the list. */
    private int runSlot(long now) {
        if (changes != null) {
            changes.advanceTo(now);
        }
        int dueCount = agenda.takeDue(due);
        for (int i = 0; i < dueCount; i++) {
            if (stations[due[i]].switchSlot == now) {
                life.update(stations[due[i]], now);
                appointments.consult(stations[due[i]], now);
                appointments.findTurn(stations[due[i]], now);
            }
        }
        int colour = network.frame().colourOf(now);
        int senderCount = 0;
        for (int i = 0; i < dueCount; i++) {
            Station station = stations[due[i]];
            if (station.lastPlanned == now) {
                ahead.markStale(station);
            }
            if (station.turn == now && prepare(now, colour, station, senderCount)) {
                senders[senderCount++] = station.id;
            } else {
                appointments.plan(station, now + 1);
            }
        }
        air(now, senderCount);
        return dueCount;
    }

    private void air(long now, int senderCount) {
        if (ahead == null) {
            medium.transmit(now, senders, senderCount);
        }
        transport.resolve(now, onAir, senderCount);
        if (changes != null && medium.hasCollisions()) {
            changes.tellOfGarbling(now, Arrays.copyOf(senders, senderCount), appointments);
        }
        for (int i = 0; i < senderCount && medium.hasCollisions(); i++) {
            receptions.excuse(senders[i], now);
        }
        for (int i = 0; i < senderCount; i++) {
            complete(now, onAir[i]);
        }
        replan(now + 1);
        for (int i = 0; i < senderCount; i++) {
            if (!onAir[i].messages.isEmpty() && onAir[i].sender.mac.wakeTime() > now) {
                switchRadio(onAir[i].sender, now + 1);
            }
        }
        replan(now + 1);
    }

    private void replan(long from) {
        if (ahead != null) {
            ahead.replan(from, appointments);
        }
    }

    /** Gathers the node's packets and messages as the slot's sender number {@code place}, if it has any. */
    private boolean prepare(long now, int colour, Station station, int place) {
        if (onAir[place] == null) {
            onAir[place] = new Transmission();
        }
        Transmission transmission = onAir[place];
        transmission.begin(station);
        appointments.catchUp(station, now);
        station.settledUntil = now + 1;
        station.sense(now);
        transmission.advertises = now == station.advertSlot;
        if (transmission.advertises) {
            station.router.advertise(now, transport.holding(station) == 0, station.mac, transmission.messages);
            station.mac.onAdvert(now);
        }
        if (station.mac.carriesPackets(now)) {
            transport.load(transmission, now);
        }
        boolean rerouted = station.followRoute(now, observer);
        int withPackets = Math.min(transmission.packets, 1);
        station.dataSlots += withPackets;
        station.borrowedSlots += withPackets & (station.mac.owns(colour) ? 0 : 1);
        boolean acts = now == station.controlSlot || station.mac.wantsToAct(colour, station.sensed + station.accepted);
        if (acts) {
            Load load = station.load(transmission.packets, transport.holding(station));
            observer.consulted(now, station.id, load);
            station.mac.act(now, load, transmission.messages);
            if (station.roams) {
                station.followSeat();
                station.followRoute(now, observer);
            }
            transmission.addressed = station.mac.addressee(now) != Route.NOBODY;
            transmission.parent = transmission.addressed ? station.mac.addressee(now) : transmission.parent;
        }
        if (acts || rerouted || transmission.advertises) {
            appointments.consult(station, now + 1);
        }
        observer.visited(now, station.id, transmission.packets, station.lastArrival(), transmission.messages);
        return !transmission.isSilent();
    }

    private void complete(long now, Transmission transmission) {
        Station sender = transmission.sender;
        if (transmission.packets > 0 || transmission.calls) {
            transport.send(transmission, now);
        }
        int answerBytes = delivery.carry(now, transmission);
        energy.charge(now, transmission, sender.say(transmission.messages), answerBytes);
        if (sender.followRoute(now, observer) || repliesMatter) {
            appointments.consult(sender, now + 1);
        }
        appointments.plan(sender, now + 1);
    }

    private void switchRadio(Station station, long from) {
        life.update(station, from);
        appointments.renew(station, from);
    }
}
