package org.slotlease.study.data;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.slotlease.study.check.Limits;
import org.slotlease.study.text.Numbers;

/** Builds the items of a document as a parser meets them, within the limits on their depth and number. */
public final class TreeBuilder {
    private record Open(String name, Item.Shape shape, StringBuilder text, List<Item> children, int line) {}

    private final DataFile source;
    private final Deque<Open> open = new ArrayDeque<>();
    private int count;

    public TreeBuilder(DataFile source) {
        this.source = source;
        open("", Item.Shape.LIST, 1);
    }

    public void open(String name, Item.Shape shape, int line) {
        if (open.size() > Limits.NESTING) {
            throw source.error(line, "the file is nested deeper than the limit of " + Limits.NESTING);
        }
        open.push(new Open(name, shape, new StringBuilder(0), new ArrayList<>(), line));
    }

    void append(char[] characters, int start, int length) {
        open.element().text().append(characters, start, length);
    }

    public void add(Item item) {
        if (++count > Limits.DOCUMENT_ITEMS) {
            throw source.error(
                    item.line(),
                    "the file has more values than the limit of " + Numbers.grouped(Limits.DOCUMENT_ITEMS));
        }
        open.element().children().add(item);
    }

    public void close() {
        add(finished(open.pop()));
    }

    public boolean isAtTop() {
        return open.size() == 1;
    }

    /** A list of what stands at the top level. */
    public Item document() {
        return finished(open.getLast());
    }

    private static Item finished(Open item) {
        String text = item.text().isEmpty() ? "" : item.text().toString();
        return new Item(item.name(), item.shape(), text, List.copyOf(item.children()), item.line());
    }
}
