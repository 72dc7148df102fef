package org.slotlease.dsl.ide.editing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.source.Lexeme;

/** The files that a .tdma file reads, whether they exist or not. It goes by the paths in quotes, without parsing. */
public final class Dependencies {
    private Dependencies() {}

    /** One file has one path, however it is spelt. */
    public static Path canonical(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        // A missing file must have the path that it will have once it exists.
        return Files.exists(file) || folder == null
                ? Path.of(Imports.addressOf(file).toFileString())
                : canonical(folder).resolve(file.getFileName()).normalize();
    }

    /** The file itself and all that it reads, directly or not. */
    public static Set<Path> of(Path file, OpenFiles open) {
        List<Path> found = new ArrayList<>(List.of(canonical(file)));
        for (int next = 0; next < found.size() && next < Imports.MOST_FILES; next++) {
            Path reader = found.get(next);
            if (OpenFiles.isScenario(reader.toString())) {
                List<Lexeme> lexemes =
                        Lexeme.significant(open.readableText(reader).orElse(""));
                for (int index = 1; index < lexemes.size(); index++) {
                    if (lexemes.get(index - 1).is("import", "file")) {
                        named(reader, lexemes.get(index))
                                .filter(named -> !found.contains(named))
                                .ifPresent(found::add);
                    }
                }
            }
        }
        return Set.copyOf(found);
    }

    static Optional<Path> named(Path reader, Lexeme lexeme) {
        try {
            return lexeme.kind() == Lexeme.Kind.STRING
                    ? Optional.of(canonical(reader.resolveSibling(
                            lexeme.text().replace("\"", "").replace('\\', '/'))))
                    : Optional.empty();
        } catch (InvalidPathException reportedByTheValidator) {
            return Optional.empty();
        }
    }
}
