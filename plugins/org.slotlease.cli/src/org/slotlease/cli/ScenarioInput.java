package org.slotlease.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.InputFiles;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.source.StudyFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Inputs;
import org.slotlease.study.text.Numbers;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command works on, and the choice of a scenario in it. */
final class ScenarioInput {
    private static final int MOST_DIAGNOSTICS = 100;

    @Parameters(paramLabel = "FILE", description = "A .tdma file, or a generated .sim.json.")
    private Path file;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Only this scenario. Default: all of the file's.")
    private String scenario;

    private StudyFile opened;

    ScenarioInput() {}

    ScenarioInput(Path file, String scenario) {
        this.file = file;
        this.scenario = scenario;
    }

    /** Prints the file's diagnostics, and refuses it if any is an error. */
    static void diagnose(Path file, SourceFile source, PrintWriter to) {
        List<Diagnostic> diagnostics = source.diagnostics();
        diagnostics.stream().limit(MOST_DIAGNOSTICS).forEach(diagnostic -> to.print(source.render(diagnostic)));
        if (diagnostics.size() > MOST_DIAGNOSTICS) {
            to.println(file + ": " + Numbers.grouped(diagnostics.size() - MOST_DIAGNOSTICS) + " more are not shown");
        }
        to.flush();
    }

    Path file() {
        return file;
    }

    /** Empty if the file has errors, which have then been printed. */
    List<SimJson> documents(PrintWriter err, UnaryOperator<Study> change) {
        opened = StudyFile.open(file, SourceFile::read);
        opened.source().ifPresent(source -> diagnose(file, source, err));
        if (opened.source().filter(SourceFile::hasErrors).isPresent()) {
            return List.of();
        } else if (opened.isEmpty()) {
            throw new InputException(file + ":1:1", "the file has no scenario that can run; add one");
        }
        return opened.generate(Optional.ofNullable(scenario), change);
    }

    /** The studies in the {@link #documents}, unchanged. */
    List<Study> studies(PrintWriter err) {
        return documents(err, UnaryOperator.identity()).stream()
                .map(SimJson::study)
                .toList();
    }

    /** A scenario that one of {@link #studies} compares with. A .sim.json holds only its name. */
    Optional<Study> charted(String name) {
        return opened.source().map(source -> source.charted(name));
    }

    /** The files that {@link #documents} has read. */
    Inputs inputs() {
        return opened.source().map(InputFiles::of).orElseGet(() -> new Inputs(List.of(file)));
    }

    /** How each data file of one of the {@link #studies} is understood. */
    List<String> dataFilesOf(Study study) {
        return opened.source().map(source -> source.dataFilesOf(study)).orElse(List.of());
    }
}
