package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.simulation.NodeOutcome.Fact;
import org.slotlease.engine.simulation.Receptions.Sum;

/**
 * How long each radio is on, and what that costs. It is on for the air time of what it sends and receives, for half
 * the guard time before a frame that comes, and for all of it in a slot in which none does. Times are in slots.
 */
final class Energy {
    /** How long a sender sends, its parent answers, and the sender listens for that. */
    private record Exchange(double sending, double answering, double awaiting) {}

    private static final int COMMON_HOPS = 64;

    private final Network network;
    private final Radio radio;
    private final Receptions receptions;
    private final double byteTime;
    private final double guard;
    private final double answerWait;
    private final double[] answering;
    private final double[] awaitingAnswers;

    /** By the packets in a hop. */
    private final Exchange[] hops = new Exchange[COMMON_HOPS];

    Energy(Network network, Receptions receptions) {
        this.network = network;
        this.receptions = receptions;
        radio = network.setup().radio();
        double slot = network.frame().slotSeconds();
        byteTime = radio.byteSeconds(slot) / slot;
        guard = radio.guardSeconds(slot) / slot;
        answerWait = radio.answerWaitSeconds(slot) / slot;
        answering = new double[network.routes().exist() ? network.size() : 0];
        awaitingAnswers = new double[answering.length];
        Arrays.setAll(hops, packets -> call(packets, 0));
    }

    /** Each packet is a frame of its own. Messages ride on the first frame, and on the first answer. */
    void charge(long now, Transmission sent, int messageBytes, int answerMessageBytes) {
        int frames = Math.max(1, sent.packets + (sent.calls ? 1 : 0));
        double sending = airTime(frames, sent.packets, messageBytes);
        if (sent.questions == 0) {
            chargeBroadcast(now, sent.sender.id, sending, sent.packets);
        } else {
            charge(
                    now,
                    sent.sender.id,
                    sent.parent,
                    sent.packets,
                    exchange(sending, sent.questions, sent.answers, answerMessageBytes));
        }
    }

    /** The same for a slot that opens with a call to a parent, if there is one. A parent that answers gets a packet. */
    void chargeCall(long now, int sender, int parent, int packets, int messageBytes) {
        if (parent == Route.NOBODY) {
            chargeBroadcast(now, sender, airTime(1, 0, messageBytes), 0);
        } else {
            charge(
                    now,
                    sender,
                    parent,
                    packets,
                    messageBytes == 0 && packets < hops.length ? hops[packets] : call(packets, messageBytes));
        }
    }

    private void chargeBroadcast(long now, int sender, double sending, int packets) {
        receptions.add(now, sender, Math.min(sending, 1 - guard / 2), packets);
    }

    private void charge(long now, int sender, int parent, int packets, Exchange exchange) {
        receptions.add(now, sender, exchange.sending(), packets);
        answering[parent] += exchange.answering();
        awaitingAnswers[sender] += exchange.awaiting();
    }

    private Exchange call(int packets, int messageBytes) {
        return exchange(airTime(packets + 1, packets, messageBytes), 1, Math.min(packets, 1), 0);
    }

    private Exchange exchange(double sending, int questions, int answerCount, int answerMessageBytes) {
        double room = 1 - guard / 2;
        double answers = byteTime * (answerCount * (Radio.PREAMBLE_BYTES + Radio.ANSWER_BYTES) + answerMessageBytes);
        double waiting = answerWait * (questions - answerCount / 2.0);
        // The model lets a slot carry all that is due, so what would overrun it is squeezed in.
        double squeeze = sending + answers + waiting > room ? room / (sending + answers + waiting) : 1;
        return new Exchange(sending * squeeze, answers * squeeze, (answers + waiting) * squeeze);
    }

    /** Of a slot with these packets and nothing else. */
    double broadcastTime(int packets) {
        return Math.min(airTime(packets, packets, 0), 1 - guard / 2);
    }

    private double airTime(int frames, int packets, int messageBytes) {
        return byteTime
                * ((double) frames * (Radio.PREAMBLE_BYTES + Radio.HEADER_BYTES)
                        + (double) packets * radio.payload()
                        + messageBytes);
    }

    /** Adds the running totals to the outcome, with the weight of {@link Station#tally}. */
    void tally(Station station, LifeCycle.Spent spent, long countedSlots, int weight) {
        int node = station.id;
        boolean forwards = network.routes().exist();
        double[] received = receptions.received(node);
        double receivedSlots = received[Sum.SLOTS.ordinal()];
        double transmit = receptions.sent(node, Sum.AIR_TIME) + (forwards ? answering[node] : 0);
        double receive = received[Sum.AIR_TIME.ordinal()]
                + guard * (receivedSlots / 2 + Math.max(0, spent.listening() - receivedSlots))
                + (forwards ? awaitingAnswers[node] : 0);
        double wattSlots = transmit * radio.transmit()
                + receive * radio.receive()
                + (spent.awake() - transmit - receive) * radio.idle()
                + spent.asleep() * radio.sleep();
        NodeOutcome outcome = station.outcome;
        outcome.add(Fact.TRANSMIT_SLOTS, weight * receptions.sent(node, Sum.SLOTS));
        outcome.add(Fact.RECEIVE_SLOTS, weight * receivedSlots);
        outcome.add(Fact.SLEEP, (double) (weight * spent.asleep()) / countedSlots);
        outcome.add(Fact.DUTY_CYCLE, weight * (transmit + receive) / countedSlots);
        outcome.add(Fact.ENERGY, weight * wattSlots * network.frame().slotSeconds());
        if (!forwards) {
            outcome.add(Fact.HEARD, weight * received[Sum.PACKETS.ordinal()]);
            outcome.add(Fact.AUDIBLE, weight * receptions.packetsSentNear(node));
        }
    }
}
