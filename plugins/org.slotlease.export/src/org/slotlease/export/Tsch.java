package org.slotlease.export;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.engine.scenario.Radio;

/** What the exports to TSCH stacks share. */
final class Tsch {
    static final int MOST_PAYLOAD = Radio.FRAME_BYTES - Radio.HEADER_BYTES;

    private static final int FIRST_CHANNEL = 11;

    private Tsch() {}

    /** The lowest channels, separated by commas. */
    static String hoppingSequence(ExportedRun run) {
        return IntStream.range(0, run.channels())
                .mapToObj(index -> String.valueOf(FIRST_CHANNEL + index))
                .collect(Collectors.joining(", "));
    }

    static int payload(ExportedRun run) {
        return Math.min(run.payload(), MOST_PAYLOAD);
    }

    static List<String> shortfalls(ExportedRun run) {
        List<String> lost = new ArrayList<>();
        if (run.payload() > MOST_PAYLOAD) {
            lost.add("a payload of " + run.payload() + " bytes; a frame holds " + MOST_PAYLOAD);
        }
        if (run.refuses()
                && run.nodes().stream()
                        .anyMatch(node -> !node.isGateway() && !node.followers().isEmpty())) {
            lost.add("a full parent's refusal; it acknowledges the packet and drops it");
        }
        if (run.routesAdapt()) {
            lost.add("our adverts under `routing etx`; RPL with MRHOF finds the routes");
        }
        return lost;
    }
}
