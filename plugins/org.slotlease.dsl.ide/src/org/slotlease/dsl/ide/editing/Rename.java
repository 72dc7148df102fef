package org.slotlease.dsl.ide.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.text.InputException;

/** Gives a class, a scenario or a node a new name in every file that uses it. */
public final class Rename {
    private Rename() {}

    /**
     * The edits, by file. It throws an {@link InputException} rather than leave a file broken.
     *
     * @param files those that may use the symbol
     */
    public static Map<Path, List<Edit>> of(Symbol symbol, String newName, Collection<Path> files, OpenFiles open) {
        Set<Path> candidates = new LinkedHashSet<>(List.of(symbol.file()));
        files.forEach(file -> candidates.add(Dependencies.canonical(file)));
        candidates.removeIf(file -> !Dependencies.of(file, open).contains(symbol.file()));
        if (Lexeme.all(newName).size() != 1) {
            throw refusal(symbol.file(), "a name consists of letters, digits and underscores");
        }
        Map<Path, List<Edit>> edits = new LinkedHashMap<>();
        OpenFiles renamed = open;
        for (Path file : candidates) {
            SourceFile source = open.parse(file);
            firstError(source).ifPresent(error -> {
                throw new InputException(
                        file.getFileName() + ":" + error.line() + ":" + error.column(),
                        "mend this before renaming: " + error.message());
            });
            List<Edit> own = symbol.occurrencesIn(source).stream()
                    .map(span -> new Edit(span, newName))
                    .toList();
            if (!own.isEmpty()) {
                edits.put(file, own);
                renamed = renamed.with(file, Edit.apply(source.text(), own));
            }
        }
        for (Path file : candidates) {
            firstError(renamed.parse(file)).ifPresent(error -> {
                throw refusal(file, error.message());
            });
        }
        return edits;
    }

    private static Optional<Diagnostic> firstError(SourceFile source) {
        return source.diagnostics().stream().filter(Diagnostic::isError).findFirst();
    }

    private static InputException refusal(Path file, String cause) {
        return new InputException(file.getFileName().toString(), "the new name does not fit: " + cause);
    }
}
