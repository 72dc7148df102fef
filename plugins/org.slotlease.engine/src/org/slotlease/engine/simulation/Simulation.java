package org.slotlease.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.slotlease.engine.mac.Foreseeable;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Steps;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Lending;

/** One run: it builds the nodes and the kernel's parts, lets a {@link Course} take them to the end, and sums up. */
public final class Simulation {
    private final Network network;
    private final Observer observer;
    private final long horizon;
    private final Progress progress;
    private final Station[] stations;
    private final List<Histogram> waits;
    private final Medium medium;
    private final Transport transport;
    private final Energy energy;
    private final LifeCycle life;

    private final Course course;

    /** Null unless nodes move or join. */
    private final Changes changes;

    private Simulation(
            Network network, Lending lending, long end, Observer observer, Pace pace, DoubleConsumer listener) {
        this.network = network;
        this.observer = observer;
        horizon = Math.min(end, network.horizon());
        double building = Steps.shareOfSetUp(network.setup());
        progress = new Progress(Steps.between(building, 1, listener), horizon);
        waits = network.setup().classes().stream()
                .map(nodes -> new Histogram(horizon))
                .toList();
        StackFactory stacks = new StackFactory(network, lending);
        stations = buildStations(stacks, new Steps(network.size(), Steps.between(0, building, listener)));
        boolean hearsAll = stacks.hearsAllWhileAwake();
        medium = buildMedium(hearsAll, pace);
        LossyLinks links = new LossyLinks(network, medium);
        transport = buildTransport(links);
        Plans plans = pace == Pace.AHEAD ? new Plans(stations.length, ((Foreseeable) stations[0].mac).turns()) : null;
        Listeners listeners = new Listeners(medium, hearsAll ? null : plans);
        Receptions receptions = new Receptions(medium, listeners, links, hearsAll && links.areSteady());
        energy = new Energy(network, receptions);
        life = new LifeCycle(network, medium, receptions, transport, observer);
        changes = network.changes() ? new Changes(network, stations, medium, links, receptions) : null;
        Kernel kernel = new Kernel(network, stations, medium, receptions, energy, life, transport, progress);
        course = switch (pace) {
            case SLOT_BY_SLOT, AHEAD -> buildAgendaRun(kernel, plans, listeners, links);
            case SCAN -> new Scan(kernel);
            case NODE_BY_NODE ->
                new PlainRun(network, stations, new Ledger(network, energy, receptions, progress), progress);
        };
    }

    /** With plans, the nodes run ahead. */
    private Course buildAgendaRun(Kernel kernel, Plans plans, Listeners listeners, LossyLinks links) {
        Agenda agenda = new Agenda(stations.length);
        Heeding heeding = plans == null ? null : new Heeding(stations.length);
        Foreseeable[] macs = plans == null
                ? null
                : Arrays.stream(stations)
                        .map(station -> (Foreseeable) station.mac)
                        .toArray(Foreseeable[]::new);
        ReadAhead readAhead = new ReadAhead(kernel, agenda, listeners, heeding, macs);
        RunAhead ahead = plans == null ? null : new RunAhead(kernel, plans, heeding, readAhead);
        Appointments appointments = new Appointments(agenda, life, transport, ahead);
        Carrier delivery = plans == null
                ? new MessageDelivery(network, stations, medium, listeners, links, appointments, observer)
                : new AheadDelivery(kernel, listeners, heeding, macs, appointments);
        return new AgendaRun(
                kernel,
                appointments,
                new Visits(network, energy, appointments, delivery, observer),
                changes,
                readAhead);
    }

    private Station[] buildStations(StackFactory stacks, Steps steps) {
        Station[] built = new Station[network.size()];
        Arrays.setAll(built, id -> {
            SensingBuffer buffer =
                    new SensingBuffer(network, id, waits.get(network.layout().classIndex()[id]), observer);
            Router router = stacks.router(id);
            steps.take();
            return new Station(id, network.colour(id), buffer, router, stacks.mac(id, router.route()));
        });
        return built;
    }

    /** Nodes that run ahead have no parents, and so stay on one channel. */
    private Medium buildMedium(boolean hearsAll, Pace pace) {
        int channels = pace == Pace.AHEAD ? 1 : network.setup().schedule().channelCount();
        Medium built = new Medium(
                network.graph(), hearsAll ? Medium.Tuning.ALWAYS : new MacTuning(stations, channels), observer);
        network.propagation()
                .disturbance(network.layout().positions(), network.graph())
                .ifPresent(built::use);
        return built;
    }

    private Transport buildTransport(LossyLinks links) {
        Fates fates = new Fates(network, stations, observer);
        if (!network.routes().exist()) {
            return new Broadcast(network, stations, medium, links, fates);
        }
        return network.setup().relaying().retries().isPresent()
                ? new AcknowledgedForwarding(network, stations, medium, links, fates, observer)
                : new CalledForwarding(network, stations, medium, links, fates, observer);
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
            life.update(station, 0);
        }
        long firstCounted = Math.min(network.firstCountedSlot(), horizon - 1);
        if (firstCounted > 0) {
            course.run(0, firstCounted);
            tally(firstCounted, horizon - firstCounted, -1);
        }
        course.run(Math.max(0, firstCounted), horizon);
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

    private void tally(long now, long countedSlots, int weight) {
        for (Station station : stations) {
            station.tally(now, weight);
            energy.tally(station, life.spent(station, now), countedSlots, weight);
        }
    }
}
