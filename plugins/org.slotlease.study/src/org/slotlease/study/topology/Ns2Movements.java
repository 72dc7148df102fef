package org.slotlease.study.topology;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.text.InputException;
import org.slotlease.study.topology.ImportedTopology.Coordinates;
import org.slotlease.study.topology.ImportedTopology.Waypoint;

/** The positions and movements in an ns-2 scenario, as setdest, BonnMotion and SUMO write them. */
final class Ns2Movements {
    static final Pattern MARK = Pattern.compile("(?imU)^\\h*+\\$\\S++\\h++set\\h++[XY]_\\h");

    private static final Pattern COMMAND =
            Pattern.compile("(?iU)(?:\\$\\S++\\h++at\\h++(?<time>\\S++)\\h++[\"{]\\h*+)?\\\\?\\$(?<node>\\S++)\\h++"
                    + "(?:set\\h++(?<axis>[XYZ])_|setdest)\\h++(?<values>[^\"};#]*+).*");
    private static final Pattern NODE = Pattern.compile("\\w++\\((\\w++)\\)|(\\w++)");

    /** A jump along one axis, or a leg if the axis is -1. */
    private record Order(double time, int axis, double[] values, int line) {}

    private final DataFile source;
    private final Draft draft;
    private final Map<Integer, List<Order>> orders = new LinkedHashMap<>();
    private final Map<String, String> variables = new HashMap<>();

    private Ns2Movements(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
    }

    static void read(DataFile source, Draft draft) {
        draft.linksFollowFromRange();
        Ns2Movements file = new Ns2Movements(source, draft);
        Iterator<String> lines = source.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            for (String statement : lines.next().split(";")) {
                if (statement.strip().startsWith("#")) {
                    break;
                }
                file.readStatement(DataFile.trim(statement), line);
            }
        }
        file.orders.forEach(file::follow);
    }

    private void readStatement(String statement, int line) {
        Matcher command = COMMAND.matcher(statement);
        if (!command.matches()) {
            if (statement.matches("(?i).*(\\hset\\h++[XY]_|\\hsetdest\\h).*")) {
                throw program(line);
            }
            return;
        }
        Matcher node = NODE.matcher(command.group("node"));
        if (!node.matches() || (command.group("values") + command.group("time")).matches(".*[$\\[].*")) {
            throw program(line);
        }
        String name = node.group(1) == null ? node.group(2) : node.group(1);
        // Two arrays, such as of sensors and of sinks, both count from 0.
        boolean taken = !variables.computeIfAbsent(name, unseen -> node.group()).equals(node.group());
        int axis = command.group("axis") == null
                ? -1
                : "xyz".indexOf(command.group("axis").toLowerCase(Locale.ROOT));
        double[] values = Arrays.stream(command.group("values").strip().split("\\h++"))
                .mapToDouble(text -> draft.decimals().number(text, "the value", line))
                .toArray();
        if (values.length != (axis < 0 ? 3 : 1)) {
            throw source.error(line, "write 'set X_ VALUE', or 'setdest X Y SPEED'");
        }
        double time =
                command.group("time") == null ? -1 : draft.decimals().number(command.group("time"), "the time", line);
        orders.computeIfAbsent(draft.mention(taken ? node.group() : name, line), unseen -> new ArrayList<>())
                .add(new Order(axis < 0 ? Math.max(0, time) : time, axis, values, line));
    }

    private InputException program(int line) {
        return source.error(
                line, "this is a Tcl program that works its positions out; run it, and have it print them as a table");
    }

    private void follow(int node, List<Order> own) {
        own.sort(Comparator.comparingDouble(Order::time));
        double[] start = {Double.NaN, Double.NaN, 0};
        own.stream()
                .filter(order -> order.time() <= 0 && order.axis() >= 0)
                .forEach(order -> start[order.axis()] = order.values()[0]);
        if (Double.isNaN(start[0]) || Double.isNaN(start[1])) {
            throw source.error(own.get(0).line(), "this node has no starting position; set its X_ and Y_");
        }
        Deque<Waypoint> path =
                new ArrayDeque<>(List.of(new Waypoint(0, new Coordinates(start[0], start[1], start[2]))));
        own.stream().filter(order -> order.time() > 0 || order.axis() < 0).forEach(order -> obey(order, path));
        path.forEach(waypoint -> draft.move(node, waypoint, own.get(0).line()));
    }

    private static void obey(Order order, Deque<Waypoint> path) {
        Coordinates here = stopAt(order.time(), path);
        double[] to = {here.x(), here.y(), here.z()};
        if (order.axis() >= 0) {
            to[order.axis()] = order.values()[0];
            path.add(new Waypoint(order.time(), new Coordinates(to[0], to[1], to[2])));
            return;
        }
        double distance = Math.hypot(order.values()[0] - here.x(), order.values()[1] - here.y());
        if (distance > 0 && order.values()[2] > 0) {
            path.add(new Waypoint(
                    order.time() + distance / order.values()[2],
                    new Coordinates(order.values()[0], order.values()[1], here.z())));
        }
    }

    /** A new order cuts short the leg that is under way. */
    private static Coordinates stopAt(double time, Deque<Waypoint> path) {
        Coordinates here = path.getLast().at();
        if (path.getLast().time() > time) {
            Waypoint end = path.removeLast();
            Coordinates from = path.getLast().at();
            double share = (time - path.getLast().time())
                    / (end.time() - path.getLast().time());
            here = new Coordinates(
                    from.x() + share * (here.x() - from.x()), from.y() + share * (here.y() - from.y()), from.z());
        }
        if (path.getLast().time() < time) {
            path.add(new Waypoint(time, here));
        }
        return here;
    }
}
