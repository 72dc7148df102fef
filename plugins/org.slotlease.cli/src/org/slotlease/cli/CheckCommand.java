package org.slotlease.cli;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.source.StudyFile;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report errors and warnings without running anything.")
final class CheckCommand extends Subcommand {
    private static final List<String> FORMATS = List.of("text", "json");

    @Parameters(paramLabel = "FILE", arity = "1..*", description = ".tdma or .sim.json files.")
    private List<Path> files;

    @Option(
            names = "--format",
            paramLabel = "F",
            completionCandidates = Formats.class,
            description = "text (the default, on standard error) or json (on standard output).")
    private String format = "text";

    private final JsonDiagnostics json = new JsonDiagnostics();

    static final class Formats implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return FORMATS.iterator();
        }
    }

    @Override
    public Integer call() {
        require(FORMATS.contains(format), "there is no format '" + format + "'; " + Words.suggest(format, FORMATS));
        int exitCode = files.stream().mapToInt(this::check).max().orElseThrow();
        if (wantsJson()) {
            out().println(json.document());
        }
        return exitCode;
    }

    private boolean wantsJson() {
        return format.equals("json");
    }

    private int check(Path file) {
        try {
            if (StudyFile.isSimJson(file)) {
                SimJson.read(file);
                return ExitCode.FINE;
            }
            SourceFile source = SourceFile.read(file);
            if (wantsJson()) {
                source.diagnostics().forEach(diagnostic -> json.add(file, diagnostic));
            } else {
                ScenarioInput.diagnose(file, source, err());
            }
            return source.hasErrors() ? ExitCode.BAD_INPUT : ExitCode.FINE;
        } catch (InputException refused) {
            if (wantsJson()) {
                json.add(file, refused);
            } else {
                err().println(refused.getMessage());
            }
            return ExitCode.BAD_INPUT;
        }
    }
}
