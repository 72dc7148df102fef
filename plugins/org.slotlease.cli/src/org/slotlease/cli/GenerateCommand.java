package org.slotlease.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write each scenario as a self-contained NAME.sim.json.")
final class GenerateCommand extends Subcommand {
    @Mixin
    private ScenarioInput input;

    @Option(names = "--target", required = true, paramLabel = "T", description = "The format to write: sim.")
    private String target;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write into.")
    private Path folder;

    @Override
    public Integer call() throws IOException {
        require(target.equals("sim"), "there is no target '" + target + "'; use sim");
        List<Study> studies = input.studies(err());
        for (Study study : studies) {
            Path file = folder.resolve(study.name() + SimJson.EXTENSION);
            SafeFiles.write(file, SourceFile.generate(study).text().getBytes(StandardCharsets.UTF_8));
            out().println(file);
        }
        return studies.isEmpty() ? ExitCode.BAD_INPUT : ExitCode.FINE;
    }
}
