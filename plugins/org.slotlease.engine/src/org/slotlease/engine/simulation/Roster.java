package org.slotlease.engine.simulation;

import java.util.Arrays;
import org.slotlease.engine.mac.SlotPlan;

/** For a {@link Scan}: the nodes that may use each colour. */
final class Roster {
    private final Member[][] owners;

    /** A node that has lost the colour stays listed until it is next found ready. */
    private final Member[][] borrowers;

    private final int[] borrowerCounts;

    Roster(int frameSlots, Member[] members) {
        owners = new Member[frameSlots][];
        Arrays.setAll(
                owners,
                colour -> Arrays.stream(members)
                        .filter(member -> member.station.colour == colour)
                        .toArray(Member[]::new));
        borrowers = new Member[frameSlots][1];
        borrowerCounts = new int[frameSlots];
    }

    /** Due whenever the node's slots or a wake time may have changed. */
    void enter(Member member, long from) {
        member.noteWakeTimes();
        // A sleeper borrows nothing, and its own colour is always listed.
        if (member.mac.hasNewPlan() && member.mac.wakeTime() <= from) {
            replan(member, from);
        }
    }

    private void replan(Member member, long from) {
        SlotPlan plan = member.mac.plan(from);
        member.planned = plan.data();
        member.plannedUntil = plan.until();
        for (long fresh = plan.data() & ~member.listed; fresh != 0; fresh &= fresh - 1) {
            int colour = Long.numberOfTrailingZeros(fresh);
            if (borrowerCounts[colour] == borrowers[colour].length) {
                borrowers[colour] = Arrays.copyOf(borrowers[colour], 2 * borrowerCounts[colour]);
            }
            borrowers[colour][borrowerCounts[colour]++] = member;
        }
        member.listed |= plan.data();
    }

    /** Lists the colour's owners that have a packet or a duty in this slot, and counts them. */
    int listOwners(long now, int colour, int[] ready) {
        int count = 0;
        for (Member owner : owners[colour]) {
            ready[count] = owner.id;
            count += owner.isReadyAsOwner(now);
        }
        return count;
    }

    /** Adds the borrowers that have a packet to the list, and gives its new length. */
    int listBorrowers(long now, int colour, int[] ready, int listed) {
        Member[] candidates = borrowers[colour];
        int count = listed;
        for (int i = 0, end = borrowerCounts[colour]; i != end; i++) {
            ready[count] = candidates[i].id;
            count += candidates[i].isReadyAsBorrower(now);
        }
        return count;
    }

    /** Tells whether a borrower may still use a colour that it is listed in, and strikes it off if not. */
    boolean confirm(Member member, int colour, long now) {
        if (now >= member.plannedUntil) {
            replan(member, now);
        }
        if ((member.planned >> colour & 1) != 0) {
            return true;
        }
        int place = 0;
        while (borrowers[colour][place] != member) {
            place++;
        }
        borrowers[colour][place] = borrowers[colour][--borrowerCounts[colour]];
        member.listed &= ~(1L << colour);
        return false;
    }
}
