package org.slotlease.study.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A piece of an XML, JSON or GML document. An XML element's attributes are among its children.
 *
 * @param name empty for the members of a list
 * @param text its own, without that of its children
 */
public record Item(String name, Shape shape, String text, List<Item> children, int line) {
    /** What it holds. */
    public enum Shape {
        VALUE,
        LIST,
        RECORD
    }

    public static Item value(String name, String text, int line) {
        return new Item(name, Shape.VALUE, text, List.of(), line);
    }

    /** Letter case does not count. */
    public boolean isNamed(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    public Stream<Item> all(String childName) {
        return children.stream().filter(child -> child.isNamed(childName));
    }

    public Optional<Item> child(String childName) {
        return all(childName).findFirst();
    }

    /** The members of a child, if there is one. */
    public List<Item> members(String childName) {
        return child(childName).map(Item::children).orElse(List.of());
    }

    /** Trimmed, and empty if there is no such child. */
    public String text(String childName) {
        return child(childName).map(child -> DataFile.trim(child.text)).orElse("");
    }

    /** At any depth, but not within each other. */
    public List<Item> find(String wanted) {
        List<Item> found = new ArrayList<>();
        children.forEach(child -> child.collect(wanted, found));
        return found;
    }

    private void collect(String wanted, List<Item> found) {
        if (isNamed(wanted)) {
            found.add(this);
        } else {
            children.forEach(child -> child.collect(wanted, found));
        }
    }

    /** Whether it has children, and they all have this shape. */
    public boolean holdsOnly(Shape wanted) {
        return !children.isEmpty() && children.stream().allMatch(child -> child.shape == wanted);
    }
}
