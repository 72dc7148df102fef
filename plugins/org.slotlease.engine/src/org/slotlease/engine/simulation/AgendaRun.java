package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.scenario.Frame;

/** Jumps from slot to slot, and visits only the nodes that have an appointment. */
final class AgendaRun implements Course {
    private final Frame frame;
    private final Station[] stations;
    private final Medium medium;
    private final Transport transport;
    private final Receptions receptions;
    private final Appointments appointments;
    private final Visits visits;
    private final Progress progress;
    private final ReadAhead readAhead;

    /** Null unless nodes move or join. */
    private final Changes changes;

    /** Null unless nodes run ahead. */
    private final RunAhead ahead;

    // Reused in every slot: who is due, who sends, and what.
    private final int[] due;
    private final int[] senders;
    private final Transmission[] onAir;

    /** The first slot with an appointment that it has not run. */
    private long next;

    AgendaRun(Kernel kernel, Appointments appointments, Visits visits, Changes changes, ReadAhead readAhead) {
        this.changes = changes;
        this.readAhead = readAhead;
        frame = kernel.network().frame();
        stations = kernel.stations();
        medium = kernel.medium();
        receptions = kernel.receptions();
        this.appointments = appointments;
        this.visits = visits;
        progress = kernel.progress();
        transport = appointments.transport();
        ahead = appointments.ahead();
        due = new int[stations.length];
        senders = new int[stations.length];
        onAir = new Transmission[stations.length];
    }

    @Override
    public void run(long from, long until) {
        if (from == 0) {
            for (Station station : stations) {
                appointments.renew(station, 0);
            }
            replan(0);
            next = appointments.agenda().advance();
        }
        for (; next < until; next = appointments.agenda().advance()) {
            progress.reach(next);
            progress.add(runSlot(next));
        }
        for (Station station : stations) {
            appointments.catchUp(station, until);
        }
    }

    /** Every sender decides before anyone hears, so that no node gains from its place in the list. */
    private int runSlot(long now) {
        if (changes != null) {
            changes.advanceTo(now);
        }

        int dueCount = appointments.agenda().takeDue(due);
        for (int i = 0; i != dueCount; i++) {
            readAhead.forStations(due, i, dueCount);
            visits.switchIfDue(stations[due[i]], now);
        }
        int colour = frame.colourOf(now);
        int senderCount = 0;
        for (int i = 0; i != dueCount; i++) {
            readAhead.forVisits(due, i, dueCount, now);
            Station station = stations[due[i]];
            if (station.lastPlanned == now) {
                ahead.markStale(station);
            }
            if (station.turn == now && visits.prepare(now, colour, station, transmission(senderCount))) {
                senders[senderCount++] = station.id;
            } else {
                appointments.plan(station, now + 1);
            }
        }
        air(now, senderCount);
        return dueCount;
    }

    private Transmission transmission(int place) {
        if (onAir[place] == null) {
            onAir[place] = new Transmission();
        }
        return onAir[place];
    }

    private void air(long now, int senderCount) {
        if (ahead == null) {
            medium.transmit(now, senders, senderCount);
        }
        transport.resolve(now, onAir, senderCount);
        if (medium.hasCollisions()) {
            noteCollisions(now, senderCount);
        }
        boolean anySleeps = false;
        for (int i = 0; i != senderCount; i++) {
            readAhead.forMessages(onAir, i, senderCount);
            visits.complete(now, onAir[i]);
            anySleeps |= Visits.goesToSleep(onAir[i], now);
        }
        replan(now + 1);
        for (int i = 0; anySleeps && i != senderCount; i++) {
            if (Visits.goesToSleep(onAir[i], now)) {
                visits.switchRadio(onAir[i].sender, now + 1);
            }
        }
        replan(now + 1);
    }

    private void noteCollisions(long now, int senderCount) {
        if (changes != null) {
            changes.tellOfGarbling(now, Arrays.copyOf(senders, senderCount), appointments);
        }
        for (int i = 0; i < senderCount; i++) {
            receptions.excuse(senders[i], now);
        }
    }

    private void replan(long from) {
        if (ahead != null) {
            ahead.replan(from, appointments);
        }
    }
}
