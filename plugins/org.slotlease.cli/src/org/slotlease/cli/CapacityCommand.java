package org.slotlease.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.run.CapacityRunner;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.tune.Capacity;
import org.slotlease.study.tune.CapacityTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "capacity",
        description = "For each design, find the largest factor on the traffic at which the expect lines hold.")
final class CapacityCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        List<SimJson> documents = options.documents(input, this);
        int worst = documents.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.FINE;
        for (SimJson document : documents) {
            worst = Math.max(worst, search(document.study()));
        }
        return worst;
    }

    private int search(Study study) throws IOException {
        Path page = options.folderOf(study).resolveSibling(CapacityRunner.pageName(study));
        List<Capacity> capacities;
        try (TerminalProgress progress = new TerminalProgress(study.name(), "Capacity of " + study.name(), err())) {
            capacities = CapacityRunner.run(
                    study, input.file().toString(), options.destination(page, input), options.threads(), progress);
        }
        List<List<String>> rows = new ArrayList<>(List.of(CapacityTable.HEADER));
        rows.addAll(CapacityTable.rows(capacities));
        TextTable.aligned(rows, Terminal.width()).forEach(out()::println);
        CapacityTable.notes(capacities).forEach(out()::println);
        out().println("Report: " + page);
        out().println("Table: " + CapacityRunner.tableOf(page));
        out().println();
        return capacities.stream().allMatch(capacity -> capacity.best().isPresent())
                ? ExitCode.FINE
                : ExitCode.EXPECTATION_FAILED;
    }
}
