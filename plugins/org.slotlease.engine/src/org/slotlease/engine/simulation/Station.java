package org.slotlease.engine.simulation;

import org.slotlease.engine.mac.Discovery;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.mac.Touch;
import org.slotlease.engine.routing.Router;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.simulation.NodeOutcome.Fact;

/** A node as the simulation sees it: its parts, and when it next needs attention. Times are in slots. */
final class Station {
    private static final SlotPlan NO_PLAN = SlotPlan.silentUntil(Frame.NEVER);
    private static final int[] NOBODY = {};

    final int id;
    final int colour;
    final SensingBuffer buffer;
    final Router router;
    final NodeOutcome outcome = new NodeOutcome();

    /** Whether its MAC finds its own neighbours. */
    final boolean roams;

    Mac mac;
    PacketQueue queue;

    /** Neither crashed nor gone. */
    boolean up;

    /** Whether its MAC was resting when last asked. */
    boolean rests;

    /** The next slot in which it transmits or acts, unless a message comes first. */
    long turn;

    long dataSlot;
    long controlSlot;
    long advertSlot;

    /** The next slot in which its radio comes on, or a fault strikes. */
    long switchSlot = Frame.NEVER;

    /** What its MAC last foresaw, where nodes run ahead. */
    SlotPlan plan = NO_PLAN;

    /** The last slot for which that holds. */
    long lastPlanned = Frame.NEVER;

    /** Whether its MAC has changed since. */
    boolean planIsStale;

    /** Whether its packets are sent in arrears, without a visit. They have been for the slots before the mark. */
    boolean runsAhead;

    long settledUntil;
    DataSlots table;
    boolean tableIsStale;

    /** The neighbours that hear those packets, unless receptions are counted in bulk. */
    int[] audience = NOBODY;

    /** As its MAC was last told. */
    private Route route;

    /** As its router was last told, where the MAC finds its own neighbours. */
    private Seat seat;

    long sensed;
    long accepted;
    long lastAccepted;
    long dataSlots;
    long borrowedSlots;
    long controlMessages;
    long controlBytes;

    Station(int id, int colour, SensingBuffer buffer, Router router, Mac mac) {
        this.id = id;
        this.colour = colour;
        this.buffer = buffer;
        this.router = router;
        this.mac = mac;
        roams = mac instanceof Discovery;
        route = router.route();
    }

    long touch() {
        return id + settledUntil + controlBytes + (mac == (Object) this ? 1 : 0);
    }

    long touchParts() {
        return Touch.of(buffer) + buffer.queued() + plan.data() + plan.until();
    }

    /** Only if it roams. */
    Discovery discovery() {
        return (Discovery) mac;
    }

    /** Tells the router if the MAC has found or lost a neighbour. */
    void followSeat() {
        if (roams && seat != discovery().seat()) {
            seat = discovery().seat();
            router.onSeat(seat);
        }
    }

    /** Tells the MAC if the route has changed, and says whether it has. */
    boolean followRoute(long now, Observer observer) {
        if (route == router.route()) {
            return false;
        }
        route = router.route();
        observer.rerouted(now, id, route);
        mac.onRoute(now, route);
        return true;
    }

    void onReply(long now, int parent, Reply reply) {
        router.onReply(parent, reply);
        mac.onReply(now, reply);
    }

    void sense(long now) {
        sensed += buffer.sense(now);
    }

    double lastArrival() {
        return Math.max(buffer.lastArrival(), lastAccepted);
    }

    Load load(int sending, int holding) {
        return new Load(sensed + accepted, sensed, buffer.overflowed(), lastArrival(), sending, holding - sending);
    }

    /** Counts what it says, and gives the bytes. */
    int say(Utterance messages) {
        int bytes = messages.bytes();
        controlMessages += messages.size();
        controlBytes += bytes;
        return bytes;
    }

    /** Adds the running totals to the outcome: with a weight of -1 after the warm-up, and of 1 at the end. */
    void tally(long now, int weight) {
        sense(now);
        outcome.add(Fact.GENERATED, weight * sensed);
        outcome.drop(DropCause.OVERFLOW, weight * buffer.overflowed());
        outcome.add(Fact.DATA_SLOTS, weight * dataSlots);
        outcome.add(Fact.BORROWED_SLOTS, weight * borrowedSlots);
        outcome.add(Fact.CONTROL_MESSAGES, weight * controlMessages);
        outcome.add(Fact.CONTROL_BYTES, weight * controlBytes);
    }

    void finish(double slotSeconds) {
        buffer.countSent();
        outcome.add(Fact.SENT, buffer.sent());
        outcome.add(Fact.TOTAL_WAIT, buffer.totalWait() * slotSeconds);
        outcome.add(Fact.LEASES, mac.leasesWon());
    }
}
