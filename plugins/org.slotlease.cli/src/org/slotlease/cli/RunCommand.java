package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.run.StudyRunner;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate, and write tables and a report to DIR/NAME for each scenario.")
final class RunCommand extends Subcommand {
    private static final int MOST_THREADS = 1024;

    @Mixin
    private ScenarioInput input;

    @Option(names = "--out", paramLabel = "DIR", defaultValue = "results", description = "Default: results.")
    private Path folder;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: one for each core. The results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--seed", paramLabel = "N", description = "Replaces the scenario's seed.")
    private Long seed;

    @Mixin
    private JunitOption junit;

    @Override
    public Integer call() throws IOException {
        require(threads >= 1 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
        List<Study> studies = input.studies(err());
        if (seed != null) {
            Setting.SEED.bounds().objection(seed).ifPresent(objection -> require(false, "--seed " + objection));
            require(studies.stream().noneMatch(Study::sweepsSeed), "--seed cannot replace a swept seed");
        }
        List<Results> all = new ArrayList<>();
        for (Study study : studies) {
            all.add(run(seed == null ? study : study.withSeed(seed)));
        }
        junit.write(all);
        boolean allMet =
                all.stream().flatMap(results -> results.verdicts().stream()).allMatch(Verdict::passed);
        return studies.isEmpty() ? ExitCode.BAD_INPUT : allMet ? ExitCode.FINE : ExitCode.EXPECTATION_FAILED;
    }

    private Results run(Study study) throws IOException {
        Path target = folder.resolve(study.name());
        Results results;
        try (TerminalProgress progress = new TerminalProgress(study, err())) {
            results = StudyRunner.run(SourceFile.generate(study), target, threads, progress);
        } catch (IOException failure) {
            throw new FileSystemException(
                    target.toString(), null, "cannot write the results: " + FileErrors.describe(failure));
        }
        out().print(ResultTable.of(results, input.file()));
        out().println("Report: " + target.resolve(ResultFiles.REPORT));
        out().println();
        return results;
    }
}
