package org.slotlease.study.topology;

import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.StatedColumns;
import org.slotlease.study.data.Table.Row;

/** What the columns of a topology's table mean. */
record Columns(Header header, Map<Meaning, Column> byField) {
    record Column(int index, Meaning.Title title) {}

    boolean has(Meaning field) {
        return byField.containsKey(field);
    }

    int index(Meaning field) {
        return has(field) ? byField.get(field).index() : -1;
    }

    String cell(Row row, Meaning field) {
        return row.cell(index(field));
    }

    List<Row> rows() {
        return header.rows();
    }

    static boolean isHeader(List<String> titles) {
        Set<Meaning> fields = titles.stream()
                .flatMap(title -> Meaning.titled(title).stream())
                .map(Meaning.Title::field)
                .collect(Collectors.toSet());
        return isPlaced(fields) || isLinked(fields);
    }

    static boolean isPlaced(Set<Meaning> fields) {
        return fields.containsAll(Set.of(Meaning.X, Meaning.Y))
                || fields.containsAll(Set.of(Meaning.LATITUDE, Meaning.LONGITUDE));
    }

    static boolean isLinked(Set<Meaning> fields) {
        return fields.containsAll(Set.of(Meaning.SOURCE, Meaning.TARGET))
                || fields.contains(Meaning.PARENT)
                        && !Collections.disjoint(fields, Set.of(Meaning.SOURCE, Meaning.ID, Meaning.NAME));
    }

    /** Whether a column that is stated to be the one takes the place of a column titled as the other. */
    static boolean rival(Meaning stated, Meaning titled) {
        return stated == titled
                || Stream.of(
                                Set.of(Meaning.X, Meaning.LONGITUDE),
                                Set.of(Meaning.Y, Meaning.LATITUDE),
                                Set.of(Meaning.DELIVERY, Meaning.LOSS),
                                Set.of(Meaning.NAME, Meaning.ID))
                        .anyMatch(pair -> pair.contains(stated) && pair.contains(titled));
    }

    /** What the scenario states wins over what the titles say. */
    static Columns of(Header header) {
        long numbers = header.titles().stream().filter(Decimals::isNumber).count();
        if (header.stated().isEmpty()
                && Decimals.isNumber(header.title(0))
                && 2 * numbers >= header.titles().size()) {
            throw header.source()
                    .error(
                            header.line(),
                            "this line is half a header and half a row; give every column a title, or remove the line");
        }
        Map<Meaning, Column> fields = new EnumMap<>(Meaning.class);
        Set<Meaning> stated = EnumSet.noneOf(Meaning.class);
        header.stated()
                .forEach((role, index) -> Meaning.ofRole(role).ifPresent(field -> {
                    stated.add(field);
                    if (index >= 0) {
                        fields.put(
                                field,
                                new Column(
                                        index,
                                        field.under(header.title(index).isEmpty() ? role : header.title(index))));
                    }
                }));
        boolean inOrder = !StatedColumns.of(header.source()).inOrder().isEmpty();
        for (int index = 0; index < header.titles().size() && !inOrder; index++) {
            int column = index;
            Meaning.titled(header.title(index))
                    .filter(title -> !header.stated().containsValue(column)
                            && stated.stream().noneMatch(field -> rival(field, title.field())))
                    .ifPresent(title -> fields.merge(
                            title.field(),
                            new Column(column, title),
                            (first, second) -> either(header, first, second)));
        }
        return new Columns(header, fields);
    }

    private static Column either(Header header, Column first, Column second) {
        Meaning field = first.title().field();
        if (EnumSet.of(Meaning.ID, Meaning.NAME, Meaning.PARENT, Meaning.Z, Meaning.DELIVERY, Meaning.LOSS)
                .contains(field)) {
            return first;
        }
        throw header.source()
                .error(
                        header.line(),
                        "columns " + (first.index() + 1) + " and " + (second.index() + 1) + " both give the "
                                + field.word() + "; remove or rename one, or "
                                + Hint.COLUMNS.advice(
                                        field.role() + " = " + first.title().text()));
    }

    /** Tells how the columns are used, and returns the titles of the others. */
    List<String> noteUse(Map<String, Integer> others, Collection<Meaning> used) {
        Map<String, Integer> use = new LinkedHashMap<>(others);
        used.stream().filter(this::has).forEach(field -> use.put(field.role(), index(field)));
        return header.noteUse(use).stream().map(header::title).toList();
    }
}
