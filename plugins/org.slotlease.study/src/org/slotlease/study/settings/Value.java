package org.slotlease.study.settings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.slotlease.engine.scenario.Reading;

/** A setting's value at one sweep point, in stored units. */
public sealed interface Value {
    /** How many nodes, links or times it lists. */
    default int items() {
        return 0;
    }

    /** The ranges in it. */
    default List<Span> spans() {
        return List.of();
    }

    /** The value of an {@link Form#AMOUNT}. */
    record Amount(double value) implements Value {}

    /** The value of a {@link Form#SPAN}. */
    record Span(double low, double high) implements Value {
        @Override
        public List<Span> spans() {
            return List.of(this);
        }
    }

    /** The value of a {@link Form#SIZE}, and a node's position. */
    record Pair(double x, double y) implements Value {}

    /** The value of a {@link Form#WORD}, and of a name. */
    record Word(String text) implements Value {}

    /** The value of a {@link Form#FLAG}. */
    record Flag(boolean on) implements Value {}

    /**
     * The value of a {@link Form#TRAFFIC}.
     *
     * @param times a file's arrival times by node name, where the empty name is for every other node
     */
    record Traffic(String process, Span rate, Map<String, List<Double>> times) implements Value {
        public static final String RECORDED = "file";

        public Traffic(String process, Span rate) {
            this(process, rate, Map.of());
        }

        public Traffic(Map<String, List<Double>> times) {
            this(RECORDED, new Span(0, 0), times);
        }

        public boolean isRecorded() {
            return process.equals(RECORDED);
        }

        @Override
        public int items() {
            return times.values().stream().mapToInt(List::size).sum();
        }

        @Override
        public List<Span> spans() {
            return List.of(rate);
        }
    }

    /** The value of a {@link Form#CHANGES}. */
    record RateChanges(List<Change> changes) implements Value {
        @Override
        public List<Span> spans() {
            return changes.stream().map(Change::rate).toList();
        }
    }

    /** The rate from a time on. */
    record Change(double time, Span rate) {}

    /** The value of a {@link Form#TRACKS}, by node name. */
    record Tracks(Map<String, List<Waypoint>> tracks) implements Value {
        @Override
        public int items() {
            return tracks.values().stream().mapToInt(List::size).sum();
        }
    }

    /** Where a node is at a time. */
    record Waypoint(double time, double x, double y, double z) {}

    /** The value of a {@link Form#POPULATION}. */
    record Population(List<Group> groups) implements Value {}

    /** The value of a {@link Form#NODES}. */
    record Nodes(List<StatedNode> nodes) implements Value {
        @Override
        public int items() {
            return nodes.size();
        }
    }

    /** The value of a {@link Form#LINKS}. */
    record Links(List<StatedLink> links) implements Value {
        @Override
        public int items() {
            return links.size()
                    + links.stream().mapToInt(link -> link.readings().size()).sum();
        }
    }

    /** A number of nodes of one class. */
    record Group(String className, int count) {}

    /** A named node, {@code z} metres above its place. If it is pinned to a slot, it may have more. */
    record StatedNode(
            String name, String className, OptionalInt slot, Optional<Pair> at, double z, List<Integer> moreSlots) {
        public StatedNode(String name, String className, OptionalInt slot, Optional<Pair> at, double z) {
            this(name, className, slot, at, z, List.of());
        }

        /** With any number of slots. */
        public StatedNode(String name, String className, List<Integer> slots, Optional<Pair> at, double z) {
            this(
                    name,
                    className,
                    slots.stream().mapToInt(slot -> slot).findFirst(),
                    at,
                    z,
                    slots.stream().skip(1).toList());
        }

        public List<Integer> slots() {
            return Stream.concat(slot.stream().boxed(), moreSlots.stream()).toList();
        }

        public StatedNode(String name, String className, OptionalInt slot, Optional<Pair> at) {
            this(name, className, slot, at, 0);
        }
    }

    /**
     * A link between two named nodes, and the share of packets that it was measured to deliver. It has readings where
     * the run follows them.
     */
    record StatedLink(String first, String second, double delivery, List<Reading> readings) {
        public StatedLink(String first, String second, double delivery) {
            this(first, second, delivery, List.of());
        }

        public StatedLink(String first, String second) {
            this(first, second, 1);
        }
    }
}
