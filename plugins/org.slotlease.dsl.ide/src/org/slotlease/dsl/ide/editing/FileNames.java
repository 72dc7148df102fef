package org.slotlease.dsl.ide.editing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;

/** Completes a path in quotes, one folder at a time. */
final class FileNames {
    private static final int MOST = 500;

    private FileNames() {}

    /** An import takes scenario files, and {@code file} any other. */
    static List<Proposal> at(SourceFile source, Lexeme string, int cursor) {
        Lexeme keyword = Lexeme.significant(source.text()).stream()
                .filter(lexeme -> lexeme.offset() < string.offset())
                .reduce(string, (earlier, later) -> later);
        String typed = source.text().substring(string.offset() + 1, cursor).replace('\\', '/');
        if (!keyword.is("import", "file") || typed.contains("\"")) {
            return List.of();
        }
        String start = typed.substring(typed.lastIndexOf('/') + 1);
        String rest = string.text().substring(cursor - string.offset());
        boolean closed = rest.endsWith("\"");
        TextSpan replaced = new TextSpan(cursor - start.length(), start.length() + (closed ? rest.length() - 1 : 0));
        Path own = Dependencies.canonical(source.file());
        try (Stream<Path> entries = Files.list(own.resolveSibling(typed.substring(0, typed.lastIndexOf('/') + 1)))) {
            return entries.filter(entry -> !entry.normalize().equals(own))
                    .map(entry -> entry.getFileName() + (Files.isDirectory(entry) ? "/" : ""))
                    .filter(name -> name.endsWith("/") || OpenFiles.isScenario(name) == keyword.is("import"))
                    .filter(name -> Proposal.matches(name, start) && (start.startsWith(".") || !name.startsWith(".")))
                    .sorted(Comparator.comparing((String name) -> name.endsWith("/"))
                            .thenComparing(Comparator.naturalOrder()))
                    .limit(MOST)
                    .map(name -> proposal(name, replaced, closed))
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
    }

    private static Proposal proposal(String name, TextSpan replaced, boolean closed) {
        boolean folder = name.endsWith("/");
        return new Proposal(
                name,
                folder ? "folder" : "file",
                "",
                new Edit(replaced, folder || closed ? name : name + '"'),
                List.of());
    }
}
