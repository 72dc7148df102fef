package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.results.Results;
import org.slotlease.study.results.Verdict;
import org.slotlease.study.run.Destination;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.FileErrors;
import picocli.CommandLine.Mixin;

/** A command that produces a result folder for each scenario, prints its table and judges its expectations. */
abstract class StudyCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Mixin
    private RunOptions options;

    @Mixin
    private JunitOption junit;

    /** Empty if there are no results yet. */
    abstract Optional<Results> process(SimJson document, Destination destination, int threads) throws IOException;

    @Override
    public final Integer call() throws IOException {
        List<SimJson> documents = options.documents(input, this);
        junit.check(input.inputs());
        List<JunitOption.Suite> all = new ArrayList<>();
        for (SimJson document : documents) {
            long start = System.nanoTime();
            processAndPrint(document)
                    .ifPresent(results ->
                            all.add(new JunitOption.Suite(results, Duration.ofNanos(System.nanoTime() - start))));
        }
        junit.write(all, input.inputs());
        boolean allMet = all.stream()
                .flatMap(suite -> suite.results().verdicts().stream())
                .allMatch(Verdict::passed);
        return documents.isEmpty() ? ExitCode.BAD_INPUT : allMet ? ExitCode.FINE : ExitCode.EXPECTATION_FAILED;
    }

    private Optional<Results> processAndPrint(SimJson document) throws IOException {
        Path folder = options.folderOf(document.study());
        Optional<Results> results;
        try {
            results = process(document, options.destination(folder, input), options.threads());
        } catch (IOException failure) {
            throw new FileSystemException(
                    folder.toString(), null, "cannot write the results: " + FileErrors.describe(failure));
        }
        if (results.isPresent()) {
            out().print(ResultTable.of(results.get(), input.file()));
            out().println("Report: " + folder.resolve(ResultFiles.REPORT));
            out().println();
        }
        return results;
    }
}
