package org.slotlease.study.report;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.study.metrics.Replication;
import org.slotlease.study.text.Numbers;

/** One replication's network as an SVG picture: classes by colour, slots by number, borrowers by a ring. */
final class TopologyMap {
    private static final int MOST_NODES = 1500;
    private static final int MOST_LINKS = 15_000;
    private static final int MOST_LABELLED = 200;
    private static final double SIZE = 640;
    private static final double MARGIN = 36;
    private static final List<String> PALETTE =
            List.of("#0072B2", "#B35900", "#007A59", "#A8497F", "#5B4BB7", "#6B7280");

    private final Replication replication;
    private final Network network;
    private final List<Position> positions;
    private final Set<Integer> shown;
    private final DoubleSummaryStatistics across;
    private final DoubleSummaryStatistics down;
    private final double scale;

    TopologyMap(Replication replication) {
        this.replication = replication;
        network = replication.network();
        positions = network.layout().positions().isEmpty()
                ? circle(network.size())
                : network.layout().positions();
        Position first = positions.get(0);
        shown = IntStream.range(0, network.size())
                .boxed()
                .sorted(Comparator.comparingDouble(node -> Math.max(
                        Math.abs(positions.get(node).x() - first.x()),
                        Math.abs(positions.get(node).y() - first.y()))))
                .limit(MOST_NODES)
                .collect(Collectors.toCollection(TreeSet::new));
        across = shown.stream().mapToDouble(node -> positions.get(node).x()).summaryStatistics();
        down = shown.stream().mapToDouble(node -> positions.get(node).y()).summaryStatistics();
        double extent = Math.max(across.getMax() - across.getMin(), down.getMax() - down.getMin());
        scale = extent == 0 ? 0 : (SIZE - 2 * MARGIN) / extent;
    }

    private static List<Position> circle(int nodes) {
        return IntStream.range(0, nodes)
                .mapToObj(node -> 2 * Math.PI * (node + 0.5) / nodes)
                .map(angle -> new Position(-StrictMath.sin(angle), -StrictMath.cos(angle) / 2))
                .toList();
    }

    String toHtml() {
        double height = (down.getMax() - down.getMin()) * scale + 2 * MARGIN;
        StringBuilder html = new StringBuilder(format(
                "<svg class=\"map\" viewBox=\"0 0 %.0f %.0f\" role=\"img\" aria-label=\"Topology\">\n", SIZE, height));
        html.append("<path stroke=\"#c9ced6\" fill=\"none\" d=\"")
                .append(links())
                .append("\"/>\n");
        shown.forEach(node -> html.append(node(node)));
        html.append("</svg>\n<p>");
        for (int index = 0; index < network.scenario().classes().size(); index++) {
            html.append(format(
                    "<span style=\"color:%s\">&#9679;</span> %s &nbsp; ",
                    colour(index),
                    Html.text(network.scenario().classes().get(index).name())));
        }
        return html.append("</p>\n").append(Html.element("p", caption())).toString();
    }

    private String links() {
        return shown.stream()
                .flatMap(node -> IntStream.of(network.graph().neighbours(node))
                        .filter(other -> other > node && shown.contains(other))
                        .mapToObj(other -> format("M%.1f %.1fL%.1f %.1f", x(node), y(node), x(other), y(other))))
                .limit(MOST_LINKS)
                .collect(Collectors.joining());
    }

    private String node(int node) {
        boolean labelled = shown.size() <= MOST_LABELLED;
        boolean borrowed = replication.main().nodes().get(node).leases() > 0;
        String name = Html.text(network.name(node));
        String svg = format(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%d\" fill=\"%s\"%s><title>node %s, %s, slot %d</title></circle>\n",
                x(node),
                y(node),
                labelled ? 9 : 3,
                colour(network.layout().classIndex()[node]),
                borrowed ? " class=\"borrowed\"" : "",
                name,
                Html.text(network.trafficClass(node).name()),
                network.colour(node));
        if (network.isGateway(node)) {
            svg += format(
                    "<rect x=\"%.1f\" y=\"%.1f\" width=\"28\" height=\"28\" fill=\"none\" stroke=\"#111\"/>\n",
                    x(node) - 14, y(node) - 14);
        }
        if (labelled) {
            svg += format(
                    "<text class=\"slot\" x=\"%.1f\" y=\"%.1f\">%d</text>\n",
                    x(node), y(node) + 3.5, network.colour(node));
        }
        if (labelled && network.scenario().topology() instanceof Topology.Explicit) {
            svg += format("<text x=\"%.1f\" y=\"%.1f\">%s</text>\n", x(node), y(node) - 15, name);
        }
        return svg;
    }

    private String caption() {
        long links = network.graph().linkCount();
        return Numbers.counted(network.size(), "node") + ", " + Numbers.counted(links, "link") + ", "
                + Numbers.counted(network.colourCount(), "colour") + ", maximum degree "
                + network.graph().maxDegree() + "."
                + (shown.size() <= MOST_LABELLED ? " Numbers are slots." : "")
                + (network.routes().exist() ? " A square marks a gateway." : "")
                + (replication.leasing().isPresent() ? " A ring marks a node that held a lease." : "")
                + (network.layout().positions().isEmpty()
                        ? " The nodes have no positions, so they stand in a ring."
                        : "")
                + (shown.size() < network.size() || links > MOST_LINKS ? " Only a part is drawn." : "");
    }

    private double x(int node) {
        return SIZE / 2 + (positions.get(node).x() - (across.getMin() + across.getMax()) / 2) * scale;
    }

    private double y(int node) {
        return MARGIN + (down.getMax() - positions.get(node).y()) * scale;
    }

    private static String colour(int classIndex) {
        return PALETTE.get(classIndex % PALETTE.size());
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
