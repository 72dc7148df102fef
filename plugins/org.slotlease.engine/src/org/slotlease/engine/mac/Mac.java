package org.slotlease.engine.mac;

import java.util.List;
import org.slotlease.engine.scenario.Frame;

/**
 * When one node sends and listens. An implementation holds no reference to the graph or to another node: all that it
 * learns comes through these methods. Times are slot numbers, and a neighbour's rank is its place by id.
 */
public interface Mac {
    /** The first slot from the given one on in which the node may send packets. */
    long nextDataSlot(long from);

    /** Whether slots of this colour are the node's own, and not borrowed. */
    boolean owns(int colour);

    /** Whether the radio listens in this slot, given that the node is awake. */
    boolean listensIn(long slot);

    /** The slots that it has listened in, from its start until just before the given one. Time only moves on. */
    long listeningSlots(long until);

    /**
     * The channel offset on which the node sends in this slot, and waits for the answer. Offsets count modulo the
     * schedule's channels, and different ones never disturb each other. A node that sends hears nothing else.
     */
    default int sendOffset(long slot) {
        return 0;
    }

    /** The channel offset on which it listens, in a slot that it {@link #listensIn}. */
    default int listenOffset(long slot) {
        return 0;
    }

    /** A bit for each offset, modulo so many channels, on which it may ever listen. */
    default long listenOffsets(int channels) {
        return -1;
    }

    /** The first slot from the given one on in which the node must {@link #act}, even without packets. */
    default long nextControlSlot(long from) {
        return Frame.NEVER;
    }

    /** Whether a slot that it acts in may carry packets too. */
    default boolean carriesPackets(long slot) {
        return true;
    }

    /** Whether it wants to act in a data slot of this colour, having sensed or accepted so many packets. */
    default boolean wantsToAct(int colour, long packets) {
        return false;
    }

    /** Adds the messages that the node sends in this slot to the outbox. */
    default void act(long now, Load load, List<Message> outbox) {}

    /** Handles a message from the neighbour of rank {@code senderRank}, among whose own it has {@code myRank}. */
    default Effect onMessage(long now, int sender, int senderRank, int myRank, Message message) {
        return Effect.NONE;
    }

    /** The {@link Topics} that it heeds while its routes are fixed. They grow only when it acts. */
    default int heededTopics() {
        return -1;
    }

    /** The first own slot from the given one on in which every awake neighbour listens. Routing adverts go there. */
    default long nextBroadcastSlot(long from) {
        return Frame.NEVER;
    }

    /** A routing advert goes out in this slot. */
    default void onAdvert(long now) {}

    /**
     * The neighbour to whom the messages of this slot's {@link #act} go, in a frame of their own that it acknowledges.
     * With {@link Route#NOBODY} they are for all who listen.
     */
    default int addressee(long now) {
        return Route.NOBODY;
    }

    /** Hears whether the {@link #addressee} acknowledged, and tells whether it has now tried its parent in vain. */
    default boolean onAddressed(long now, boolean acknowledged) {
        return false;
    }

    /** The node's parent or followers change after this slot. */
    default void onRoute(long now, Route route) {}

    /** Hears of each try to reach the parent. */
    default void onReply(long now, Reply reply) {}

    /** Adds the messages that ride on the answer to a child's frame. Only that child hears them. */
    default void answer(long now, int child, List<Message> outbox) {}

    /** Whether the node asks for room when it calls its parent, and keeps the packets that would not fit. */
    default boolean holdsBack() {
        return false;
    }

    /** Before this slot the node sleeps: it neither sends nor listens. */
    default long wakeTime() {
        return 0;
    }

    /** Whether it sleeps but for a few slots that it wakes for on a fixed plan. */
    default boolean isResting() {
        return false;
    }

    /** The wake time that a neighbour was last heard to announce. */
    default long wakeTimeOf(int neighbour) {
        return 0;
    }

    /** The same by its rank. */
    default long wakeTimeAt(int rank) {
        return 0;
    }

    /** The first of the wake times of its parents, where those are fixed. */
    default long firstParentWakeTime() {
        return 0;
    }

    default long leasesWon() {
        return 0;
    }

    /** The node is leaving for good. Tells whether it has something to say first; after that it sleeps for ever. */
    default boolean leave(long now) {
        return false;
    }

    /** This node as it comes back from a crash. */
    Mac restarted(long now);
}
