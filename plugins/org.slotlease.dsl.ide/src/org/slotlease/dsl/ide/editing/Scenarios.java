package org.slotlease.dsl.ide.editing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.xtext.EcoreUtil2;
import org.slotlease.dsl.resolve.Resolution;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.source.StudyFile;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.plan.Study;
import org.slotlease.study.simjson.SimJson;
import org.slotlease.study.text.InputException;

/** Finds the scenario that the user is looking at. */
public final class Scenarios {
    private Scenarios() {}

    /** The runnable scenario around the cursor, else the last before it, else the first. None in a file with errors. */
    static Optional<Study> at(SourceFile source, int cursor) {
        if (source.hasErrors()) {
            return Optional.empty();
        }
        return source.model().stream()
                .flatMap(model -> EcoreUtil2.typeSelect(model.getDeclarations(), Scenario.class).stream())
                .filter(scenario -> !scenario.isAbstract())
                .reduce((earlier, later) -> TextSpan.of(later).offset() <= cursor ? later : earlier)
                .map(scenario -> new Resolution(scenario).study());
    }

    /** As {@link #at}, with an {@link InputException} that says why there is none. */
    static Study require(SourceFile source, int cursor) {
        return at(source, cursor).orElseThrow(() -> whyNone(source));
    }

    /** The scenario at the cursor as a run would get it, or nothing if its points are those of the one shown. */
    public static Optional<Study> changedAt(SourceFile source, int cursor, Optional<Study> shown) {
        Study found = require(source, cursor);
        // Most moves of the cursor change nothing, and so need no .sim.json.
        if (shown.filter(old -> old.name().equals(found.name()) && old.points().equals(found.points()))
                .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(SourceFile.generate(found).study());
    }

    /** A .tdma or .sim.json file with something to run, or else an {@link InputException}. */
    public static StudyFile open(Path file, OpenFiles open) {
        StudyFile opened = StudyFile.open(file, open::parse);
        if (opened.isEmpty()) {
            throw whyNone(opened.source().orElseThrow());
        }
        return opened;
    }

    /** All of the file's scenarios as a run would get them. */
    public static List<Study> runnableIn(Path file, OpenFiles open) {
        return open(file, open).generate(Optional.empty(), UnaryOperator.identity()).stream()
                .map(SimJson::study)
                .toList();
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
