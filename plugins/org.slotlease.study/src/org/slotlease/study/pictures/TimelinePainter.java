package org.slotlease.study.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;

/** Paints a timeline once. Marks that would land on one another are drawn once, so the cost follows the pixels. */
final class TimelinePainter {
    private static final int LABELS = TimelinePicture.LABELS;
    private static final int RULER = TimelinePicture.RULER;
    static final Color BORROWED = new Color(0x8250DF);
    private static final Color LOST = new Color(0xE5484D);
    private static final Color DOWN = new Color(0x50E5484D, true);
    private static final int MOST_SMOOTH = 5000;

    private final TimelinePicture picture;
    private final Trace trace;
    private final Graphics2D graphics;
    private final Picture.Size size;
    private final Theme theme;
    private final TimelinePicture.Rows rows;
    private final double perSlot;
    private final int[] rowOf;
    private final List<String> messageKinds;
    private final int selected;
    private final int firstRow;
    private final int lastRow;

    TimelinePainter(TimelinePicture picture, Graphics2D graphics, Picture.Size size, Theme theme) {
        this.picture = picture;
        this.graphics = graphics;
        this.size = size;
        this.theme = theme;
        trace = picture.timeline().trace();
        rows = picture.layOut(size);
        perSlot = picture.pointsPerSlot(size);
        selected = picture.selected().orElse(-1);
        messageKinds = List.copyOf(picture.timeline().messageColours().keySet());
        firstRow = rows.at(RULER);
        lastRow = Math.min(picture.rows().size() - 1, rows.at(rows.bottom()));
        rowOf = new int[trace.nodes().size()];
        Arrays.fill(rowOf, -1);
        for (int row = 0; row < picture.rows().size(); row++) {
            rowOf[picture.rows().get(row)] = row;
        }
    }

    void paint() {
        graphics.setClip(LABELS, RULER, size.width() - LABELS, rows.bottom() - RULER);
        paintSleep();
        paintTurns();
        List<Event> events = trace
                .events()
                .subList(trace.indexAt(Math.floor(picture.start())), trace.indexAt(picture.start() + picture.span()))
                .stream()
                .filter(this::inSight)
                .toList();
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                events.size() <= MOST_SMOOTH ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        for (Event.Type type : Event.Type.values()) {
            int[] lastX = new int[rowOf.length];
            for (Event event : events) {
                if (event.type() == type && lastX[event.node()] != x(event.slot())) {
                    // Near enough to tell slots apart, every message of a slot has an arrow of its own.
                    lastX[event.node()] = type == Event.Type.RECEIVE && perSlot >= 2 ? 0 : x(event.slot());
                    paintEvent(event);
                }
            }
        }
        graphics.setClip(0, RULER, LABELS - 4, rows.bottom() - RULER);
        paintNames();
        graphics.setClip(null);
        paintRuler();
        Legend.paint(graphics, size, theme, keys(picture, theme));
    }

    private boolean inSight(Event event) {
        int row = rowOf[event.node()];
        int other = event.peer() == Event.NOBODY ? row : rowOf[event.peer()];
        boolean concerned =
                event.peer() == Event.NOBODY || selected < 0 || selected == event.node() || selected == event.peer();
        return concerned
                && picture.filter().shows(event.type())
                && row >= 0
                && other >= 0
                && (row >= firstRow && row <= lastRow || other >= firstRow && other <= lastRow);
    }

    private int x(double slot) {
        return (int) Math.round(LABELS + Math.max(-1e4, Math.min(1e5, (slot - picture.start()) * perSlot)));
    }

    private int middle(int node) {
        return rows.top(rowOf[node]) + rows.height() / 2;
    }

    private void paintSleep() {
        for (Event spell : picture.timeline().spells()) {
            if (inSight(spell)) {
                int left = x(spell.slot());
                graphics.setColor(spell.type() == Event.Type.DOWN ? DOWN : theme.wash());
                graphics.fillRect(
                        left,
                        rows.top(rowOf[spell.node()]) + 1,
                        x(Math.min(trace.until(), spell.slot() + spell.amount())) - left,
                        rows.height() - 1);
            }
        }
    }

    /** A line for each frame, and an empty box wherever a node's own slot comes round. */
    private void paintTurns() {
        int slots = trace.frame().slots();
        graphics.setColor(theme.wash());
        for (int row = firstRow; row <= lastRow; row++) {
            graphics.drawLine(LABELS, rows.top(row + 1), size.width(), rows.top(row + 1));
        }
        graphics.setColor(theme.faint());
        double end = Math.min(trace.until(), picture.start() + picture.span());
        for (long frame = (long) Math.max(0, picture.start()) / slots * slots;
                frame < end && slots * perSlot >= 16;
                frame += slots) {
            graphics.drawLine(x(frame), RULER, x(frame), rows.top(lastRow + 1));
            for (int row = firstRow; row <= lastRow && perSlot >= 2; row++) {
                long own = frame + trace.nodes().get(picture.rows().get(row)).colour();
                graphics.drawRect(x(own), rows.top(row) + 3, x(own + 1) - x(own) - 1, rows.height() - 6);
            }
        }
    }

