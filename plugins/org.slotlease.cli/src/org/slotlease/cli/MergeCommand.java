package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.Results;
import org.slotlease.study.run.Destination;
import org.slotlease.study.run.Shards;
import org.slotlease.study.simjson.SimJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "merge", description = "Write the results of a study that was run with --shard.")
final class MergeCommand extends StudyCommand {
    @Option(names = "--from", paramLabel = "DIR", description = "Another folder that shards were aimed at. Repeatable.")
    private List<Path> others = List.of();

    @Override
    Optional<Results> process(SimJson document, Destination destination, int threads) throws IOException {
        Study study = document.study();
        List<Path> sources = Stream.concat(
                        Stream.of(destination.path()), others.stream().map(other -> other.resolve(study.name())))
                .toList();
        try (TerminalProgress progress = new TerminalProgress(study.name(), "Merging " + study.name(), err())) {
            return Optional.of(Shards.merge(document, sources, destination, threads, progress));
        }
    }
}
