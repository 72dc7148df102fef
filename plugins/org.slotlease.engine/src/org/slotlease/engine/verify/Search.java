package org.slotlease.engine.verify;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotlease.engine.advice.AdaptiveMacFactory;
import org.slotlease.engine.advice.LeasingMacFactory;
import org.slotlease.engine.mac.Mac;
import org.slotlease.engine.mac.Route;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.simulation.Observer;

/**
 * Explores, slot by slot, every way that a small network can behave within stated bounds. In its own slot a node may
 * wish for anything that its protocol offers, or crash and restart, and any neighbour may miss what it says.
 */
public final class Search {
    public static final int MOST_NODES = 8;

    private static final int MOST_WORLDS = 8_000_000;
    private static final int MOST_NODE_STATES = 1_500_000;

    /** An adaptive node's state is several times as large. */
    private static final int MOST_ADAPTIVE_STATES = 400_000;

    private final Network network;
    private final SearchBounds bounds;
    private final Automaton[] automata;
    private final int mostNodeStates;
    private long states;

    public Search(Network network, SearchBounds bounds) {
        this.network = network;
        this.bounds = bounds;
        automata = new Automaton[network.size()];
        Optional<Policy.Adaptive> adaptive = network.setup().lending().policy().adaptive();
        if (adaptive.isPresent()) {
            AdaptiveMacFactory factory = new AdaptiveMacFactory(network, adaptive.get());
            Arrays.setAll(
                    automata,
                    node -> new Automaton(new AdaptiveSubject(network, factory, bounds, node), network.seat(node)));
            mostNodeStates = MOST_ADAPTIVE_STATES;
        } else {
            LeasingMacFactory factory =
                    new LeasingMacFactory(network, network.setup().lending());
            Arrays.setAll(
                    automata,
                    node -> new Automaton(new LeaseSubject(network, factory, bounds, node), network.seat(node)));
            mostNodeStates = MOST_NODE_STATES;
        }
    }

    /** The distinct states of the whole network that were checked, summed over the slots. */
    public long states() {
        return states;
    }

    /** Throws a {@link ScenarioException} if the bounds allow more states than fit into memory. */
    public Optional<Collision> run() {
        SlotChoices turns = new SlotChoices(network, automata, null, Observer.NONE);
        Set<World> worlds = Set.of(start());
        for (long slot = 0; slot < (long) bounds.frames() * network.frame().slots(); slot++) {
            states += worlds.size();
            for (World world : worlds) {
                Optional<Collision> collision = collision(world, slot);
                if (collision.isPresent()) {
                    return collision;
                }
            }
            // No node hears two of a slot's senders, so they can take their turns one after another.
            for (int node = 0; node < automata.length; node++) {
                Set<World> next = new LinkedHashSet<>();
                for (World world : worlds) {
                    turns.take(world, slot, node, next::add);
                    refuseIfTooMany(next);
                }
                worlds = next;
            }
        }
        return Optional.empty();
    }

    private World start() {
        return new World(Arrays.stream(automata).map(Automaton::start).toArray(Automaton.State[]::new), bounds);
    }

    private void refuseIfTooMany(Set<World> worlds) {
        int nodeStates = 0;
        for (Automaton automaton : automata) {
            nodeStates += automaton.size();
        }
        if (worlds.size() > MOST_WORLDS || nodeStates > mostNodeStates) {
            throw new ScenarioException(
                    "these bounds allow too many states to hold; lower the frames, offers or losses");
        }
    }

    /** Among the frames, and then among the parents' answers, which only the senders listen for. */
    private Optional<Collision> collision(World world, long slot) {
        int sending = 0;
        for (int node = 0; node < automata.length; node++) {
            sending |= world.transmits(node, slot) ? 1 << node : 0;
        }
        if (Integer.bitCount(sending) < 2) {
            return Optional.empty();
        }
        int listening = 0;
        int addressed = 0;
        for (int node = 0; node < automata.length; node++) {
            Subject subject = automata[node].subject;
            listening |= subject.listens(world.nodes[node].node, slot) ? 1 << node : 0;
            addressed |= (sending & 1 << node) != 0 && subject.parent() != Route.NOBODY ? 1 << subject.parent() : 0;
        }
        Optional<Collision> ofFrames = collision(world, slot, sending, sending | listening);
        return ofFrames.isPresent() ? ofFrames : collision(world, slot, addressed & listening, sending);
    }

    private Optional<Collision> collision(World world, long slot, int sending, int affected) {
        for (int node = 0; node < automata.length; node++) {
            Mac mac = world.nodes[node].node;
            int offset = world.transmits(node, slot) ? mac.sendOffset(slot) : mac.listenOffset(slot);
            int heard = sending
                    & Arrays.stream(network.graph().neighbours(node))
                            .filter(other -> offset
                                    == (world.transmits(other, slot)
                                            ? world.nodes[other].node.sendOffset(slot)
                                            : world.nodes[other].node.listenOffset(slot)))
                            .map(other -> 1 << other)
                            .reduce(1 << node, (a, b) -> a | b);
            if (Integer.bitCount(heard) > 1 && (affected & 1 << node) != 0) {
                return Optional.of(new Collision(
                        slot,
                        node,
                        BitSet.valueOf(new long[] {heard}).stream().boxed().toList(),
                        Choice.path(world.lastChoice)));
            }
        }
        return Optional.empty();
    }

    /** Plays the way to a collision again, for an observer. */
    public void replay(Collision collision, Observer observer) {
        SlotChoices turns = new SlotChoices(network, automata, collision.choices(), observer);
        World[] world = {start()};
        for (long slot = 0; slot <= collision.slot(); slot++) {
            for (int node = 0; node < automata.length; node++) {
                if (slot < collision.slot()) {
                    turns.take(world[0], slot, node, after -> world[0] = after);
                } else if (world[0].transmits(node, slot)) {
                    observer.visited(slot, node, 1, slot, List.of());
                }
            }
        }
        observer.collided(collision.slot(), collision.at());
    }
}
