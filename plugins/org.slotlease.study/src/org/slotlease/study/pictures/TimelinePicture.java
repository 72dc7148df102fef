package org.slotlease.study.pictures;

import java.awt.Graphics2D;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;

/**
 * Nodes against time.
 *
 * @param rows the nodes shown, from the top
 * @param start the slot at the left edge
 * @param span the slots between the edges
 * @param scroll the points of rows that lie above the top edge
 * @param account why the selected node has a lease or none
 */
public record TimelinePicture(
        Timeline timeline,
        List<Integer> rows,
        double start,
        double span,
        int scroll,
        OptionalInt selected,
        String account,
        TimelineFilter filter)
        implements Picture {
    static final int LABELS = 140;
    static final int RULER = 22;
    private static final int FRAMES_OF_A_HANDSHAKE = 4;
    private static final int MOST_DESCRIBED = 8;
    private static final int LONGEST_LINE = 140;

    /** At the window's first handshake, with the named node selected if there is such a one. */
    public static TimelinePicture of(Timeline timeline, Optional<String> name) {
        Trace trace = timeline.trace();
        return new TimelinePicture(
                        timeline, List.of(), trace.from(), 1, 0, OptionalInt.empty(), "", TimelineFilter.NONE)
                .selecting(name)
                .atNext(timeline::beginsHandshake, -1);
    }

    public Optional<String> selectedName() {
        return selected.stream().mapToObj(timeline::name).findFirst();
    }

    public TimelinePicture selecting(Optional<String> name) {
        return selecting(IntStream.range(0, timeline.trace().nodes().size())
                .filter(each -> name.equals(Optional.of(timeline.name(each))))
                .findFirst());
    }

    public TimelinePicture filtered(TimelineFilter other) {
        List<Integer> kept = selected.isPresent() ? rows : other.rowsOf(timeline.trace());
        return new TimelinePicture(timeline, kept, start, span, scroll, selected, account, other);
    }

    /** Narrowed to a node and those that it talks with. Without a node it shows all again. */
    public TimelinePicture selecting(OptionalInt node) {
        return node.isPresent()
                ? new TimelinePicture(
                        timeline,
                        timeline.circleOf(node.getAsInt()),
                        start,
                        span,
                        0,
                        node,
                        timeline.account(node.getAsInt()),
                        filter)
                : new TimelinePicture(timeline, filter.rowsOf(timeline.trace()), start, span, 0, node, "", filter);
    }

    public TimelinePicture atNextHandshake() {
        return atNext(timeline::beginsHandshake, start + lead());
    }

    /** A collision if the window has one, since it is the rarer and the worse, and else a drop. */
    public TimelinePicture atNextLoss() {
        Event.Type wanted = timeline.next(event -> concerns(event) && event.type() == Event.Type.COLLISION, -1)
                        .isPresent()
                ? Event.Type.COLLISION
                : Event.Type.DROP;
        return atNext(event -> event.type() == wanted, start + lead());
    }

    private boolean concerns(Event event) {
        return selected.isPresent()
                ? selected.getAsInt() == event.node()
                : Collections.binarySearch(rows, event.node()) >= 0;
    }

    private double lead() {
        return timeline.trace().frame().slots() / 4.0;
    }

    /** After the last it begins again. */
    private TimelinePicture atNext(Predicate<Event> kind, double slot) {
        Predicate<Event> wanted = kind.and(this::concerns);
        Optional<Event> next = timeline.next(wanted, slot).or(() -> timeline.next(wanted, -1));
        int above = next.map(event -> Math.max(0, rows.indexOf(event.node()) - 4) * Rows.LOWEST)
                .orElse(scroll);
        return new TimelinePicture(
                timeline,
                rows,
                next.map(event -> Math.floor(event.slot()) - lead()).orElse(start),
                FRAMES_OF_A_HANDSHAKE * timeline.trace().frame().slots(),
                above,
                selected,
                account,
                filter);
    }

    /** Where the rows are in a picture of some size. */
    record Rows(int height, int scroll, int bottom) {
        static final int LOWEST = 16;
        private static final int HIGHEST = 36;

        int top(int row) {
            return RULER + row * height - scroll;
        }

        int at(int y) {
            return (y - RULER + scroll) / height;
        }
    }

    Rows layOut(Size size) {
        int room = Math.max(
                1,
                size.height()
                        - RULER
                        - Legend.height(TimelinePainter.keys(this, Theme.LIGHT).keySet(), size.width()));
        int height = Math.max(Rows.LOWEST, Math.min(Rows.HIGHEST, room / rows.size()));
        return new Rows(height, Math.max(0, Math.min(scroll, rows.size() * height - room)), RULER + room);
    }

    double pointsPerSlot(Size size) {
        return Math.max(1, size.width() - LABELS) / span;
    }

    private double slotAt(Size size, int x) {
        return start + (x - LABELS) / pointsPerSlot(size);
    }

    private OptionalInt nodeAt(Size size, int y) {
        Rows layout = layOut(size);
        return y >= RULER && y < layout.bottom() && layout.at(y) < rows.size()
                ? OptionalInt.of(rows.get(layout.at(y)))
                : OptionalInt.empty();
    }

    @Override
    public void paint(Graphics2D graphics, Size size, Theme theme) {
        new TimelinePainter(this, graphics, size, theme).paint();
    }

    @Override
    public String describe(Size size, int x, int y) {
        OptionalInt found = nodeAt(size, y);
        if (found.isEmpty()) {
            return "";
        }
        int node = found.getAsInt();
        Trace trace = timeline.trace();
        Trace.TracedNode station = trace.nodes().get(node);
        String heading = "Node " + station.name() + " : " + station.className() + ", own slot " + station.colour();
        if (x < LABELS) {
            return heading;
        }
        double slot = slotAt(size, x);
        double reach = 3 / pointsPerSlot(size);
        Stream<Event> near = trace
                .events()
                .subList(trace.indexAt(Math.floor(slot - reach)), trace.indexAt(Math.floor(slot + reach) + 1))
                .stream()
                .filter(event -> !event.type().lasts());
        Stream<Event> asleep = timeline.spells().stream()
                .filter(sleep -> sleep.slot() <= slot && slot < sleep.slot() + sleep.amount());
        return Stream.concat(
                        Stream.of(heading),
                        Stream.concat(asleep, near)
                                .filter(event -> event.node() == node && filter.shows(event.type()))
                                .limit(MOST_DESCRIBED)
                                .map(event -> "slot " + (long) event.slot() + ": " + timeline.describe(event)))
                .map(line -> line.length() > LONGEST_LINE ? line.substring(0, LONGEST_LINE) + "..." : line)
                .collect(Collectors.joining("\n"));
    }

    @Override
    public Picture zoomed(Size size, int x, int y, double factor) {
        Trace trace = timeline.trace();
        double wanted = Math.max(4, Math.min(trace.until() - trace.from(), span / factor));
        double anchor = slotAt(size, Math.max(LABELS, x));
        return moved(anchor - (anchor - start) * wanted / span, wanted, scroll);
    }

    @Override
    public Picture dragged(Size size, int right, int down) {
        return moved(start - right / pointsPerSlot(size), span, layOut(size).scroll() - down);
    }

    @Override
    public Picture clicked(Size size, int x, int y) {
        OptionalInt node = nodeAt(size, y);
        return selecting(node.equals(selected) ? OptionalInt.empty() : node);
    }

    @Override
    public Picture fitted() {
        return moved(
                timeline.trace().from(),
                timeline.trace().until() - timeline.trace().from(),
                scroll);
    }

    private TimelinePicture moved(double left, double width, int above) {
        Trace trace = timeline.trace();
        return new TimelinePicture(
                timeline,
                rows,
                Math.max(trace.from(), Math.min(left, trace.until() - width)),
                width,
                above,
                selected,
                account,
                filter);
    }
}
