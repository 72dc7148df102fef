package org.slotlease.study.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.slotlease.engine.network.Exposure;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;

/** Says when a colouring's frames would be drowned from afar, and which clearance would prevent it. */
final class ClearanceChecks {
    /** The clearances that are tried under path loss, in quarters of the range. */
    private static final int[] QUARTERS = {5, 6, 7, 8, 10, 12, 16, 24};

    private ClearanceChecks() {}

    static boolean apply(Setup setup) {
        return !setup.interference().equals(Interference.NEIGHBOURS) && setup.hasOneSlotEach();
    }

    /** How many networks it may draw. */
    static int mostDrawings() {
        return 1 + QUARTERS.length;
    }

    /** Looks at the first replication, with every node sending in its slot. */
    static Optional<Finding> of(Setup setup) {
        Network network = new Network(setup, 0);
        Exposure exposure = Exposure.of(network);
        if (exposure.drowned() == 0) {
            return Optional.empty();
        }
        String problem = "in replication 0, " + exposure.drowned() + " of " + Numbers.counted(exposure.hops(), "hop")
                + " fail when all the nodes of a colour send at once; ";
        Optional<Network> cleared = setup.changes()
                ? Optional.empty()
                : candidates(setup)
                        .filter(clearance -> clearance > setup.schedule().clearance())
                        .mapToObj(clearance ->
                                new Network(setup.with(setup.schedule().with(new Design.Coloured(clearance))), 0))
                        .filter(tried -> Exposure.of(tried).drowned() == 0)
                        .findFirst();
        Setting cause = setup.interference() instanceof Interference.Within ? Setting.INTERFERENCE : Setting.EXPONENT;
        return Optional.of(new Finding(
                Code.INTERFERENCE,
                cause,
                problem
                        + cleared.map(safe -> "write 'schedule { clearance "
                                        + Dimension.LENGTH.format(
                                                safe.setup().schedule().clearance())
                                        + " }', which takes " + safe.colourCount() + " colours instead of "
                                        + network.colourCount())
                                .orElse("no clearance prevents that here, so allow for retries")));
    }

    private static DoubleStream candidates(Setup setup) {
        double range = setup.topology().reach().orElseThrow();
        return setup.interference() instanceof Interference.Within within
                ? DoubleStream.of(within.distance())
                : Arrays.stream(QUARTERS).mapToDouble(quarters -> range * quarters / 4);
    }
}
