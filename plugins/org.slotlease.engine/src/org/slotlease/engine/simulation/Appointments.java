package org.slotlease.engine.simulation;

import org.slotlease.engine.scenario.Frame;

/**
 * Asks each node when it next has something to do, and enters that in the agenda.
 *
 * @param ahead null where all slots are visited
 */
record Appointments(Agenda agenda, LifeCycle life, Transport transport, RunAhead ahead) {
    /** Due whenever its MAC or router may have changed its mind. */
    void consult(Station station, long from) {
        if (ahead != null) {
            ahead.markStale(station);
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

    void plan(Station station, long from) {
        station.turn = nextTurn(station, from);
        enter(station);
    }

    /** A plan is renewed at the end of its last slot. A stale one is about to be, and is entered then. */
    void enter(Station station) {
        if (!station.planIsStale) {
            agenda.set(station.id, Math.min(Math.min(station.turn, station.switchSlot), station.lastPlanned));
        }
    }

    long nextTurn(Station station, long from) {
        if (!station.up) {
            return Frame.NEVER;
        }
        long control = Math.min(station.controlSlot, station.advertSlot);
        return station.runsAhead
                ? control
                : Math.min(control, station.mac.nextDataSlot(transport.readySlot(station, from)));
    }
}
