package org.slotlease.cli;

import java.io.IOException;
import java.util.Optional;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.run.Destination;
import org.slotlease.study.run.Shard;
import org.slotlease.study.run.Shards;
import org.slotlease.study.run.StudyRunner;
import org.slotlease.study.simjson.SimJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate, and write tables and a report to DIR/NAME for each scenario.")
final class RunCommand extends StudyCommand {
    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Run only part I of N, counted from 1. Then use merge.")
    private String shard;

    @Override
    Optional<Results> process(SimJson document, Destination destination, int threads) throws IOException {
        Study study = document.study();
        if (shard == null) {
            try (TerminalProgress progress = new TerminalProgress(study, err())) {
                return Optional.of(StudyRunner.run(document, destination, threads, progress));
            }
        }
        Optional<Shard> part = Shard.parse(shard);
        require(part.isPresent(), "--shard is I/N, with I from 1 to N and N at most " + Shard.MOST);
        try (TerminalProgress progress = new TerminalProgress(
                study.name(), "Running shard " + shard + " of " + ResultTable.heading(study), err())) {
            Shards.run(study, part.get(), destination.path(), threads, progress);
        }
        out().println(study.name() + ": shard " + shard + " is stored");
        return Optional.empty();
    }
}
