package org.slotlease.study.diagnosis;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.network.Routes;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.study.plan.LeaseRule;
import org.slotlease.study.plan.Point;
import org.slotlease.study.text.Numbers;

/** The setting to try against a loss. */
record Advice(Point point, Network network) {
    String on(LossPlace place) {
        int node = place.node();
        String inClass = " in class " + network.trafficClass(node).name();
        return switch (place.cause()) {
            case BUFFER -> overload(node).orElse("raise buffer (" + network.buffer(node) + ")" + inClass);
            case RELAY, REFUSAL ->
                overload(node).orElse("raise forward (" + network.forwardBuffer(node) + ")" + inClass);
            case ASLEEP -> network.trafficClass(node).lends() ? shorterLeases() : "remove leaves" + inClass;
            case LINK -> linkAdvice();
            case COLLISION -> collisionAdvice();
            case CRASH -> "shorten the frame, so that it holds less when it goes down";
            case OUTAGE ->
                network.routesAdapt() || !hasWayRound(node)
                        ? "give its children another way to a gateway"
                        : "use routing etx";
            case NO_ROUTE -> "raise range, or add a link or a gateway";
        };
    }

    /** No buffer is large enough for a node that gets more than its slot carries. */
    private Optional<String> overload(int node) {
        double needed = network.load(node) * network.frame().seconds();
        int carried = network.setup().schedule().packetsPerSlot();
        return network.hasOneSlotEach() && needed > carried
                ? Optional.of("raise packets (" + carried + ") in schedule: it gets " + Numbers.rounded(needed, 3)
                        + " a frame")
                : Optional.empty();
    }

    /** Whether some child has a neighbour that is not behind it. */
    private boolean hasWayRound(int node) {
        Routes routes = network.routes();
        return IntStream.of(network.graph().neighbours(node))
                .filter(child -> routes.hops(child) > routes.hops(node))
                .anyMatch(child -> IntStream.of(network.graph().neighbours(child))
                        .anyMatch(other -> other != node && routes.hops(other) <= routes.hops(child)));
    }

    private String collisionAdvice() {
        if (!point.isColouring()) {
            return "raise retries in links, or use a schedule that shares no cells";
        }
        if (network.changes()) {
            return "raise retries in links, so that packets outlast a repair";
        }
        if (!network.setup().interference().equals(Interference.NEIGHBOURS)) {
            return "raise clearance in schedule, or retries in links";
        }
        return network.setup().lending().handshake() == Lending.HandshakeKind.PRINTED
                ? "use handshake locked"
                : "check the pinned slots, and run verify";
    }

    private String shorterLeases() {
        return LeaseRule.of(network.setup().lending().policy()).toShorten();
    }

    private String linkAdvice() {
        OptionalInt retries = network.setup().relaying().retries();
        if (!network.routes().exist()) {
            return "lower loss in links; a broadcast is not repeated";
        }
        return (retries.isEmpty() ? "set retries" : "raise retries (" + retries.getAsInt() + ")") + " in links"
                + (network.routesAdapt() ? "" : ", or use routing etx");
    }
}
