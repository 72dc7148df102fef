package org.slotlease.study.topology;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.StatedColumns;
import org.slotlease.study.data.Titles;
import org.slotlease.study.text.Words;

/** Points out a column or an attribute that is not read, though its title says that it may matter. */
final class PassedOver {
    private static final Pattern QUALITY =
            Pattern.compile("weight|value|cost|etx|rssi?|lqi?|snr|sinr|gain|quality|q|loss|pdr|prr|psr|"
                    + "prob|probability|delivery|success|reliability|tq|ratio");
    private static final Pattern HEIGHT = Pattern.compile("z|height|alt|altitude|elevation|elev|ele|depth");
    private static final Pattern LINK = Pattern.compile("parents?|neighbou?rs?|links?|edges?|target|dst");

    private PassedOver() {}

    /** Whoever states columns has looked at them all. */
    private static boolean isSettled(DataFile source) {
        return !StatedColumns.of(source).isEmpty();
    }

    static void ofLinks(DataFile source, int line, Collection<String> titles) {
        first(source, titles, QUALITY)
                .ifPresent(title -> source.warn(
                        line,
                        Words.quote(title) + " is not read, so every link is perfect; if it is a delivery ratio, "
                                + Hint.COLUMNS.advice("delivery = " + title) + ", and else "
                                + Hint.COLUMNS.stating("delivery = none")));
    }

    static void ofHeights(DataFile source, int line, Collection<String> titles) {
        first(
                        source,
                        titles.stream()
                                .filter(title -> !Titles.letters(title).matches(".*(mode|unit)s?"))
                                .toList(),
                        HEIGHT)
                .ifPresent(title -> source.warn(
                        line,
                        Words.quote(title) + " is not read, so all nodes are at one height; "
                                + Hint.COLUMNS.advice("z = " + title) + ", or " + Hint.COLUMNS.stating("z = none")));
    }

    static void ofNeighbours(DataFile source, int line, Collection<String> titles) {
        first(source, titles, LINK)
                .ifPresent(title -> source.warn(
                        line,
                        Words.quote(title) + " is not read, so the links follow from the range; if that is meant, "
                                + TopologyFormat.POSITIONS.advice() + ", and else "
                                + Hint.COLUMNS.stating("source = TITLE, target = " + title)));
    }

    private static Optional<String> first(DataFile source, Collection<String> titles, Pattern words) {
        return titles.stream()
                .filter(title -> !isSettled(source) && Titles.hasWord(title, words))
                .findFirst();
    }
}
