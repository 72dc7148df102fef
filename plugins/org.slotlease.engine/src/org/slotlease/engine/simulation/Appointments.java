package org.slotlease.engine.simulation;

import org.slotlease.engine.scenario.Frame;

/** Asks each node when it next has something to do, and enters that in the agenda. */
record Appointments(Agenda agenda, LifeCycle life, Transport transport) {
    /** Due whenever its MAC or router may have changed its mind. */
    void consult(Station station, long from) {
        life.noteRest(station, from);
        station.controlSlot = station.mac.nextControlSlot(from);
        long due = station.router.advertDue();
        station.advertSlot = due == Frame.NEVER ? due : station.mac.nextBroadcastSlot(Math.max(from, due));
    }

    void renew(Station station, long from) {
        consult(station, from);
        plan(station, from);
    }

    void plan(Station station, long from) {
        station.turn = nextTurn(station, from);
        agenda.set(station.id, Math.min(station.turn, station.switchSlot));
    }

    long nextTurn(Station station, long from) {
        long data = station.mac.nextDataSlot(Math.max(from, transport.readySlot(station)));
        return station.up ? Math.min(data, Math.min(station.controlSlot, station.advertSlot)) : Frame.NEVER;
    }
}
