package org.slotlease.cli;

import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import picocli.CommandLine.Option;

/** {@code --seed}, for every command that simulates. */
final class SeedOption {
    @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
    private Long seed;

    /** Throws if the seed is out of bounds, even with no studies. */
    List<Study> applyTo(List<Study> studies, Subcommand command) {
        if (seed == null) {
            return studies;
        }
        Setting.SEED.bounds().objection(seed).ifPresent(objection -> command.require(false, "--seed " + objection));
        command.require(studies.stream().noneMatch(Study::sweepsSeed), "--seed cannot replace a swept seed");
        return studies.stream().map(study -> study.withSeed(seed)).toList();
    }
}
