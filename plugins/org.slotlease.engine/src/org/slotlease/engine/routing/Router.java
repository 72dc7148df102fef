package org.slotlease.engine.routing;

import java.util.List;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.scenario.Frame;

/** Who one node's next hop is. Like a MAC, it learns only through these methods. */
public interface Router {
    /** Its place in the routes as it stands. The same object until something changes. */
    Route route();

    /** The first slot from the given one on in which it has someone to send to, as far as its MAC knows. */
    long parentAwakeFrom(long from, Mac mac);

    /** The parent for the next packet, or {@link Route#NOBODY} while there is none. */
    int nextHop(long now, Mac mac);

    /** The parent did not answer a call, or let a packet use up its tries. */
    default void onGivenUp(int parent) {}

    /** Hears of each try to reach a parent. */
    default void onReply(int parent, Reply reply) {}

    /** From this slot on it has an advert to send. */
    default long advertDue() {
        return Frame.NEVER;
    }

    /** With {@code idle}, no packet is on its way, so the parent may change. */
    default void advertise(long now, boolean idle, Mac mac, List<Message> outbox) {}

    /** The node has other neighbours now. */
    default void onSeat(Seat seat) {}

    /** Handles a message from a neighbour, among whose neighbours this node has rank {@code myRank}. */
    default void onMessage(int sender, int myRank, Message message) {}
}
