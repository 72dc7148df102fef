package org.slotlease.engine.roaming;

import java.util.BitSet;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.slotlease.engine.mac.Seat;
import org.slotlease.engine.mac.Vicinity;
import org.slotlease.engine.scenario.Frame;

/** The neighbours that a node has heard from, each with its latest hello. */
final class Acquaintances {
    /** A neighbour is taken to be gone when so many of its hellos in a row have not come. */
    static final int MOST_MISSED = 3;

    private static final class Entry {
        private Hello hello;
        private boolean heard = true;
        private int missed;
    }

    private final int id;
    private final Frame frame;
    private final SortedMap<Integer, Entry> entries = new TreeMap<>();

    /** A fixed picture of them. */
    private record Heard(Seat seat, List<Hello> hellos) implements Vicinity {
        @Override
        public int[] neighboursOf(int rank) {
            return hellos.get(rank).neighbours().stream()
                    .mapToInt(Hello.Neighbour::node)
                    .toArray();
        }

        @Override
        public int[] coloursAround(int rank) {
            return hellos.get(rank).neighbours().stream()
                    .mapToInt(Hello.Neighbour::colour)
                    .toArray();
        }

        @Override
        public boolean hasRivalBeyond(int rank) {
            return hellos.get(rank).beyond().get(seat.colour());
        }
    }

    Acquaintances(int id, Frame frame) {
        this.id = id;
        this.frame = frame;
    }

    /** Null for a stranger. */
    Hello helloOf(int node) {
        Entry entry = entries.get(node);
        return entry == null ? null : entry.hello;
    }

    /** Tells whether the hello says anything new of links or colours. */
    boolean put(int node, Hello hello) {
        Entry entry = entries.computeIfAbsent(node, stranger -> new Entry());
        Hello earlier = entry.hello;
        entry.hello = hello;
        entry.heard = true;
        return earlier == null
                || earlier.colour() != hello.colour()
                || !earlier.neighbours().equals(hello.neighbours())
                || !earlier.beyond().equals(hello.beyond());
    }

    void onSignOfLife(int node) {
        Entry entry = entries.get(node);
        if (entry != null) {
            entry.missed = 0;
        }
    }

    /** At the end of a census. Tells whether anybody was forgotten. */
    boolean forgetTheSilent(IntPredicate wasDue) {
        entries.forEach((node, entry) -> {
            entry.missed = entry.heard ? 0 : entry.missed + (wasDue.test(node) ? 1 : 0);
            entry.heard = false;
        });
        return entries.values().removeIf(entry -> entry.missed >= MOST_MISSED);
    }

    /** The colours that are owned exactly two hops away. */
    BitSet beyond() {
        BitSet colours = new BitSet();
        for (Entry entry : entries.values()) {
            for (Hello.Neighbour other : entry.hello.neighbours()) {
                if (other.node() != id && !entries.containsKey(other.node())) {
                    colours.set(other.colour());
                }
            }
        }
        return colours;
    }

    /** The colours that somebody else may be using within two hops. */
    BitSet taken() {
        BitSet colours = beyond();
        for (Entry entry : entries.values()) {
            colours.set(entry.hello.colour());
            colours.or(entry.hello.garbled());
        }
        return colours;
    }

    Vicinity around(int colour) {
        List<Hello> hellos = entries.values().stream().map(entry -> entry.hello).toList();
        int[] ids = entries.keySet().stream().mapToInt(node -> node).toArray();
        return new Heard(
                new Seat(
                        id,
                        colour,
                        frame,
                        ids,
                        hellos.stream().mapToInt(Hello::colour).toArray()),
                hellos);
    }
}
