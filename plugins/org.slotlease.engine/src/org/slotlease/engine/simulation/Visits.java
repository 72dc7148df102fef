package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;

/** What happens at one node in a slot in which it has something to do. */
final class Visits {
    private final Transport transport;
    private final Energy energy;
    private final LifeCycle life;
    private final Appointments appointments;
    private final Carrier delivery;
    private final Observer observer;

    /** Whether a reply can change when a MAC next acts. */
    private final boolean repliesMatter;

    Visits(Network network, Energy energy, Appointments appointments, Carrier delivery, Observer observer) {
        this.energy = energy;
        this.appointments = appointments;
        this.delivery = delivery;
        this.observer = observer;
        transport = appointments.transport();
        life = appointments.life();
        repliesMatter = network.setup().schedule().design().contends();
    }

    /** Before anybody sends in this slot: wakes the node, or lets a fault strike, if that is due. */
    void switchIfDue(Station station, long now) {
        if (station.switchSlot == now) {
            life.update(station, now);
            appointments.consult(station, now);
            appointments.findTurn(station, now);
        }
    }

    /** Gathers the node's packets and messages, and tells whether it has any. */
    boolean prepare(long now, int colour, Station station, Transmission transmission) {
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
        station.borrowedSlots += station.mac.owns(colour) ? 0 : withPackets;
        boolean acts = now == station.controlSlot || station.mac.wantsToAct(colour, station.sensed + station.accepted);
        if (acts) {
            act(now, station, transmission);
        }
        if (acts || rerouted || transmission.advertises) {
            appointments.consult(station, now + 1);
        }
        observer.visited(now, station.id, transmission.packets, station.lastArrival(), transmission.messages);
        return !transmission.isSilent();
    }

    private void act(long now, Station station, Transmission transmission) {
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

    /** Once the medium has carried the slot: delivers what was sent, and pays for it. */
    void complete(long now, Transmission transmission) {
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

    /** Whether the sender has just said that it will sleep. */
    static boolean goesToSleep(Transmission transmission, long now) {
        return transmission.sender.mac.wakeTime() > now && !transmission.messages.isEmpty();
    }

    /** Between two slots. */
    void switchRadio(Station station, long from) {
        life.update(station, from);
        appointments.renew(station, from);
    }
}
