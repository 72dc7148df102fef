package org.slotlease.study.pictures;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Routes;
import org.slotlease.study.chart.Theme;
import org.slotlease.study.settings.Dimension;

/**
 * A map of a field. Only what is in sight is drawn, and with less detail the smaller it is.
 *
 * @param zoom 1 shows the whole field
 * @param shiftX how far the field's centre is right of the picture's, in points
 * @param named whether names are shown even where they crowd
 */
public record TopologyPicture(
        NodeMap field, double zoom, double shiftX, double shiftY, OptionalInt selected, boolean named)
        implements Picture {
    private static final int MARGIN = 32;
    /** For a legend of two lines. The scale bar stands in the margin above it. */
    private static final int FOOT = 36;

    private static final double LARGEST_RADIUS = 11;
    private static final int ROOM_FOR_LINKS = 4;
    private static final int ROOM_FOR_NAMES = 80;
    private static final int MOST_SMOOTH = 1500;
    private static final int MOST_LINKS = 100_000;
    private static final int MOST_SHAPES = 15_000;

    public TopologyPicture(NodeMap field) {
        this(field, 1, 0, 0, OptionalInt.empty(), false);
    }

    /** Another field, seen the same way. */
    public TopologyPicture with(NodeMap other) {
        return other.network().size() == field.network().size()
                ? new TopologyPicture(other, zoom, shiftX, shiftY, selected, named)
                : new TopologyPicture(other).naming(named);
    }

    public TopologyPicture naming(boolean on) {
        return new TopologyPicture(field, zoom, shiftX, shiftY, selected, on);
    }

    /** With nothing selected if there is no such node. */
    public TopologyPicture selecting(Optional<String> name) {
        OptionalInt node = name.stream()
                .flatMapToInt(wanted -> IntStream.range(0, field.network().size())
                        .filter(each -> field.network().name(each).equals(wanted)))
                .findFirst();
        return new TopologyPicture(field, zoom, shiftX, shiftY, node, named);
    }

    public Optional<String> selectedName() {
        return selected.stream().mapToObj(field.network()::name).findFirst();
    }

    /** Enlarged, with a node in the middle. */
    public TopologyPicture around(int node, Size size, double enlarged) {
        Projection at = new TopologyPicture(field, enlarged, 0, 0, selected, named).project(size);
        return new TopologyPicture(
                field, enlarged, size.width() / 2.0 - at.x[node], centreY(size) - at.y[node], selected, named);
    }

    /** What the mouse is told within a disc. */
    public record Tooltip(double x, double y, double radius, String text) {}

    public List<Tooltip> tooltips(Size size, int most) {
        Projection at = project(size);
        return IntStream.range(0, at.x.length)
                .filter(at::inSight)
                .limit(most)
                .mapToObj(node -> new Tooltip(at.x[node], at.y[node], at.radius() + 2, field.describe(node)))
                .toList();
    }

    /** Where each node is in a picture of some size. */
    private record Projection(float[] x, float[] y, double spacing, double scale, Size size) {
        double radius() {
            return Math.max(1, Math.min(LARGEST_RADIUS, spacing / 3.5));
        }

        boolean inSight(int node) {
            return x[node] > -MARGIN
                    && y[node] > -MARGIN
                    && x[node] < size.width() + MARGIN
                    && y[node] < size.height() + MARGIN;
        }
    }

    private Projection project(Size size) {
        Rectangle2D bounds = field.bounds();
        int count = field.network().size();
        double width = Math.max(1, size.width() - 2 * MARGIN);
        double height = Math.max(1, size.height() - 2 * MARGIN - FOOT);
        double scale =
                zoom * Math.min(width / Math.max(1e-9, bounds.getWidth()), height / Math.max(1e-9, bounds.getHeight()));
        float[] x = new float[count];
        float[] y = new float[count];
        for (int node = 0; node < count; node++) {
            x[node] = (float) (size.width() / 2.0 + shiftX + (field.place(node).x() - bounds.getCenterX()) * scale);
            y[node] = (float) (centreY(size) + shiftY - (field.place(node).y() - bounds.getCenterY()) * scale);
        }
        // Nodes in a row have the whole length of it to share.
        double spacing = Math.max(
                zoom * Math.min(width, height) / Math.sqrt(count),
                scale * Math.max(bounds.getWidth(), bounds.getHeight()) / count);
        return new Projection(x, y, spacing, scale, size);
    }

    private static double centreY(Size size) {
        return (size.height() - FOOT) / 2.0;
    }

    @Override
    public void paint(Graphics2D graphics, Size size, Theme theme) {
        paint(graphics, size, theme, Integer.MAX_VALUE, MOST_LINKS);
    }

    @Override
    public void paintShapes(Graphics2D graphics, Size size) {
        paint(graphics, size, Theme.LIGHT, MOST_SHAPES, MOST_SHAPES);
    }

    private void paint(Graphics2D graphics, Size size, Theme theme, int mostNodes, int mostLinks) {
        Projection at = project(size);
        int[] visible = IntStream.range(0, at.x.length)
                .filter(at::inSight)
                .limit(mostNodes)
                .toArray();
        byte[] hops = selected.isPresent() ? field.hopsFrom(selected.getAsInt()) : new byte[at.x.length];
        boolean smooth = visible.length <= MOST_SMOOTH;
        graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING,
                smooth ? RenderingHints.VALUE_ANTIALIAS_ON : RenderingHints.VALUE_ANTIALIAS_OFF);
        graphics.setColor(selected.isPresent() ? theme.wash() : theme.faint());
        if (at.spacing >= ROOM_FOR_LINKS
                && Arrays.stream(visible)
                                .mapToLong(node -> neighbours(node).length)
                                .sum()
                        <= 2L * mostLinks) {
            Arrays.stream(visible)
                    .forEach(node -> paintLinks(graphics, at, node, other -> other > node || !at.inSight(other)));
        }
        Map<String, Color> legend = new LinkedHashMap<>(field.legend());
        paintLossyLinks(graphics, at, legend);
        selected.ifPresent(centre -> {
            graphics.setColor(Theme.GREY);
            Arrays.stream(neighbours(centre)).forEach(near -> paintLinks(graphics, at, near, far -> hops[far] == 2));
            graphics.setColor(theme.ink());
            paintLinks(graphics, at, centre, near -> true);
            paintRoute(graphics, at, centre, legend);
            legend.put(neighbours(centre).length + " at one hop", theme.ink());
            legend.put(
                    IntStream.range(0, hops.length)
                                    .filter(node -> hops[node] == 2)
                                    .count() + " at two hops",
                    Theme.GREY);
        });
        Arrays.stream(visible)
                .filter(node -> hops[node] == 3)
                .forEach(node -> paintDisc(
                        graphics, at, node, at.radius(), field.isMeasured() ? field.fill(node) : theme.faint()));
        Arrays.stream(visible)
                .filter(node -> hops[node] < 3)
                .forEach(node -> paintNode(graphics, at, node, hops[node], theme));
        (at.spacing >= ROOM_FOR_NAMES || named && smooth ? Arrays.stream(visible) : selected.stream())
                .forEach(node -> paintName(graphics, at, node, theme));
        if (Arrays.stream(visible).anyMatch(field::heldLease)) {
            legend.put(Legend.RING + "held a lease", theme.ink());
        }
        paintTime(graphics, theme);
        if (field.isPlaced() && field.bounds().getWidth() + field.bounds().getHeight() > 0) {
            ScaleBar.paint(graphics, theme, size.height() - Legend.height(legend.keySet(), size.width()) - 4, at.scale);
        }
        Legend.paint(graphics, size, theme, legend);
    }

    private void paintTime(Graphics2D graphics, Theme theme) {
        if (!field.showsThePlan()) {
            graphics.setColor(theme.ink());
            graphics.drawString("at " + Dimension.TIME.format(field.seconds(), 3), 8, 16);
        }
    }

    private void paintLossyLinks(Graphics2D graphics, Projection at, Map<String, Color> legend) {
        graphics.setColor(Theme.PINK);
        graphics.setStroke(new BasicStroke(2.5f));
        field.lossyLinks().stream()
                .filter(link -> at.inSight(link.node()))
                .limit(MOST_SHAPES)
                .forEach(link -> {
                    paintLinks(
                            graphics,
                            at,
                            link.node(),
                            other -> other == link.peer().getAsInt());
                    legend.put("link that lost packets", Theme.PINK);
                });
        graphics.setStroke(new BasicStroke(1));
    }

    private int[] neighbours(int node) {
        return field.links().neighbours(node);
    }

    private void paintLinks(Graphics2D graphics, Projection at, int node, IntPredicate chosen) {
        for (int other : neighbours(node)) {
            if (chosen.test(other)) {
                graphics.drawLine(
                        Math.round(at.x[node]),
                        Math.round(at.y[node]),
                        Math.round(at.x[other]),
                        Math.round(at.y[other]));
            }
        }
    }

    /** Along each node's first choice of parent. */
    private void paintRoute(Graphics2D graphics, Projection at, int start, Map<String, Color> legend) {
        Routes routes = field.network().routes();
        graphics.setColor(Theme.RED);
        graphics.setStroke(new BasicStroke(3));
        for (int node = start; field.showsThePlan() && routes.hops(node) > 0; node = routes.parents(node)[0]) {
            int parent = routes.parents(node)[0];
            paintLinks(graphics, at, node, other -> other == parent);
            legend.put("route", Theme.RED);
        }
        graphics.setStroke(new BasicStroke(1));
    }

    private void paintNode(Graphics2D graphics, Projection at, int node, int hops, Theme theme) {
        if (selected.isPresent()) {
            paintDisc(graphics, at, node, at.radius() + (hops == 0 ? 4.5 : 2), hops == 2 ? Theme.GREY : theme.ink());
        } else if (field.heldLease(node)) {
            paintDisc(graphics, at, node, at.radius() + 2.5, theme.ink());
        }
        paintDisc(graphics, at, node, at.radius(), field.hasJoined(node) ? field.fill(node) : theme.wash());
        if (at.radius() >= 7) {
            graphics.setColor(Theme.inkOn(field.fill(node)));
            centre(graphics, field.mark(node), at.x[node], at.y[node] + 4);
        }
    }

    private void paintName(Graphics2D graphics, Projection at, int node, Theme theme) {
        String name = field.network().name(node);
        int width = graphics.getFontMetrics().stringWidth(name) + 4;
        int baseline = (int) (at.y[node] - at.radius() - 8);
        graphics.setColor(theme.paper());
        graphics.fillRoundRect(Math.round(at.x[node]) - width / 2, baseline - 10, width, 13, 4, 4);
        graphics.setColor(theme.ink());
        centre(graphics, name, at.x[node], baseline);
    }

    private void paintDisc(Graphics2D graphics, Projection at, int node, double radius, Color fill) {
        graphics.setColor(fill);
        if (field.network().isGateway(node)) {
            double half = radius + 2;
            graphics.fill(new Rectangle2D.Double(at.x[node] - half, at.y[node] - half, 2 * half, 2 * half));
        } else if (radius < 2) {
            graphics.fillRect(Math.round(at.x[node]) - 1, Math.round(at.y[node]) - 1, 3, 3);
        } else {
            graphics.fill(new Ellipse2D.Double(at.x[node] - radius, at.y[node] - radius, 2 * radius, 2 * radius));
        }
    }

    private static void centre(Graphics2D graphics, String text, float x, float y) {
        graphics.drawString(text, x - graphics.getFontMetrics().stringWidth(text) / 2f, y);
    }

    private OptionalInt nodeAt(Size size, int x, int y) {
        Projection at = project(size);
        IntToDoubleFunction distance = node -> Point2D.distanceSq(at.x[node], at.y[node], x, y);
        return IntStream.range(0, at.x.length)
                .filter(node -> distance.applyAsDouble(node) <= Math.pow(at.radius() + 3, 2))
                .reduce((best, next) -> distance.applyAsDouble(next) < distance.applyAsDouble(best) ? next : best);
    }

    @Override
    public String describe(Size size, int x, int y) {
        return nodeAt(size, x, y).stream().mapToObj(field::describe).findFirst().orElse("");
    }

    @Override
    public Picture zoomed(Size size, int x, int y, double factor) {
        double wanted = Math.max(0.5, Math.min(2000, zoom * factor));
        double right = x - size.width() / 2.0;
        double down = y - centreY(size);
        return new TopologyPicture(
                field,
                wanted,
                right + (shiftX - right) * wanted / zoom,
                down + (shiftY - down) * wanted / zoom,
                selected,
                named);
    }

    @Override
    public Picture dragged(Size size, int right, int down) {
        return new TopologyPicture(field, zoom, shiftX + right, shiftY + down, selected, named);
    }

    @Override
    public Picture clicked(Size size, int x, int y) {
        return new TopologyPicture(field, zoom, shiftX, shiftY, nodeAt(size, x, y), named);
    }

    @Override
    public Picture fitted() {
        return new TopologyPicture(field, 1, 0, 0, selected, named);
    }
}
