package org.slotlease.engine.adaptive;

import java.util.BitSet;
import java.util.List;
import org.slotlease.engine.mac.Message;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Radio;

/** Decides when a node has something to say, and puts it into messages that fit one frame. */
final class Announcer {
    /** The parent is told between turns when the demand has grown by this factor. */
    private static final double NEWSWORTHY = 1.3;

    private final Terms terms;
    private final Neighbours neighbours;
    private final Roles roles;
    private final Host host;
    private final Planner planner;

    /** The ranks of the children that have a change to hear of. */
    private final BitSet toTell = new BitSet();

    /** A change that should not wait for the node's turn. */
    boolean hasNews;

    int parent;
    boolean attentive = true;
    private double toldDemand;
    private int toldBytes;

    Announcer(Terms terms, Neighbours neighbours, Roles roles, Host host, Planner planner) {
        this.terms = terms;
        this.neighbours = neighbours;
        this.roles = roles;
        this.host = host;
        this.planner = planner;
    }

    /** The node's role in a colour has changed, to null if it has none now. */
    void onChange(Role role) {
        if (role == null || role.holder == terms.id()) {
            hasNews |= terms.conduct().forwards();
        } else if (role.isChecked()) {
            toTell.set(terms.seat().rankOf(role.holder));
        }
    }

    boolean cannotWaitForTurn() {
        return hasNews
                || planner.demand()
                        > Math.max(toldDemand * NEWSWORTHY, 1.0 / terms.turns().frames());
    }

    /** The size of its last notice. */
    int toldBytes() {
        return toldBytes;
    }

    /** Adds a notice and, in a turn, the prices that a child waits for. Gives what is left of the room. */
    int speak(long now, boolean turn, int room, List<Message> outbox) {
        Notice notice = notice(now, now);
        hasNews = false;
        toldDemand = notice.demand();
        toldBytes = notice.bytes();
        outbox.add(notice);
        int left = room - Message.bytesOf(outbox);
        return turn && host.hasWantingGuest(now) ? addPrices(now, left, outbox) : left;
    }

    void answer(long now, int rank, List<Message> outbox) {
        Notice asked = neighbours.latest(rank);
        boolean waits = asked != null && asked.slot() == now && asked.wanting();
        if (waits || toTell.get(rank)) {
            toTell.clear(rank);
            Notice notice = notice(now, now);
            outbox.add(notice);
            if (waits) {
                addPrices(now, Radio.FRAME_BYTES - Radio.ANSWER_BYTES - notice.bytes(), outbox);
            }
        }
    }

    private int addPrices(long now, int room, List<Message> outbox) {
        Prices prices = host.prices(now);
        if (prices.bytes() > room) {
            return room;
        }
        outbox.add(prices);
        return room - prices.bytes();
    }

    Notice farewell(long now) {
        attentive = false;
        return notice(Frame.NEVER, now);
    }

    private Notice notice(long stamp, long now) {
        Claims claims = roles.announce(now);
        long until = neighbours.leaseEnd();
        boolean wanting = planner.isShort() || !claims.heldAreReady();
        for (int i = 0; claims.anyCloses() && i < roles.all().size(); i++) {
            until = Math.min(until, roles.all().get(i).closesAt);
        }

        // The end goes on the air in whole frames.
        until = until >= Frame.NEVER ? until : until - until % terms.frameSlots();
        return new Notice(
                terms.id(),
                stamp,
                parent,
                planner.demand(),
                attentive,
                wanting,
                until,
                claims,
                Notice.bytesFor(terms, claims));
    }
}
