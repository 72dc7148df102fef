package org.slotlease.engine.adaptive;

import org.slotlease.engine.mac.SlotPlan;

/** Makes a node's {@link SlotPlan}, and knows whether the last one still holds. Most turns only renew leases. */
final class Foresight {
    private final Neighbours neighbours;
    private final Roles roles;
    private final SendingSlots sending;
    private final Attention attention;

    /** Those that the plan rests on. Null if a renewed lease would bring back slots that it leaves out. */
    private Claims claims;

    private long until;
    private boolean mayAct;
    private long heardInTurns;
    private long heardOutside;

    Foresight(Neighbours neighbours, Roles roles, SendingSlots sending, Attention attention) {
        this.neighbours = neighbours;
        this.roles = roles;
        this.sending = sending;
        this.attention = attention;
    }

    SlotPlan plan(long from, boolean hasNews) {
        SlotPlan plan = attention.addTo(sending.plan(from, hasNews), from, neighbours.leaseEnd());
        boolean lapses = roles.claims().anyCloses()
                || roles.claims().borrowed() > 0 && neighbours.leaseEnd() <= from
                || sending.firstEnd() <= from;
        claims = lapses ? null : roles.claims();
        until = plan.until();
        mayAct = hasNews;
        heardInTurns = attention.timetable().withinCadence();
        heardOutside = attention.timetable().outsideCadence();
        return plan;
    }

    boolean holds(boolean hasNews) {
        return roles.stillClaim(claims)
                && mayAct == hasNews
                && heardInTurns == attention.timetable().withinCadence()
                && heardOutside == attention.timetable().outsideCadence()
                && sending.firstEnd() >= until;
    }
}
