package org.slotlease.dsl.ide.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds where a class, a scenario or a node is used. */
public final class References {
    private References() {}

    /**
     * Each place that names the symbol, its declaration included, file by file.
     *
     * @param files those that may use the symbol
     */
    public static List<Symbol.Location> of(Symbol symbol, Collection<Path> files, OpenFiles open) {
        return readers(symbol, files, open).stream()
                .flatMap(file -> symbol.occurrencesIn(open.parse(file)).stream()
                        .sorted(Comparator.comparingInt(TextSpan::offset))
                        .map(span -> new Symbol.Location(file, span)))
                .toList();
    }

    /** The symbol's own file, and those of the given ones that import it, directly or not. */
    static Set<Path> readers(Symbol symbol, Collection<Path> files, OpenFiles open) {
        Set<Path> readers = new LinkedHashSet<>(List.of(symbol.file()));
        files.forEach(file -> readers.add(Dependencies.canonical(file)));
        readers.removeIf(file -> !Dependencies.of(file, open).contains(symbol.file()));
        return readers;
    }
}
