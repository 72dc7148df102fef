package org.slotlease.export;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Whose cells each node of a real TSCH network listens in. Besides the packets for it, a node needs beacons that lead
 * back to the one coordinator of its connected part, or it loses the time.
 */
final class Listening {
    private static final int UNREACHED = -1;

    private final List<Mote> nodes;
    private final List<SortedSet<Integer>> heard = new ArrayList<>();
    private final BitSet coordinators = new BitSet();
    private final int[] hops;

    Listening(ExportedRun run) {
        nodes = run.nodes();
        for (Mote node : nodes) {
            heard.add(new TreeSet<>(node.followers()));
            if (node.parent() >= 0) {
                heard.get(node.index()).add(node.parent());
            }
        }
        hops = new int[nodes.size()];
        Arrays.fill(hops, UNREACHED);
        for (Mote start : nodes.stream()
                .sorted(Comparator.comparing(node -> !node.isGateway()))
                .toList()) {
            if (hops[start.index()] == UNREACHED) {
                coordinators.set(start.index());
                coverPart(start.index());
            }
        }
    }

    /** Each gateway has its own tree of routes, so one more link carries the time from a tree to the next. */
    private void coverPart(int coordinator) {
        Deque<Integer> reached = new ArrayDeque<>(reach(coordinator, 0));
        while (!reached.isEmpty()) {
            int node = reached.remove();
            for (int neighbour : nodes.get(node).neighbours()) {
                if (hops[neighbour] == UNREACHED) {
                    heard.get(node).add(neighbour);
                    heard.get(neighbour).add(node);
                    reached.addAll(reach(neighbour, hops[node] + 1));
                }
            }
        }
    }

    /** The nodes that get the time from this one, by the links that are listened to so far. */
    private List<Integer> reach(int start, int startHops) {
        hops[start] = startHops;
        List<Integer> reached = new ArrayList<>(List.of(start));
        for (int next = 0; next < reached.size(); next++) {
            int node = reached.get(next);
            for (int neighbour : heard.get(node)) {
                if (hops[neighbour] == UNREACHED) {
                    hops[neighbour] = hops[node] + 1;
                    reached.add(neighbour);
                }
            }
        }
        return reached;
    }

    List<Integer> heardBy(Mote node) {
        return List.copyOf(heard.get(node.index()));
    }

    /** A gateway, or else the first node of its part. */
    boolean isCoordinator(Mote node) {
        return coordinators.get(node.index());
    }

    /** The most hops from a coordinator. */
    int depth() {
        return Arrays.stream(hops).max().orElseThrow();
    }

    /** The most cells that one node sends or listens in. */
    int mostCells() {
        return nodes.stream()
                .mapToInt(node -> node.cells().size()
                        + heardBy(node).stream()
                                .mapToInt(other -> nodes.get(other).cells().size())
                                .sum())
                .max()
                .orElseThrow();
    }
}
