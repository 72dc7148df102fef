package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.TuningRunner;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.tune.TriedSetting;
import org.slotlease.study.tune.Tuner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "tune",
        description = "Search the lending settings for the lowest network loss that keeps the expect lines true.")
final class TuneCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        List<SimJson> documents = options.documents(input, this);
        require(documents.size() <= 1, "the file has several scenarios; choose one with --scenario");
        return documents.isEmpty() ? ExitCode.BAD_INPUT : tune(documents.get(0).study());
    }

    private int tune(Study study) throws IOException {
        Path page = options.folderOf(study).resolveSibling(TuningRunner.pageName(study));
        Tuner.Tuning tuning;
        try (TerminalProgress progress = new TerminalProgress(study.name(), "Tuning " + study.name(), err())) {
            tuning = TuningRunner.run(
                    study, input.file().toString(), options.destination(page, input), options.threads(), progress);
        }

        out().println("// " + Numbers.counted(tuning.tried().size(), "setting") + " tried, "
                + tuning.tried().stream()
                        .filter(TriedSetting::meetsExpectations)
                        .count() + " met the expectations");
        if (tuning.ignoredExpectations() > 0) {
            out().println("// " + Numbers.counted(tuning.ignoredExpectations(), "expect line")
                    + " with 'when' did not count");
        }
        for (TriedSetting check : tuning.confirmations()) {
            out().println("// on a fresh seed, " + check.text()
                    + (check.meetsExpectations() ? " met them" : " failed them") + " with " + TriedSetting.OBJECTIVE
                    + " "
                    + check.estimate(TriedSetting.OBJECTIVE).format(Dimension.RATIO, "+/-"));
        }
        tuning.notes().forEach(note -> out().println("// " + note));
        out().println("// Report: " + page);
        out().println(tuning.choice().map(TriedSetting::text).orElse("// No setting keeps the expectations true."));
        return tuning.choice().isPresent() ? ExitCode.FINE : ExitCode.EXPECTATION_FAILED;
    }
}
