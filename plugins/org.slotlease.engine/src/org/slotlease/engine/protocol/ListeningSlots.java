package org.slotlease.engine.protocol;

import java.util.Arrays;
import org.slotlease.engine.mac.Meter;
import org.slotlease.engine.scenario.Frame;

/**
 * The slots in which an awake node has to listen: those of each neighbour not known to sleep, and those of each colour
 * that it has granted to a neighbour.
 */
final class ListeningSlots implements Meter {
    private final Frame frame;
    private final long[] ownerAwakeFrom;
    private final long[] grantedUntil;
    private final long[] countedUntil;

    /** Before this slot it cannot tell who borrows what, and listens in every slot but its own. */
    private final long unsureUntil;

    private final int ownColour;
    private long awakeFrom;
    private long slots;

    ListeningSlots(Knowledge self, long awakeFrom, long unsureUntil) {
        this.awakeFrom = awakeFrom;
        this.unsureUntil = unsureUntil;
        frame = self.frame();
        ownColour = self.colour();
        ownerAwakeFrom = new long[frame.slots()];
        grantedUntil = new long[frame.slots()];
        countedUntil = new long[frame.slots()];
        Arrays.fill(ownerAwakeFrom, Frame.NEVER);
        Arrays.stream(self.neighbourColours()).forEach(colour -> ownerAwakeFrom[colour] = 0);
    }

    void ownerSleeps(long now, int colour, long wakeTime) {
        count(colour, now + 1);
        ownerAwakeFrom[colour] = wakeTime;
    }

    void granted(long now, int colour, long until) {
        count(colour, now + 1);
        grantedUntil[colour] = until;
    }

    void sleeps(long now, long wakeTime) {
        slotsUntil(now);
        awakeFrom = wakeTime;
    }

    boolean covers(long slot) {
        int colour = frame.colourOf(slot);
        return slot >= ownerAwakeFrom[colour] || slot < watchedUntil(colour);
    }

    long slotsUntil(long until) {
        for (int colour = 0; colour < frame.slots(); colour++) {
            count(colour, until);
        }
        return slots;
    }

    private long watchedUntil(int colour) {
        return colour == ownColour ? 0 : Math.max(grantedUntil[colour], unsureUntil);
    }

    private void count(int colour, long until) {
        long from = Math.max(countedUntil[colour], awakeFrom);
        long ownerFrom = Math.max(from, Math.min(until, ownerAwakeFrom[colour]));
        slots += frame.count(colour, from, Math.min(ownerFrom, watchedUntil(colour)))
                + frame.count(colour, ownerFrom, until);
        countedUntil[colour] = Math.max(countedUntil[colour], until);
    }
}
