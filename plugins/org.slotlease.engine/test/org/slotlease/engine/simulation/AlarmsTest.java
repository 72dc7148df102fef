package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.scenario.Frame;

class AlarmsTest {
    @Test
    void eachRingsOnceAndInItsSlotThoughOthersShareItsPlaceOnTheWheel() {
        long[] slots = {5, 5 + 2048, 5, 5 + 1024, 1024, Frame.NEVER};
        Alarms alarms = new Alarms(slots.length);
        for (int node = 0; node < slots.length; node++) {
            alarms.set(node, slots[node]);
        }

        List<String> rung = new ArrayList<>();
        int[] due = new int[slots.length];
        for (long now = 0; now < 5000; now++) {
            for (int left = alarms.mayRing(now) ? alarms.takeDue(now, due) : 0; left > 0; left--) {
                rung.add(due[left - 1] + " at " + now);
            }
        }

        assertThat(rung).containsExactlyInAnyOrder("0 at 5", "2 at 5", "4 at 1024", "3 at 1029", "1 at 2053");
    }
}
