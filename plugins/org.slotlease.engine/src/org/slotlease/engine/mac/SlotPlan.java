package org.slotlease.engine.mac;

import java.util.BitSet;
import org.slotlease.engine.scenario.Frame;

/**
 * The slots that a node uses while nothing new happens to it. Each set has a bit for each colour, and comes twice: for
 * the slots that are {@link Foreseeable#turns turns}, and for the others.
 *
 * @param data where it sends whenever it has packets; in the turns it uses some of the same colours
 * @param control the turns in which it acts, and may send even without packets
 * @param until the plan holds before this slot
 * @param mayAct whether packets in a data slot may make it act, so that it must be visited there
 */
public record SlotPlan(
        long data, long dataInTurns, long control, long listening, long listeningInTurns, long until, boolean mayAct) {
    public static final int MOST_COLOURS = Long.SIZE;

    public static SlotPlan silentUntil(long slot) {
        return new SlotPlan(0, 0, 0, 0, 0, slot, false);
    }

    public static long bitsOf(BitSet colours) {
        return colours.isEmpty() ? 0 : colours.toLongArray()[0];
    }

    public long lastSlot() {
        return until >= Frame.NEVER ? Frame.NEVER : until - 1;
    }

    /** Whether only their ends differ. */
    public boolean hasSameSlotsAs(SlotPlan other) {
        return (data ^ other.data
                                | dataInTurns ^ other.dataInTurns
                                | control ^ other.control
                                | listening ^ other.listening
                                | listeningInTurns ^ other.listeningInTurns)
                        == 0
                && mayAct == other.mayAct;
    }

    public boolean hasSameDataAs(SlotPlan other) {
        return data == other.data && dataInTurns == other.dataInTurns && mayAct == other.mayAct;
    }

    /** Those of its data slots in the turns that it is not visited in anyway. */
    public long dataInOthersTurns() {
        return dataInTurns & ~control;
    }

    public long sendingInTurns() {
        return dataInTurns | control;
    }
}
