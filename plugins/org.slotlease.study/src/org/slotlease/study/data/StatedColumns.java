package org.slotlease.study.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.study.text.Words;

/**
 * What the scenario says that the columns mean.
 *
 * @param titles by role, where it gives them by title
 * @param inOrder a role or a dash for each column, where it gives them in order
 */
public record StatedColumns(Map<String, String> titles, List<String> inOrder) {
    private static final String NONE = "none";

    public static StatedColumns of(DataFile source) {
        Map<String, String> titles = new LinkedHashMap<>();
        List<String> inOrder = new ArrayList<>();
        for (String entry :
                source.stated(Hint.COLUMNS).map(text -> text.split(",", -1)).orElse(new String[0])) {
            String[] sides = entry.split("=", 2);
            String role = Titles.letters(sides[0]);
            if (!role.isEmpty() && (titles.containsKey(role) || inOrder.contains(role))) {
                throw source.error(1, "the stated columns give the " + role + " twice; remove one");
            }
            if (sides.length == 2) {
                titles.put(role, sides[1].strip());
            } else {
                inOrder.add(role);
            }
        }
        if (!titles.isEmpty() && !inOrder.isEmpty()) {
            throw source.error(1, "state the columns all by title, as in \"x = East, y = North\", or all in order");
        }
        return new StatedColumns(titles, inOrder);
    }

    public boolean isEmpty() {
        return titles.isEmpty() && inOrder.isEmpty();
    }

    public void requireRoles(DataFile source, List<String> known) {
        Stream.concat(titles.keySet().stream(), inOrder.stream().filter(role -> !role.isEmpty()))
                .filter(role -> !known.contains(role))
                .forEach(role -> {
                    throw source.error(
                            1, "a column cannot be the " + Words.quote(role) + "; " + Words.suggest(role, known));
                });
    }

    /** The role that is stated for this title. */
    public Optional<String> roleOf(String title) {
        return titles.keySet().stream().filter(role -> isTitleOf(role, title)).findFirst();
    }

    private boolean isTitleOf(String role, String title) {
        return !titles.get(role).equals(NONE)
                && Titles.letters(titles.get(role)).equals(Titles.letters(title));
    }

    /** The stated titles that are not among these. */
    public List<String> lackingIn(Collection<String> header) {
        return titles.keySet().stream()
                .filter(role ->
                        !titles.get(role).equals(NONE) && header.stream().noneMatch(title -> isTitleOf(role, title)))
                .map(titles::get)
                .toList();
    }

    boolean namesTitles() {
        return !lackingIn(List.of()).isEmpty();
    }

    boolean accepts(List<String> header, Predicate<List<String>> otherwise) {
        return namesTitles() ? lackingIn(header).isEmpty() : otherwise.test(header);
    }

    /** Each stated role's column, or -1 for none. */
    Map<String, Integer> in(List<String> header) {
        Map<String, Integer> columns = new LinkedHashMap<>();
        titles.keySet()
                .forEach(role -> columns.put(
                        role,
                        IntStream.range(0, header.size())
                                .filter(at -> isTitleOf(role, header.get(at)))
                                .findFirst()
                                .orElse(-1)));
        inOrder.stream().filter(role -> !role.isEmpty()).forEach(role -> columns.put(role, inOrder.indexOf(role)));
        return columns;
    }
}
