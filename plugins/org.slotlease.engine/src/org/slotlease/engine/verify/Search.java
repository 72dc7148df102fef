package org.slotlease.engine.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.slotlease.engine.advice.Briefing;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.simulation.Observer;
import org.slotlease.engine.verify.Automaton.Heard;
import org.slotlease.engine.verify.Automaton.OwnSlot;
import org.slotlease.engine.verify.Automaton.Restart;
import org.slotlease.engine.verify.Automaton.Step;

/**
 * Explores, slot by slot, every way that a small network can behave within stated bounds. In its own slot a lender may
 * offer a lease of any whole number of frames, any node may crash and restart, and any neighbour may miss what it says.
 */
public final class Search {
    public static final int MOST_NODES = 8;

    private static final int MOST_WORLDS = 8_000_000;
    private static final int MOST_NODE_STATES = 1_500_000;

    /** With crashes, grants are this short, so that the wait after a restart ends within the search. */
    private static final int GRANT_FRAMES = 5;

    private final Network network;
    private final SearchBounds bounds;
    private final Automaton[] automata;
    private final int frameSlots;
    private long states;

    public Search(Network network, SearchBounds bounds) {
        this.network = network;
        this.bounds = bounds;
        frameSlots = network.frame().slots();
        Lending lending = network.scenario().lending();
        Briefing briefing = new Briefing(network, lending.policy());
        long longestGrant = bounds.crashes() > 0 ? (long) GRANT_FRAMES * frameSlots : Frame.NEVER;
        automata = new Automaton[network.size()];
        Arrays.setAll(
                automata,
                node -> new Automaton(
                        briefing.knowledge(node, longestGrant, bounds.safeguards()), lending, network.load(node)));
    }

    /** The distinct states of the whole network that were checked, summed over the slots. */
    public long states() {
        return states;
    }

    /** Throws a {@link ScenarioException} if the bounds allow more states than fit into memory. */
    public Optional<Collision> run() {
        Set<World> worlds = Set.of(start());
        for (long slot = 0; slot < (long) bounds.frames() * frameSlots; slot++) {
            states += worlds.size();
            for (World world : worlds) {
                Optional<Collision> collision = collision(world, slot);
                if (collision.isPresent()) {
                    return collision;
                }
            }
            // Nodes of one colour share no neighbour, so they can take their turns one after another.
            for (int node : owners(slot)) {
                Set<World> next = new LinkedHashSet<>();
                for (World world : worlds) {
                    takeTurn(world, slot, node, next);
                    refuseIfTooMany(next, node);
                }
                worlds = next;
            }
        }
        return Optional.empty();
    }

    private World start() {
        return new World(Arrays.stream(automata).map(Automaton::start).toArray(Automaton.State[]::new), bounds);
    }

    private int[] owners(long slot) {
        return IntStream.range(0, network.size())
                .filter(node -> network.colour(node) == slot % frameSlots)
                .toArray();
    }

    private void refuseIfTooMany(Set<World> worlds, int node) {
        if (worlds.size() > MOST_WORLDS || automata[node].size() > MOST_NODE_STATES / automata.length) {
            throw new ScenarioException(
                    "these bounds allow too many states to hold; lower the frames, offers or losses");
        }
    }

    private Optional<Collision> collision(World world, long slot) {
        int sending = 0;
        for (int node = 0; node < automata.length; node++) {
            sending |= world.transmits(node, slot) ? 1 << node : 0;
        }
        for (int node = 0; Integer.bitCount(sending) > 1 && node < automata.length; node++) {
            int heard = sending
                    & Arrays.stream(network.graph().neighbours(node))
                            .map(other -> 1 << other)
                            .reduce(1 << node, (a, b) -> a | b);
            if (Integer.bitCount(heard) > 1 && world.isAwake(node, slot)) {
                return Optional.of(new Collision(
                        slot,
                        node,
                        BitSet.valueOf(new long[] {heard}).stream().boxed().toList(),
                        Choice.path(world.lastChoice)));
            }
        }
        return Optional.empty();
    }

    private void takeTurn(World world, long slot, int node, Set<World> next) {
        speak(world, slot, node, next);
        if (world.allows(Choice.Kind.CRASH)) {
            speak(restarted(world, slot, node).choosing(slot, Choice.Kind.CRASH, node, 0), slot, node, next);
        }
    }

