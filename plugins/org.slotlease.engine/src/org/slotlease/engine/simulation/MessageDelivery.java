package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Effect;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.network.Network;

/** Carries messages through the medium and over links that may lose them. */
final class MessageDelivery implements Carrier {
    private final Station[] stations;

    private final Medium medium;
    private final LossyLinks links;
    private final Appointments appointments;
    private final Observer observer;

    private final boolean routersLearn;
    private final Listeners listeners;

    MessageDelivery(
            Network network,
            Station[] stations,
            Medium medium,
            Listeners listeners,
            LossyLinks links,
            Appointments appointments,
            Observer observer) {
        this.stations = stations;

        this.medium = medium;
        this.links = links;
        this.appointments = appointments;
        this.observer = observer;
        routersLearn = network.routersLearn();

        this.listeners = listeners;
    }

    @Override
    public int carry(long now, Transmission transmission) {
        if (transmission.addressed) {
            address(now, transmission);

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

    private void deliver(long now, Transmission transmission) {
        int sender = transmission.sender.id;
        int[] neighbours = medium.graph().neighbours(sender);
        int count = listeners.list(sender, now);
        for (int i = 0; i < count; i++) {
            int rank = listeners.rank(i);
            if (!medium.isGarbled(neighbours[rank], sender)
                    && !links.losesMessages(sender, rank, transmission.advertises)) {
                hear(now, stations[neighbours[rank]], sender, rank, transmission.messages);
            }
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
        Effect effect = tell(now, listener, sender, sendersRank, listenersRank, said);
        follow(listener, routersLearn && listener.followRoute(now, observer) ? Effect.SLOTS : effect, now);
    }

    private Effect tell(long now, Station listener, int sender, int sendersRank, int listenersRank, Utterance said) {
        Effect effect = Effect.NONE;

        int place = 0;
        // Not a counted loop, which the compiler would prepare for many rounds.
        do {
            Message message = said.get(place);
            observer.received(now, listener.id, sender, message);
            effect = effect.and(listener.mac.onMessage(now, sender, sendersRank, listenersRank, message));
        } while (++place != said.size());
        return effect;
    }

    private void follow(Station listener, Effect effect, long now) {
        if (effect == Effect.SLOTS) {
            listeners.doubt();
            appointments.renew(listener, now + 1);
        } else if (effect == Effect.DUTY) {
            appointments.renewDuty(listener, now + 1);
        }
    }
}
