package org.slotlease.cli;

import java.nio.file.Path;
import java.util.List;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors and warnings without running anything.")
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = ".tdma or .sim.json files.")
    private List<Path> files;

    @Override
    public Integer call() {
        return files.stream().mapToInt(this::check).max().orElseThrow();
    }

    private int check(Path file) {
        try {
            if (ScenarioInput.isJson(file)) {
                SimJson.read(file);
                return ExitCode.FINE;
            }
            SourceFile source = SourceFile.read(file);
            ScenarioInput.diagnose(file, source, err());
            return source.hasErrors() ? ExitCode.BAD_INPUT : ExitCode.FINE;
        } catch (InputException refused) {
            err().println(refused.getMessage());
            return ExitCode.BAD_INPUT;
        }
    }
}
