package org.slotlease.cli;

import java.util.List;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.Numbers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Show the scenarios, their sweep points and runs, and how their files are read.")
final class ListCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Override
    public Integer call() {
        List<Study> studies = input.studies(err());
        for (Study study : studies) {
            out().println(ResultTable.heading(study));
            input.dataFilesOf(study)
                    .forEach(file -> TextTable.aligned(List.of(List.of(file)), Terminal.width())
                            .forEach(out()::println));
            for (int point = 0; point < study.points().size() && !study.axes().isEmpty(); point++) {
                out().println("  " + point + ": " + study.label(point) + " ("
                        + Numbers.counted(study.points().get(point).replications(), "replication") + ")");
            }
        }
        return studies.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.FINE;
    }
}
