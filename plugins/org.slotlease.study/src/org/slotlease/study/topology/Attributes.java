package org.slotlease.study.topology;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Records;
import org.slotlease.study.data.StatedColumns;
import org.slotlease.study.text.Words;

/** Gives meaning to the named values on the nodes and edges of a graph format, as to the columns of a table. */
final class Attributes {
    private static final Set<Meaning> OF_NODES = EnumSet.of(
            Meaning.NAME,
            Meaning.CLASS,
            Meaning.SLOT,
            Meaning.X,
            Meaning.Y,
            Meaning.Z,
            Meaning.LATITUDE,
            Meaning.LONGITUDE);

    private final DataFile source;
    private final Draft draft;
    private final StatedColumns stated;
    private final Map<String, Optional<Meaning.Title>> meanings = new HashMap<>();
    private final Set<String> unreadOfNodes = new LinkedHashSet<>();
    private final Map<String, Integer> unreadOfEdges = new LinkedHashMap<>();
    private boolean measured;

    Attributes(DataFile source, Draft draft) {
        this.source = source;
        this.draft = draft;
        stated = StatedColumns.of(source);
        stated.requireRoles(
                source,
                Arrays.stream(Meaning.values())
                        .filter(field -> OF_NODES.contains(field) || field.isQuality())
                        .map(Meaning::role)
                        .toList());
        if (!stated.inOrder().isEmpty()) {
            throw source.error(
                    1,
                    "attributes have no order; state them by name, as in " + Hint.COLUMNS.stating("delivery = weight"));
        }
    }

    private Optional<Meaning.Title> meaning(String title) {
        return meanings.computeIfAbsent(
                title,
                unseen -> stated.roleOf(title)
                        .flatMap(Meaning::ofRole)
                        .map(field -> field.under(title))
                        .or(() -> Meaning.titled(title).filter(known -> !isOverruled(known.field()))));
    }

    private boolean isOverruled(Meaning field) {
        return stated.titles().keySet().stream()
                .flatMap(role -> Meaning.ofRole(role).stream())
                .anyMatch(other -> Columns.rival(other, field));
    }

    void describe(int node, Map<String, String> values, int line) {
        Records.withAxes(values)
                .forEach((title, text) -> meaning(title)
                        .filter(known -> OF_NODES.contains(known.field()))
                        .ifPresentOrElse(known -> draft.set(node, known, text, line), () -> unreadOfNodes.add(title)));
        values.keySet().forEach(this::meaning);
    }

    void link(int from, int to, Map<String, String> values, int line) {
        Optional<String> quality = values.keySet().stream()
                .filter(title -> meaning(title)
                        .filter(known -> known.field().isQuality())
                        .isPresent())
                .findFirst();
        values.keySet().stream()
                .filter(title -> !quality.equals(Optional.of(title)))
                .forEach(title -> unreadOfEdges.putIfAbsent(title, line));
        if (quality.isPresent()) {
            measured = true;
            draft.links()
                    .add(
                            from,
                            to,
                            meaning(quality.get()).orElseThrow(),
                            DataFile.trim(values.get(quality.get())),
                            line);
        } else {
            draft.links().add(from, to, line);
        }
    }

    void finish() {
        List<String> lacking = stated.lackingIn(meanings.keySet());
        if (!lacking.isEmpty()) {
            throw source.error(
                    1,
                    "no node or edge has the attribute " + Words.quote(lacking)
                            + (meanings.isEmpty()
                                    ? ""
                                    : "; they have " + Words.quote(new TreeSet<>(meanings.keySet()))));
        }
        if (meanings.keySet().stream()
                .anyMatch(title ->
                        stated.roleOf(title).filter(Meaning.NAME.role()::equals).isPresent())) {
            draft.preferLabels();
        }
        if (!unreadOfNodes.isEmpty()) {
            source.note("not read of the nodes: " + Words.quote(unreadOfNodes));
        }
        if (!unreadOfEdges.isEmpty()) {
            source.note("not read of the edges: " + Words.quote(unreadOfEdges.keySet()));
        }
        if (!measured && !unreadOfEdges.isEmpty()) {
            PassedOver.ofLinks(source, unreadOfEdges.values().iterator().next(), unreadOfEdges.keySet());
        }
    }
}
