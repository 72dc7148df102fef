package org.slotlease.cli;

import java.nio.file.Path;
import java.util.List;
import org.slotlease.study.check.Limits;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.Destination;
import org.slotlease.study.simjson.SimJson;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that runs a study. */
final class RunOptions {

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "results", description = "Default: results.")
    private Path folder;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--replace", description = "Replace the results of another file's scenario of the same name.")
    private boolean replace;

    @Mixin
    private SeedOption seed;

    /** The chosen scenarios with the seed applied, or none if the file has errors. */
    List<SimJson> documents(ScenarioInput input, Subcommand command) {
        command.require(threads >= 1 && threads <= Limits.THREADS, "--threads must be from 1 to " + Limits.THREADS);
        return input.documents(command.err(), seed.change(command));
    }

    Path folderOf(Study study) {
        return folder.resolve(study.name());
    }

    Destination destination(Path path, ScenarioInput input) {
        return new Destination(path, input.inputs(), replace);
    }

    int threads() {
        return threads;
    }
}
