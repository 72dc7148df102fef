package org.slotlease.cli;

import java.util.function.UnaryOperator;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import picocli.CommandLine.Option;

/** {@code --seed}, for every command that simulates. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
    private Long seed;

    /** What the option does to a study. Throws at once if the seed is out of bounds. */
    UnaryOperator<Study> change(Subcommand command) {
        if (seed == null) {
            return UnaryOperator.identity();
        }
        Setting.SEED.bounds().objection(seed).ifPresent(objection -> command.require(false, "--seed " + objection));
        return study -> {
            command.require(!study.sweepsSeed(), "--seed cannot replace a swept seed");
            return study.withSeed(seed);
        };
    }
}
