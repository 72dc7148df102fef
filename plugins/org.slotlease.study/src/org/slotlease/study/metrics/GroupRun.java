package org.slotlease.study.metrics;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.simulation.Histogram;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Outcome;

/**
 * The nodes of one group in one run.
 *
 * @param classes the indices of the classes that make up the group, or none if it cuts across them
 */
record GroupRun(Network network, Outcome run, int[] nodes, List<Integer> classes) {
    double sum(ToDoubleFunction<NodeOutcome> fact) {
        double sum = 0;
        for (int node : nodes) {
            sum += fact.applyAsDouble(run.nodes().get(node));
        }
        return sum;
    }

    double max(ToDoubleFunction<NodeOutcome> fact) {
        return Arrays.stream(nodes)
                .mapToObj(run.nodes()::get)
                .mapToDouble(fact)
                .max()
                .orElse(Double.NaN);
    }

    Quotient over(double total, ToDoubleFunction<NodeOutcome> fact) {
        return new Quotient(total, sum(fact));
    }

    Quotient perNode(ToDoubleFunction<NodeOutcome> fact) {
        return new Quotient(sum(fact), nodes.length);
    }

    double seconds() {
        return network.countedSlots() * network.frame().slotSeconds();
    }

    /** Nobody owns a shared cell, and negotiated ones come and go. */
    Quotient utilisation() {
        double owned = network.hasOneSlotEach()
                ? nodes.length
                : Arrays.stream(nodes)
                        .mapToDouble(node -> network.cells(node).size())
                        .sum();
        return new Quotient(
                network.setup().schedule().design().contends() ? Double.NaN : sum(NodeOutcome::dataSlots),
                owned * network.countedSlots() / network.frame().slots());
    }

    /** With gateways a packet is for its parent alone, and loss tells whether it arrived. */
    Quotient heard() {
        return over(network.routes().exist() ? Double.NaN : sum(NodeOutcome::heard), NodeOutcome::audible);
    }

    Quotient fairness() {
        ToDoubleFunction<NodeOutcome> share =
                node -> node.generated() == 0 ? 0 : (double) node.delivered() / node.generated();
        double sum = sum(share);
        double squares = sum(node -> share.applyAsDouble(node) * share.applyAsDouble(node));
        return new Quotient(sum * sum / (sum(node -> Math.min(1, node.generated())) * squares), 1);
    }

    Quotient waitPercentile(double share) {
        return percentile(run.waits(), share, 0);
    }

    Quotient latencyPercentile(double share) {
        return run.latencies().isEmpty() ? percentile(run.waits(), share, 1) : percentile(run.latencies(), share, 0);
    }

    private Quotient percentile(List<Histogram> byClass, double share, int extraSlots) {
        double slots = Histogram.percentile(classes.stream().map(byClass::get).toList(), share) + extraSlots;
        return new Quotient(slots * network.frame().slotSeconds(), 1);
    }

    Quotient batteryLife() {
        double battery = network.setup().radio().battery();
        double most = Arrays.stream(nodes)
                .filter(node -> !network.isGateway(node))
                .mapToDouble(node -> run.nodes().get(node).energy())
                .max()
                .orElse(0);
        return new Quotient(battery > 0 && most > 0 ? battery / most * seconds() : Double.NaN, 1);
    }
}
