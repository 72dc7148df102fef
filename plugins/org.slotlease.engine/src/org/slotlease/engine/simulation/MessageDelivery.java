package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Network;

/** Takes control messages to those who hear them. */
final class MessageDelivery {
    private final Station[] stations;

    /** Spares a look at each listener's station. Null where a node may come to have another MAC. */
    private final Mac[] macs;

    private final Medium medium;
    private final LossyLinks links;
    private final Appointments appointments;
    private final Observer observer;

    private final boolean routersLearn;

    private final Listeners listeners;

    /** Null unless nodes run ahead and hear all their neighbours while awake. */
    private final Heeding heeding;

    private final int[] hearers;

    MessageDelivery(
            Network network,
            Station[] stations,
            Medium medium,
            Listeners listeners,
            LossyLinks links,
            Appointments appointments,
            Observer observer) {
        this.stations = stations;
        macs = network.setup().hasFaults() || network.changes()
                ? null
                : Arrays.stream(stations).map(station -> station.mac).toArray(Mac[]::new);
        this.medium = medium;
        this.links = links;
        this.appointments = appointments;
        this.observer = observer;
        routersLearn = network.routersLearn();

        this.listeners = listeners;
        heeding = appointments.ahead() == null ? null : appointments.ahead().heeding();
        hearers = new int[network.graph().maxDegree()];
    }

    /** Carries what rides on a frame and on its answer, and gives the bytes of the latter. */
    int carry(long now, Transmission transmission) {
        if (transmission.addressed) {
            address(now, transmission);
        } else if (heeding != null) {
            tellThoseWhoHeed(now, transmission.sender.id, transmission.messages);
        } else if (!transmission.messages.isEmpty()) {
            deliver(now, transmission);
        }
        return transmission.answers > 0 ? answer(now, transmission) : 0;
    }

    /** Carries a frame of messages to one neighbour, and its acknowledgement back. */
    private void address(long now, Transmission frame) {
        int sender = frame.sender.id;
        int rank = medium.graph().rank(sender, frame.parent);
        frame.questions = 1;
        if (medium.hears(frame.parent, sender, now) && !links.losesMessages(sender, rank, false)) {
            frame.answers = 1;
            hear(now, stations[frame.parent], sender, rank, frame.messages);
            frame.answerArrived = !medium.answersCollidedAt(sender) && !links.losesAnswer(sender, frame.parent);
        }
        if (frame.sender.mac.onAddressed(now, frame.answerArrived)) {
            // A node without cells sends no packets, so only this makes its router choose again.
            if (frame.sender.router.nextHop(now, frame.sender.mac) == frame.parent) {
                frame.sender.router.onGivenUp(frame.parent);
            }
        }
    }

    /** Lets the parent add messages to its answer, and gives their bytes. */
    private int answer(long now, Transmission transmission) {
        Station child = transmission.sender;
        Station parent = stations[transmission.parent];
        parent.mac.answer(now, child.id, transmission.answer);
        if (transmission.wakesParent || routersLearn) {
            appointments.plan(parent, now + 1);
        }
        if (transmission.answer.isEmpty()) {
            return 0;
        }
        observer.answered(now, parent.id, child.id, transmission.answer);
        if (transmission.answerArrived) {
            hear(now, child, parent.id, medium.graph().rank(parent.id, child.id), transmission.answer);
        }
        return parent.say(transmission.answer);
    }

    private void tellThoseWhoHeed(long now, int sender, Utterance said) {
        int[] neighbours = medium.graph().neighbours(sender);
        int[] sendersRanks = listeners.ranksOf(sender);
        for (int place = 0; place != said.size(); place++) {
            Message message = said.get(place);
            int count = heeding.list(neighbours, said.topics(place), hearers);
            for (int i = 0; i != count; i++) {
                int rank = hearers[i];
                follow(
                        neighbours[rank],
                        heeding.macOf(neighbours[rank]).onMessage(now, sender, sendersRanks[rank], rank, message),
                        now);
            }
        }
    }

    private void deliver(long now, Transmission transmission) {
        int sender = transmission.sender.id;
        int[] neighbours = medium.graph().neighbours(sender);
        int count = listeners.list(sender, now);
        if (routersLearn || links.areLossy() || medium.hasCollisions()) {
            for (int i = 0; i < count; i++) {
                int rank = listeners.rank(i);
                if (!medium.isGarbled(neighbours[rank], sender)
                        && !links.losesMessages(sender, rank, transmission.advertises)) {
                    hear(now, stations[neighbours[rank]], sender, rank, transmission.messages);
                }
            }
            return;
        }
        int[] sendersRanks = listeners.ranksOf(sender);
        if (appointments.ahead() != null && transmission.messages.size() == 1) {
 Message message = transmission.messages.get(0);
 for (int i = 0; i != count; i++) { int rank = listeners.rank(i); follow(neighbours[rank], macs[neighbours[rank]].onMessage(now, sender, sendersRanks[rank], rank, message), now); }
 return;
}
for (int i = 0; i < count; i++) { int rank = listeners.rank(i); int node = neighbours[rank]; follow(node, tell(now, node, sender, sendersRanks[rank], rank, transmission.messages), now);
        }
    }

    private void hear(long now, Station listener, int sender, int plannedRank, Utterance said) {
        int listenersRank = plannedRank;
        if (listener.roams) {
            listeners.doubt();
            listenersRank = listener.discovery().greet(now, sender, said);
            listener.followSeat();
            if (listenersRank < 0) {
                return;
            }
        }
        for (int i = 0; routersLearn && i < said.size(); i++) {
            listener.router.onMessage(sender, listenersRank, said.get(i));
        }
        int sendersRank = listener.roams ? -1 : listeners.ranksOf(sender)[plannedRank];
        Effect effect = tell(now, listener.id, sender, sendersRank, listenersRank, said);
        follow(listener.id, routersLearn && listener.followRoute(now, observer) ? Effect.SLOTS : effect, now);
    }

    private Effect tell(long now, int listener, int sender, int sendersRank, int listenersRank, Utterance said) {
        Effect effect = Effect.NONE;
        Mac mac = macs != null ? macs[listener] : stations[listener].mac;
        int place = 0;
        // Not a counted loop, which the compiler would prepare for many rounds.
        do {
            Message message = said.get(place);
            observer.received(now, listener, sender, message);
            effect = effect.and(mac.onMessage(now, sender, sendersRank, listenersRank, message));
        } while (++place != said.size());
        return effect;
    }

    private void follow(int listener, Effect effect, long now) {
        if (effect == Effect.SLOTS) {
            listeners.doubt();
            appointments.renew(stations[listener], now + 1);
        } else if (effect == Effect.DUTY) {
            appointments.noteDuty(listener, now + 1);
        }
    }
}
