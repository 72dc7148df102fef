package org.slotlease.study.settings;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A setting's value at one sweep point, in stored units. */
public sealed interface Value {
    /** The value of an {@link Form#AMOUNT}. */
    record Amount(double value) implements Value {}

    /** The value of a {@link Form#SPAN}. */
    record Span(double low, double high) implements Value {}

    /** The value of a {@link Form#SIZE}, and a node's position. */
    record Pair(double x, double y) implements Value {}

    /** The value of a {@link Form#WORD}. */
    record Word(String text) implements Value {}

    /** The value of a {@link Form#FLAG}. */
    record Flag(boolean on) implements Value {}

    /** The value of a {@link Form#TRAFFIC}. */
    record Traffic(String process, Span rate) implements Value {}

    /** The value of a {@link Form#POPULATION}. */
    record Population(List<Group> groups) implements Value {}

    /** The value of a {@link Form#NODES}. */
    record Nodes(List<Node> nodes) implements Value {}

    /** The value of a {@link Form#LINKS}. */
    record Links(List<Link> links) implements Value {}

    /** A number of nodes of one class. */
    record Group(String className, int count) {}

    /** A named node. */
    record Node(String name, String className, OptionalInt slot, Optional<Pair> at) {}

    /** A link between two named nodes. */
    record Link(String first, String second) {}
}
