package org.slotlease.study.pictures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.Event;

/** How a node fared under a schedule that has no leases. */
final class TrafficAccount {
    private TrafficAccount() {}

    /** From the node's own events, as the end of a sentence about it. */
    static String of(List<Event> own) {
        List<Event> turns = own.stream()
                .filter(event -> event.type() == Event.Type.OWN_SLOT && event.amount() > 0)
                .toList();
        long unanswered = own.stream()
                .filter(event -> event.type() == Event.Type.FORWARD && event.amount() == 0)
                .count();
        long collisions = own.stream()
                .filter(event -> event.type() == Event.Type.COLLISION)
                .count();
        Map<String, Long> dropped = own.stream()
                .filter(event -> event.type() == Event.Type.DROP)
                .collect(Collectors.groupingBy(Event::kind, TreeMap::new, Collectors.summingLong(Event::amount)));
        List<String> parts = new ArrayList<>(List.of(
                turns.isEmpty()
                        ? "sent no packet"
                        : "sent "
                                + Numbers.counted(
                                        turns.stream().mapToLong(Event::amount).sum(), "packet") + " in "
                                + Numbers.counted(turns.size(), "slot")));
        if (unanswered > 0) {
            parts.add("got no answer " + Numbers.counted(unanswered, "time"));
        }
        if (collisions > 0) {
            parts.add("had " + Numbers.counted(collisions, "collision"));
        }
        String losses = dropped.entrySet().stream()
                .map(cause -> Numbers.grouped(cause.getValue()) + " (" + cause.getKey() + ")")
                .collect(Collectors.joining(", "));
        return String.join(", ", parts) + " and dropped " + (losses.isEmpty() ? "none" : losses) + ".";
    }
}
