package org.slotlease.engine.advice;

import java.util.function.DoubleSupplier;
import org.slotlease.engine.mac.Load;
import org.slotlease.engine.scenario.Frame;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.ScenarioException;
import org.slotlease.engine.theory.LeaseLength;
import org.slotlease.policy.LeasePolicy;

/**
 * Puts a user's policy in the place of the paper's formula, and keeps its answers within what the protocol can take.
 */
final class CustomAdvisor extends FormulaAdvisor {
    private record Facts(
            double time,
            double rate,
            int buffer,
            double frameSeconds,
            int maxDegree,
            long packets,
            long sensed,
            double lastArrival,
            int backlog,
            long overflowed,
            double parameter)
            implements LeasePolicy.Situation {}

    private final Policy.Custom settings;
    private final LeasePolicy policy;
    private final LeaseLength network;
    private final int buffer;
    private Load load = Load.NONE;

    CustomAdvisor(
            Policy.Custom settings, LeasePolicy policy, LeaseLength network, boolean lends, double rate, int buffer) {
        super(lends, 0, rate);
        this.settings = settings;
        this.policy = policy;
        this.network = network;
        this.buffer = buffer;
    }

    @Override
    public void observe(long now, Load observed, long wakeTime) {
        super.observe(now, observed, wakeTime);
        load = observed;
        if (policy instanceof LeasePolicy.Observing observing) {
            guarded(() -> {
                observing.observe(facts(now));
                return 0;
            });
        }
    }

    /** Other policies are not woken more often, since fresher counts would change their answers. */
    @Override
    public long packetsUntilDue() {
        return policy instanceof LeasePolicy.Observing ? 1 : super.packetsUntilDue();
    }

    @Override
    public long lend(long now) {
        super.lend(now);
        return network.frame().wholeSlotsIn(Math.max(0, guarded(() -> policy.leaseSeconds(facts(now)))));
    }

    @Override
    public double priority(long now) {
        return guarded(() -> policy.priority(facts(now)));
    }

    private Facts facts(long now) {
        Frame frame = network.frame();
        return new Facts(
                now * frame.slotSeconds(),
                super.priority(now),
                buffer,
                frame.seconds(),
                network.maxDegree(),
                load.packets(),
                load.sensed(),
                load.packets() > 0 ? load.lastArrival() * frame.slotSeconds() : Double.NaN,
                load.backlog(),
                load.overflowed(),
                settings.parameter());
    }

    private double guarded(DoubleSupplier question) {
        try {
            double answer = question.getAsDouble();
            return Double.isNaN(answer) ? 0 : answer;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            StackTraceElement[] trace = failure.getStackTrace();
            throw new ScenarioException("the policy \"" + settings.name() + "\" failed"
                    + (trace.length > 0 ? " in " + trace[0] : "") + ": " + failure);
        }
    }
}
