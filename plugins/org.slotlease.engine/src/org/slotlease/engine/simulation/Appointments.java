package org.slotlease.engine.simulation;

import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/**
 * Asks each node when it next has something to do, and enters that in the agenda.
 *
 * @param ahead null unless nodes run ahead
 */
record Appointments(Agenda agenda, LifeCycle life, Transport transport, RunAhead ahead) {
    /** Due whenever its MAC or router may have changed its mind. */
    void consult(Station station, long from) {
        if (ahead != null) {
            ahead.consult(station, from);
        }
        if (station.mac.isResting() != station.rests) {
            catchUp(station, from);
            life.noteRest(station, from);
        }
        station.controlSlot = station.mac.nextControlSlot(from);
        long due = station.router.advertDue();
        station.advertSlot = due == Frame.NEVER ? due : station.mac.nextBroadcastSlot(Math.max(from, due));
    }

    void catchUp(Station station, long until) {
        if (station.runsAhead) {
            ahead.catchUp(station, until);
        }
    }

    void renew(Station station, long from) {
        consult(station, from);
        plan(station, from);
    }

    /** Enough where only the slot of its next act may have changed. */
    void renewDuty(Station station, long from) {
        station.controlSlot = station.mac.nextControlSlot(from);
        station.turn = firstOfItsSlots(station);
        enter(station);
    }

    void plan(Station station, long from) {
        findTurn(station, from);
        enter(station);
    }

    /** A plan is renewed at the end of its last slot. A stale one is about to be, and is entered then. */
    void enter(Station station) {
        if (!station.planIsStale) {
            agenda.set(station.id, Slots.earlier(station.turn, Slots.earlier(station.switchSlot, station.lastPlanned)));
        }
    }

    void findTurn(Station station, long from) {
        station.dataSlot = station.runsAhead || !station.up
                ? Frame.NEVER
                : station.mac.nextDataSlot(transport.readySlot(station, from));
        station.turn = firstOfItsSlots(station);
    }

    private static long firstOfItsSlots(Station station) {
        long control = Slots.earlier(station.controlSlot, station.advertSlot);
        return station.up ? Slots.earlier(control, station.dataSlot) : Frame.NEVER;
    }
}
