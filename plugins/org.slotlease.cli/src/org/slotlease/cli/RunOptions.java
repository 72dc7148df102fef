package org.slotlease.cli;

import java.nio.file.Path;
import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import picocli.CommandLine.Option;

/** The options of every command that runs a study. */
final class RunOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "results", description = "Default: results.")
    private Path folder;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
    private Long seed;

    /** The chosen studies with the seed applied, or none if the file has errors. */
    List<Study> studies(ScenarioInput input, Subcommand command) {
        command.require(threads >= 1 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
        List<Study> studies = input.studies(command.err());
        if (seed == null) {
            return studies;
        }
        Setting.SEED.bounds().objection(seed).ifPresent(objection -> command.require(false, "--seed " + objection));
        command.require(studies.stream().noneMatch(Study::sweepsSeed), "--seed cannot replace a swept seed");
        return studies.stream().map(study -> study.withSeed(seed)).toList();
    }

    Path folderOf(Study study) {
        return folder.resolve(study.name());
    }

    int threads() {
        return threads;
    }
}
