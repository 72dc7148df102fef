package org.slotlease.study.check;

import java.util.Arrays;
import java.util.List;
import org.slotlease.engine.network.Layout;
import org.slotlease.engine.network.Routes;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Words;

/** Names the nodes that cannot reach a gateway, and finds the fields that cannot be drawn connected. */
final class RouteChecks {
    private static final int MOST_NAMED = 12;

    private RouteChecks() {}

    static boolean apply(Setup setup) {
        return setup.classes().stream().anyMatch(TrafficClass::gateway)
                || setup.topology() instanceof Topology.Random field && field.connected();
    }

    /** Looks at the first so many replications. */
    static List<Finding> of(Setup setup, int replications) {
        for (int replication = 0; replication < replications; replication++) {
            Layout layout;
            try {
                layout = Layout.of(setup, replication);
            } catch (ScenarioException neverConnected) {
                return List.of(new Finding(Code.UNCONNECTED, Setting.CONNECTED, neverConnected.getMessage()));
            }
            int[] cutOff = new Routes(
                            layout.graph(),
                            node -> setup.classes()
                                    .get(layout.classIndex()[node])
                                    .gateway())
                    .cutOff()
                    .toArray();
            if (cutOff.length > 0 && setup.classes().stream().noneMatch(TrafficClass::moves)) {
                return List.of(finding(setup.topology(), replication, cutOff));
            }
        }
        return List.of();
    }

    private static Finding finding(Topology topology, int replication, int[] cutOff) {
        List<String> names = Arrays.stream(cutOff).mapToObj(topology::nameOf).toList();

        String problem = "there is no route to a gateway from " + (cutOff.length == 1 ? "node " : "nodes ")
                + Words.firstOf(names, MOST_NAMED) + ", whose packets will all be dropped; ";
        if (topology instanceof Topology.Explicit) {
            return new Finding(Code.NO_ROUTE, Setting.NODE, names.get(0), problem + "add a link, a gateway or range");
        }
        String wayOut = topology instanceof Topology.Random ? "add 'connected' or raise the range" : "raise the range";
        return new Finding(Code.NO_ROUTE, Setting.RANGE, "in replication " + replication + " " + problem + wayOut);
    }
}
