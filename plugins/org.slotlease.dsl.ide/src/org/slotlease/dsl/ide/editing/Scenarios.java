package org.slotlease.dsl.ide.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;

/** Finds the scenario that the user is looking at. */
public final class Scenarios {
    private Scenarios() {}

    /** The runnable scenario around the cursor, else the last before it, else the first. None in a file with errors. */
    public static Optional<Study> at(SourceFile source, int cursor) {
        if (source.hasErrors()) {
            return Optional.empty();
        }
        return source.model().stream()
                .flatMap(model -> EcoreUtil2.typeSelect(model.getDeclarations(), Scenario.class).stream())
                .filter(scenario -> !scenario.isAbstract())
                .reduce((earlier, later) -> Span.of(later).offset() <= cursor ? later : earlier)
                .map(scenario -> new Resolution(scenario).study());
    }

    /** As {@link #at}, with an {@link InputException} that says why there is none. */
    public static Study require(SourceFile source, int cursor) {
        return at(source, cursor).orElseThrow(() -> whyNone(source));
    }

    /** All of a .tdma or .sim.json file, and an {@link InputException} if there are none. */
    public static List<Study> runnableIn(Path file, OpenFiles open) {
        if (file.toString().endsWith(".json")) {
            return List.of(SimJson.read(file).study());
        }
        SourceFile source = open.parse(file);
        List<Study> studies = source.hasErrors() ? List.of() : source.studies();
        if (studies.isEmpty()) {
            throw whyNone(source);
        }
        return studies;
    }

    private static InputException whyNone(SourceFile source) {
        String name = source.file().getFileName().toString();
        return source.diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .map(error -> new InputException(name + ":" + error.line() + ":" + error.column(), error.message()))
                .orElse(new InputException(name, "the file has no scenario that can run"));
    }
}
