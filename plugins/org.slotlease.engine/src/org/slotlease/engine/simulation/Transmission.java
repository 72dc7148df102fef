package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Route;

/** What one sender and its parent put on the air in one slot. The objects are used again in every slot. */
final class Transmission {
    final Utterance messages = new Utterance();

    /** The messages that ride on the parent's answer. */
    final Utterance answer = new Utterance();

    Station sender;
    int packets;

    /** The parent that it addresses, or {@link Route#NOBODY}. */
    int parent;

    /** Whether it is a frame of messages for that neighbour alone. */
    boolean addressed;

    /** Whether it opens with a call to the parent. */
    boolean calls;

    /** How often the sender waits for an answer, and how often the parent sends one. */
    int questions;

    int answers;

    boolean advertises;

    /** Whether it has given a packet to a relay that held none for others, which now has a slot to plan. */
    boolean wakesParent;

    /** Whether the first answer reached the sender. */
    boolean answerArrived;

    void begin(Station station) {
        sender = station;
        packets = 0;
        parent = Route.NOBODY;
        calls = false;
        addressed = false;
        questions = 0;
        answers = 0;
        wakesParent = false;
        answerArrived = false;
        messages.clear();
        answer.clear();
    }

    boolean isSilent() {
        return (packets | messages.size()) == 0 && !calls;
    }
}