    private World restarted(World world, long slot, int node) {
        return world.with(
                node, automata[node].step(world.nodes[node], new Restart(slot)).next());
    }

    private void speak(World world, long slot, int node, Set<World> next) {
        if (!world.isAwake(node, slot)) {
            next.add(world);
            return;
        }
        boolean mayOffer = world.allows(Choice.Kind.OFFER)
                && network.trafficClass(node).lends()
                && !network.scenario().lending().isPlain();
        // The longest lease outlasts the search by enough for a borrower to think it worth asking for.
        long longest = mayOffer ? bounds.frames() - slot / frameSlots : 0;
        for (long frames = 0; frames <= longest; frames++) {
            long sleep = frames == 0 ? 0 : (frames == longest ? 2L * bounds.frames() : frames) * frameSlots - 1;
            Step step = automata[node].step(world.nodes[node], new OwnSlot(slot, sleep));
            World after = world.with(node, step.next());
            if (sleep == 0 || !after.isAwake(node, slot)) {
                deliver(
                        sleep == 0 ? after : after.choosing(slot, Choice.Kind.OFFER, node, sleep),
                        new Heard(slot, node, 0, step.said()),
                        next);
            }
        }
    }

    /** Lets the sender's neighbours, from the given rank on, hear it or miss it. */
    private void deliver(World world, Heard heard, Set<World> next) {
        int[] neighbours = network.graph().neighbours(heard.sender());
        if (heard.messages().isEmpty() || heard.rank() == neighbours.length) {
            next.add(world);
            return;
        }
        int listener = neighbours[heard.rank()];
        Heard further = new Heard(heard.slot(), heard.sender(), heard.rank() + 1, heard.messages());
        World after = world.isAwake(listener, heard.slot())
                ? world.with(
                        listener,
                        automata[listener].step(world.nodes[listener], heard).next())
                : world;
        deliver(after, further, next);
        if (after != world && world.allows(Choice.Kind.LOSS)) {
            deliver(world.choosing(heard.slot(), Choice.Kind.LOSS, heard.sender(), listener), further, next);
        }
    }

    /** Plays the way to a collision again, for an observer. */
    public void replay(Collision collision, Observer observer) {
        World world = start();
        for (long slot = 0; slot <= collision.slot(); slot++) {
            World before = world;
            for (int node = 0; node < automata.length; node++) {
                if (network.colour(node) == slot % frameSlots && slot < collision.slot()) {
                    world = replayTurn(world, slot, node, collision.choices(), observer);
                } else if (before.transmits(node, slot)) {
                    observer.visited(slot, node, 1, slot, List.of());
                }
            }
        }
        observer.collided(collision.slot(), collision.at());
    }

    private World replayTurn(World start, long slot, int node, List<Choice> choices, Observer observer) {
        Function<Choice.Kind, LongStream> chosen = kind -> choices.stream()
                .filter(choice -> choice.slot() == slot && choice.node() == node && choice.kind() == kind)
                .mapToLong(Choice::detail);
        World world = chosen.apply(Choice.Kind.CRASH).count() > 0 ? restarted(start, slot, node) : start;
        if (!world.isAwake(node, slot)) {
            return world;
        }
        Step step = automata[node].step(
                world.nodes[node],
                new OwnSlot(slot, chosen.apply(Choice.Kind.OFFER).sum()));
        world = world.with(node, step.next());
        observer.visited(slot, node, 1, slot, step.said());
        chosen.apply(Choice.Kind.OFFER).forEach(sleep -> observer.asleep(node, slot + 1, slot + 1 + sleep));
        int[] neighbours = network.graph().neighbours(node);
        for (int rank = 0; rank < neighbours.length; rank++) {
            int listener = neighbours[rank];
            if (world.isAwake(listener, slot)
                    && chosen.apply(Choice.Kind.LOSS).noneMatch(missed -> missed == listener)) {
                step.said().forEach(message -> observer.received(slot, listener, node, message));
                world = world.with(
                        listener,
                        automata[listener]
                                .step(world.nodes[listener], new Heard(slot, node, rank, step.said()))
                                .next());
            }
        }
        return world;
    }
}
