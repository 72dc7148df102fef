package org.slotlease.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.slotlease.engine.scenario.Frame;

class AgendaTest {
    private static final int NODES = 12;

    @Property(tries = 100, seed = "1")
    void agreesWithSearchingEveryNode(@ForAll long seed) {
        Random random = new Random(seed);
        Agenda agenda = new Agenda(NODES);
        long[] due = new long[NODES];
        long[] earlier = new long[NODES];
        Arrays.fill(due, Frame.NEVER);
        long now = -1;
        for (int step = 0; step < 500; step++) {
            for (int change = random.nextInt(3); change >= 0; change--) {
                int node = random.nextInt(NODES);
                long fresh = now + 1 + random.nextInt(new int[] {3, 70, 1030, 5000}[random.nextInt(4)]);
                long slot = earlier[node] > now && random.nextBoolean() ? earlier[node] : fresh;
                earlier[node] = due[node] == Frame.NEVER ? 0 : due[node];
                due[node] = slot;
                agenda.set(node, slot);
            }
            long first = Arrays.stream(due).min().orElseThrow();
            now = agenda.advance();
            assertThat(now).isEqualTo(first);
            int[] taken = new int[NODES];
            int[] expected =
                    IntStream.range(0, NODES).filter(node -> due[node] == first).toArray();
            assertThat(Arrays.copyOf(taken, agenda.takeDue(taken))).containsExactlyInAnyOrder(expected);
            Arrays.stream(expected).forEach(node -> due[node] = Frame.NEVER);
        }
    }
}
