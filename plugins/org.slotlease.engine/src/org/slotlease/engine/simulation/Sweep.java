package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Route;

/**
 * Forwarding on a busy, ideal network. In each slot it asks the {@link Roster} who has packets, so that these need no
 * appointments. It lets each sender finish before the next decides, which makes no difference unless they collide.
 */
final class Sweep implements Course {
    private final int frameSlots;
    private final Station[] stations;
    private final Medium medium;
    private final CalledForwarding forwarding;
    private final Energy energy;
    private final Appointments appointments;
    private final Agenda agenda;
    private final Roster roster;
    private final Visits visits;
    private final Progress progress;

    // Reused in every slot.
    private final int[] due;
    private final int[] ready;
    private final int[] senders;
    private final int[] sleepers;
    private final Transmission transmission = new Transmission();
    private int senderCount;
    private int sleeperCount;
    private int borrowerCount;

    Sweep(Parts parts, CalledForwarding forwarding) {
        this.forwarding = forwarding;
        frameSlots = parts.network().frame().slots();
        stations = parts.stations();
        medium = parts.medium();
        energy = parts.energy();
        appointments = parts.appointments();
        visits = parts.visits();
        progress = parts.progress();
        agenda = appointments.agenda();
        roster = appointments.roster();
        due = new int[stations.length];
        ready = new int[stations.length];
        senders = new int[stations.length];
        sleepers = new int[stations.length];
    }

    @Override
    public void run(long from, long until) {
        int colour = (int) (from % frameSlots);
        for (long now = from; now < until; now++) {
            progress.reach(now);
            progress.add(runSlot(now, colour));
            colour = colour + 1 == frameSlots ? 0 : colour + 1;
        }
    }

    private int runSlot(long now, int colour) {
        agenda.stepTo(now);
        int dueCount = agenda.takeDue(due);
        for (int i = 0; i != dueCount; i++) {
            visits.switchIfDue(stations[due[i]], now);
        }
        senderCount = 0;
        borrowerCount = 0;
        int readyCount = roster.listReady(now, colour, ready);
        for (int i = 0; i != readyCount; i++) {
            Station station = stations[ready[i]];
            if (station.turn != now && roster.confirm(station, colour, now)) {
                send(station, now, colour);
            }
        }
        for (int i = 0; i != dueCount; i++) {
            Station station = stations[due[i]];
            if (station.turn == now) {
                visit(station, now, colour);
            } else {
                appointments.enter(station);
            }
        }
        endSlot(now);
        return 1 + dueCount + readyCount;
    }

    /** Most slots carry packets alone, to a parent that answers. */
    private void send(Station station, long now, int colour) {
        station.sense(now);
        int borrows = station.mac.owns(colour) ? 0 : 1;
        borrowerCount += borrows;
        int parent = station.router.nextHop(now, station.mac);
        if (parent == Route.NOBODY
                || !medium.isOn(parent)
                || station.plan.mayAct() && station.mac.wantsToAct(colour, station.sensed + station.accepted)) {
            visit(station, now, colour);
            return;
        }
        senders[senderCount++] = station.id;
        station.dataSlots++;
        station.borrowedSlots += borrows;
        energy.chargeHop(now, station.id, parent, forwarding.pass(station, parent, now));
        roster.notePackets(station.id, station.queue);
        roster.noteRelayed(parent);
    }

    private void visit(Station station, long now, int colour) {
        if (!visits.prepare(now, colour, station, transmission)) {
            appointments.plan(station, now + 1);
            return;
        }
        senders[senderCount++] = station.id;
        visits.complete(now, transmission);
        if (Visits.goesToSleep(transmission, now)) {
            sleepers[sleeperCount++] = station.id;
        }
    }

    /** Owners cannot collide with each other, since the colouring has been checked. */
    private void endSlot(long now) {
        if (borrowerCount > 0) {
            medium.transmit(now, senders, senderCount);
            if (medium.hasCollisions()) {
                throw new ClashCheck.Clash();
            }
        }
        while (sleeperCount > 0) {
            visits.switchRadio(stations[sleepers[--sleeperCount]], now + 1);
        }
    }
}