    private void paintEvent(Event event) {
        int left = x(event.slot());
        int width = Math.max(1, x(event.slot() + 1) - left);
        int top = rows.top(rowOf[event.node()]);
        int centre = left + (int) (width * lane(event));
        int y = middle(event.node());
        switch (event.type()) {
            case OWN_SLOT, BORROWED_SLOT -> {
                graphics.setColor(event.type() == Event.Type.OWN_SLOT ? theme.faint() : BORROWED);
                graphics.fillRect(left, top + 3, width, rows.height() - 5);
            }
            case SEND -> {
                useColourOf(event);
                graphics.fillOval(centre - 3, y - 3, 6, 6);
            }
            case RECEIVE -> {
                useColourOf(event);
                paintArrow(centre, middle(event.peer()), y);
            }
            case FORWARD -> {
                // For all nodes at once these would bury the handshake.
                if (picture.selected().isPresent()) {
                    graphics.setColor(Theme.GREY);
                    paintArrow(centre, y, middle(event.peer()));
                }
            }
            case DROP -> {
                graphics.setColor(LOST);
                graphics.fillPolygon(new int[] {left - 3, left + 4, left}, new int[] {top + 1, top + 1, top + 8}, 3);
            }
            case COLLISION -> {
                graphics.setColor(LOST);
                graphics.setStroke(new BasicStroke(2.5f));
                graphics.drawLine(centre - 5, y - 5, centre + 5, y + 5);
                graphics.drawLine(centre - 5, y + 5, centre + 5, y - 5);
                graphics.setStroke(new BasicStroke(1));
            }
            default -> {
                // What lasts lies beneath all else, and is already there.
            }
        }
    }

    /** Each type of message has its own place within a slot, so that none hides another. */
    private double lane(Event event) {
        int index = messageKinds.indexOf(event.kind());
        return index < 0 ? 0.5 : (index + 0.5) / messageKinds.size();
    }

    private void useColourOf(Event message) {
        graphics.setColor(picture.timeline().messageColours().get(message.kind()));
    }

    private void paintArrow(int x, int from, int y) {
        int tail = y + (from < y ? -7 : 7);
        if (perSlot >= 0.5) {
            graphics.setStroke(new BasicStroke(perSlot >= 5 ? 1.8f : 1));
            graphics.drawLine(
                    x, Math.max(0, Math.min(size.height(), from)), x, Math.max(0, Math.min(size.height(), tail)));
            graphics.setStroke(new BasicStroke(1));
        }
        graphics.fillPolygon(new int[] {x - 4, x + 4, x}, new int[] {tail, tail, y}, 3);
    }

    private void paintNames() {
        Font plain = graphics.getFont();
        for (int row = firstRow; row <= lastRow; row++) {
            int node = picture.rows().get(row);
            Trace.TracedNode station = trace.nodes().get(node);
            graphics.setFont(picture.selected().equals(OptionalInt.of(node)) ? plain.deriveFont(Font.BOLD) : plain);
            graphics.setColor(theme.ink());
            graphics.drawString(station.name(), 8, middle(node) + 4);
            graphics.setColor(Theme.GREY);
            graphics.drawString(
                    station.className(),
                    Math.max(40, 14 + graphics.getFontMetrics().stringWidth(station.name())),
                    middle(node) + 4);
        }
        graphics.setFont(plain);
    }

    private void paintRuler() {
        double slotSeconds = trace.frame().slotSeconds();
        double least = 90 / perSlot * slotSeconds;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        long first = (long) Math.ceil(Math.max(0, picture.start()) * slotSeconds / step);
        graphics.setColor(theme.ink());
        for (long tick = first; tick < first + size.width() / 80; tick++) {
            int x = x(tick * step / slotSeconds);
            graphics.drawLine(x, RULER - 5, x, RULER - 1);
            graphics.drawString(Numbers.rounded(tick * step, 10) + " s", x + 3, RULER - 7);
        }
        graphics.setColor(Theme.GREY);
        if (lastRow - firstRow + 1 < picture.rows().size()) {
            graphics.drawString(
                    firstRow + 1 + "-" + (lastRow + 1) + " of " + picture.rows().size(), 8, RULER - 7);
        }
    }

    /** Every mark that the filter lets through, in sight or not, so that the legend stays still. */
    static Map<String, Color> keys(TimelinePicture picture, Theme theme) {
        Map<String, Color> keys = new LinkedHashMap<>();
        keys.put(Legend.BOX + "own slot", Theme.GREY);
        if (picture.filter().shows(Event.Type.OWN_SLOT)) {
            keys.put("sends in it", theme.faint());
            keys.put("in a borrowed slot", BORROWED);
            if (picture.selected().isPresent()) {
                keys.put(Legend.ARROW + "to its parent", Theme.GREY);
            }
        }
        if (picture.filter().shows(Event.Type.SLEEP)) {
            keys.put("asleep", theme.wash());
            keys.put("down", DOWN);
        }
        if (picture.filter().shows(Event.Type.DROP)) {
            keys.put(Legend.TRIANGLE + "drop", LOST);
            keys.put(Legend.CROSS + "collision", LOST);
        }
        if (picture.filter().shows(Event.Type.SEND)) {
            keys.put(Legend.DOT + "says", theme.ink());
            picture.timeline().messageColours().forEach((kind, colour) -> keys.put(Legend.ARROW + kind, colour));
        }
        return keys;
    }
}
