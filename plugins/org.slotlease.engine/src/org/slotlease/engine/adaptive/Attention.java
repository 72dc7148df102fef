package org.slotlease.engine.adaptive;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.slotlease.engine.mac.SlotPlan;
import org.slotlease.engine.mac.Timetable;
import org.slotlease.engine.mac.Timetable.Attendance;

/**
 * Keeps a node's radio off wherever nothing can come for it. It listens in the colours of its roles and in its guests'
 * turns. It hears the other neighbours' turns only while it checks or borrows, and otherwise at the roll call.
 */
final class Attention {
    private final Terms terms;
    private final Roles roles;
    private final Timetable timetable;
    private final Attendance always;
    private final Attendance inTurns;
    private final Attendance outsideTurns;
    private final Attendance atRollCall;

    /** The colours that neighbours own, and those of them whose turns the node listens to. */
    private final BitSet owned = new BitSet();

    private final BitSet attended = new BitSet();

    /** Colours on which it keeps a standing role for a neighbour whose packets go elsewhere. */
    private final BitSet unused = new BitSet();

    private final long ownedBits;
    private boolean answersRollCall;
    private long lastChange;

    Attention(Terms terms, Roles roles) {
        this.terms = terms;
        this.roles = roles;
        timetable = new Timetable(terms.seat().frame());
        always = new Attendance(terms.turns(), true, true);
        inTurns = new Attendance(terms.turns(), true, false);
        outsideTurns = new Attendance(terms.turns(), false, true);
        atRollCall = new Attendance(terms.turns().rollCall(), true, false);
        Arrays.stream(terms.seat().neighbourColours()).forEach(owned::set);
        ownedBits = SlotPlan.bitsOf(owned);
        answersRollCall = terms.conduct().forwards();
    }

    /** From the next slot on, attends the turns of the neighbours with these ranks. */
    void attend(long now, IntPredicate isAttended, IntPredicate isGuest) {
        for (int rank = 0; rank < terms.seat().degree(); rank++) {
            int colour = terms.seat().neighbourColours()[rank];
            if (attended.get(colour) != isAttended.test(rank)) {
                attended.flip(colour);
                lastChange = now;
            }
            unused.set(colour, !isGuest.test(rank));
            tune(now, colour);
        }
    }

    void tune(long now, int colour) {
        Role role = roles.in(colour);
        boolean open = role != null
                && role.holder != terms.id()
                && role.isChecked()
                && !(role.isByRight() && unused.get(colour));
        Attendance attendance;
        if (open) {
            attendance = colour == terms.colour() ? outsideTurns : always;
        } else if (attended.get(colour)) {
            attendance = inTurns;
        } else {
            attendance = answersRollCall && owned.get(colour) ? atRollCall : null;
        }
        timetable.set(now + 1, colour, attendance);
    }

    Timetable timetable() {
        return timetable;
    }

    boolean listensIn(long slot) {
        if (!timetable.includes(slot)) {
            return false;
        }
        int colour = terms.seat().frame().colourOf(slot);
        Role role = roles.in(colour);
        return role != null && slot < roles.safeUntil(role)
                || owned.get(colour) && terms.turns().includes(slot);
    }

    /** Adds the listening half to a plan. Its roles in borrowed colours end with the lease. */
    SlotPlan addTo(SlotPlan sending, long from, long leaseEnd) {
        Claims claims = roles.claims();
        long onLease = leaseEnd > from ? claims.hostedOnLease() : 0;
        long safe = claims.hostedByRight() | onLease;
        long until = onLease == 0 ? sending.until() : Math.min(sending.until(), leaseEnd);
        for (int i = 0; claims.anyCloses() && i < roles.all().size(); i++) {
            Role role = roles.all().get(i);
            if (role.isClosing() && roles.safeUntil(role) > from) {
                safe |= 1L << role.colour;
                until = Math.min(until, roles.safeUntil(role));
            }
        }
        return new SlotPlan(
                sending.data(),
                sending.dataInTurns(),
                sending.control(),
                timetable.outsideCadence() & safe,
                timetable.withinCadence() & (safe | ownedBits),
                until,
                sending.mayAct());
    }

    /** In a neighbour's turn it listens to that neighbour. */
    int offsetIn(long slot) {
        int colour = terms.seat().frame().colourOf(slot);
        Role role = roles.in(colour);
        return role == null || owned.get(colour) && terms.turns().includes(slot) ? 0 : role.offset;
    }

    /** Whether it is sure to have listened in a neighbour's past turn. */
    boolean attends(long turn) {
        return turn > lastChange && attended.get(terms.seat().frame().colourOf(turn))
                || answersRollCall && atRollCall.cadence().includes(turn);
    }

    long slotsUntil(long until) {
        return timetable.slotsUntil(until);
    }

    void stop(long now) {
        answersRollCall = false;
        attend(now, rank -> false, rank -> false);
    }
}
