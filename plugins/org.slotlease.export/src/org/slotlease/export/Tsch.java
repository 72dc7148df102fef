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

    static List<String> shortfalls(ExportedRun run, int mostPayload) {
        List<String> lost = new ArrayList<>();
        if (run.payload() > mostPayload) {
            lost.add("a payload of " + run.payload() + " bytes; a frame holds " + mostPayload);
        }
        if (run.refuses()
                && run.nodes().stream()
                        .anyMatch(node -> !node.isGateway() && !node.followers().isEmpty())) {
            lost.add("a full parent's refusal; it acknowledges the packet and drops it");
        }
        return lost;
    }

    static List<String> rplShortfall(ExportedRun run) {
        return run.routesAdapt()
                ? List.of("our adverts under `routing etx`; RPL with MRHOF finds the routes")
                : List.of();
    }
}
