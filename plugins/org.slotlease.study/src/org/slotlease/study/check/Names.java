package org.slotlease.study.check;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slotlease.study.metrics.Metrics;

/** The rules for names, which end up in folder names and result tables. */
public final class Names {
    /** The letters of the grammar's ID rule. */
    private static final String LETTER = "A-Za-z_\\u00B5\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u1FFF\\u3040-\\uD7FF";

    private static final Pattern NAME = Pattern.compile("[0-9" + LETTER + "]+");

    private Names() {}

    public static Optional<String> objection(String name) {
        if (name.length() > Limits.NAME_LENGTH) {
            return Optional.of("a name has at most " + Limits.NAME_LENGTH + " characters");
        }
        return NAME.matcher(name).matches()
                ? Optional.empty()
                : Optional.of("a name consists of letters, digits and underscores");
    }

    /** Files name their nodes as they please. */
    public static Optional<String> objectionToNode(String name) {
        boolean fits = !name.isBlank()
                && name.length() <= Limits.NODE_NAME_LENGTH
                && name.chars().noneMatch(Character::isISOControl);
        return fits
                ? Optional.empty()
                : Optional.of("a node's name is one line of 1 to " + Limits.NODE_NAME_LENGTH + " characters");
    }

    /** A node's name as a .tdma file writes it: in quotes, unless it is an identifier or a whole number. */
    public static String writtenNode(String name) {
        return NAME.matcher(name).matches() && !name.matches("\\d+\\D.*") ? name : '"' + name + '"';
    }

    /** A metric or a column: names joined by dots. */
    public static Optional<String> objectionToPath(String path) {
        return Arrays.stream(path.split("\\.", -1))
                .flatMap(part -> objection(part).stream())
                .findFirst();
    }

    public static Optional<String> objectionToClass(String name) {
        return Metrics.FIXED_GROUPS.contains(name)
                ? Optional.of("'" + name + "' names a group in the results; call the class something else")
                : objection(name);
    }
}
