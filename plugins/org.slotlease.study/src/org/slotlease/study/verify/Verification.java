package org.slotlease.study.verify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.verify.Choice;
import org.slotlease.engine.verify.Collision;
import org.slotlease.engine.verify.Search;
import org.slotlease.engine.verify.SearchBounds;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceRecorder;

/** One exhaustive search of one network, in words and as a trace. */
public final class Verification {
    private final Network network;
    private final Search search;
    private final Optional<Collision> collision;

    /** Runs the search. {@code place} names the network in a refusal. */
    public Verification(Network network, SearchBounds bounds, String place) {
        this.network = network;
        search = new Search(network, bounds);
        try {
            collision = search.run();
        } catch (ScenarioException tooLarge) {
            throw new InputException(place, tooLarge.getMessage());
        }
    }

    /** Replication 0 of each sweep point that the search can tell from the others. It chooses the leases itself. */
    public static List<Network> networksOf(Study study, String place) {
        Map<List<Object>, Network> networks = new LinkedHashMap<>();
        if (study.points().stream().noneMatch(Point::isColouring)) {
            throw new InputException(
                    place,
                    "the search is of leasing, which " + study.name()
                            + "'s schedule does not have; use 'schedule colouring'");
        }
        for (Point point : study.points().stream().filter(Point::isColouring).toList()) {
            Setup setup = Instantiation.of(point);
            if (setup.changes() || !setup.interference().equals(Interference.NEIGHBOURS)) {
                throw new InputException(
                        place,
                        "the search is of nodes that stay and disturb only their neighbours, unlike those of "
                                + study.name() + "; run it, and look at 'collisions'");
            }
            if (setup.topology().pinsSeveralSlots()) {
                throw new InputException(
                        place,
                        "the search takes one slot for each node, and " + study.name() + " pins several; pin just one");
            }
            if (setup.topology().nodeCount() > Search.MOST_NODES) {
                throw new InputException(
                        place,
                        study.name() + " has "
                                + Numbers.counted(setup.topology().nodeCount(), "node")
                                + ", and a search takes at most " + Search.MOST_NODES
                                + "; cut out the part that worries you");
            }
            Lending lending = setup.lending();
            Object protocol = lending.policy().adaptive().isPresent()
                    ? "adaptive"
                    : lending.isPlain() ? "plain" : lending.handshake();
            networks.computeIfAbsent(
                    List.of(setup.classes(), setup.topology(), setup.schedule(), setup.seed(), protocol),
                    absent -> new Network(setup, 0));
        }
        return List.copyOf(networks.values());
    }

    public long states() {
        return search.states();
    }

    public boolean collides() {
        return collision.isPresent();
    }

    /** The network, and what leads to its collision, a line each. */
    public List<String> story() {
        Collision found = collision.orElseThrow();
        List<String> lines = new ArrayList<>();
        lines.add("slots: "
                + IntStream.range(0, network.size())
                        .mapToObj(node -> network.name(node) + " " + network.colour(node))
                        .collect(Collectors.joining(", "))
                + " of " + network.frame().slots());
        lines.add("links: "
                + IntStream.range(0, network.size())
                        .boxed()
                        .flatMap(node -> Arrays.stream(network.graph().neighbours(node))
                                .filter(other -> other > node)
                                .mapToObj(other -> network.name(node) + " -- " + network.name(other)))
                        .collect(Collectors.joining(", ")));
        found.choices().forEach(choice -> lines.add("slot " + choice.slot() + ": " + describe(choice)));
        lines.add("slot " + found.slot() + ": "
                + found.senders().stream().map(network::name).collect(Collectors.joining(" and ")) + " collide at "
                + network.name(found.at()));
        return lines;
    }

    private String describe(Choice choice) {
        String name = network.name(choice.node());
        return switch (choice.kind()) {
            case CRASH -> name + " crashes and restarts";
            case OFFER -> name + " lends its colour and sleeps until slot " + (choice.slot() + 1 + choice.detail());
            case FIRST_LEND -> name + " lends its colour";
            case WAIVER -> name + " waives or takes back its right to its colour";
            case CHANGE -> name + " claims or gives up colour " + choice.detail();
            case LOSS -> network.name((int) choice.detail()) + " misses what " + name + " says";
        };
    }

    /** Every slot and message up to the collision. */
    public Trace trace() {
        Collision found = collision.orElseThrow();
        TraceRecorder recorder = new TraceRecorder(Trace.nodesOf(network), network.frame(), 0, found.slot() + 1);
        search.replay(found, recorder);
        return recorder.trace();
    }
}
