package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.Reply;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Slots;

/** In which slots, and on which channel, a node's roles let it send packets. */
final class SendingSlots {
    private final Terms terms;
    private final Roles roles;
    private int parentRank;

    /** In a frame of up to 64 slots: a bit for each colour whose turns it may use. */
    private long turnsLeft;

    /** A full parent gets a frame to make room, since every try risks a packet. */
    private long borrowsFrom;

    private boolean parentIsFull;

    /** The slot in which it changes its parent still belongs to the old one's channel. */
    private long reroutedIn = -1;

    private int earlierOffset;

    SendingSlots(Terms terms, Roles roles) {
        this.terms = terms;
        this.roles = roles;
    }

    /** The first from one slot on, or the node's next turn if that comes sooner. */
    long next(long from, long turn) {
        long first = turn;
        for (int i = 0; i < roles.sends().size() && first < Frame.NEVER; i++) {
            Role role = roles.sends().get(i);
            long slot =
                    terms.seat().frame().nextSlot(role.colour, role.isByRight() ? from : Math.max(from, borrowsFrom));
            if (slot < first
                    && terms.turns().includes(slot)
                    && terms.turnsToAvoid(parentRank).get(role.colour)) {
                slot += terms.frameSlots();
            }
            first = slot < roles.usableUntil(role) ? Math.min(first, slot) : first;
        }
        return first;
    }

    /** The sending half of a plan. */
    SlotPlan plan(long from, boolean mayAct) {
        long data = 0;
        long until = Frame.NEVER;
        for (int i = 0; i < roles.sends().size(); i++) {
            Role role = roles.sends().get(i);
            long end = roles.usableUntil(role);
            if (end > from) {
                data |= 1L << role.colour;
                until = Math.min(until, end);
            }
        }
        return new SlotPlan(data, data & turnsLeft, 1L << terms.colour(), 0, 0, until, mayAct);
    }

    /** Until when the packets of all the roles that have found their listeners will be heard. */
    long firstEnd() {
        long first = Frame.NEVER;
        for (int i = 0; i != roles.sends().size(); i++) {
            long end = roles.sends().get(i).heardUntil;
            first = Slots.earlier(first, end == 0 ? Frame.NEVER : end);
        }
        return first;
    }

    int offsetIn(long slot) {
        if (terms.seat().frame().colourOf(slot) == terms.colour()) {
            return 0;
        }
        return slot == reroutedIn ? earlierOffset : roles.borrowedOffset;
    }

    /** Called just before it follows another parent. */
    void onReroute(long now) {
        if (reroutedIn != now) {
            earlierOffset = roles.borrowedOffset;
        }
        reroutedIn = now;
    }

    void follow(int rank) {
        parentRank = rank;
        turnsLeft = ~SlotPlan.bitsOf(terms.turnsToAvoid(rank)) | 1L << terms.colour();
        roles.borrowedOffset = terms.offsetFor(rank);
    }

    void onReply(long now, Reply reply) {
        parentIsFull = reply == Reply.SILENCE ? parentIsFull : reply != Reply.TAKEN;
        borrowsFrom = parentIsFull ? now + terms.frameSlots() : borrowsFrom;
    }
}
