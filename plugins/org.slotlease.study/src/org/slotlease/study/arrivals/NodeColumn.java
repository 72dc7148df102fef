package org.slotlease.study.arrivals;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Stamps;
import org.slotlease.study.data.Titles;

/** Finds the column of a log that names the sender, and points out others that might. */
final class NodeColumn {
    static final String NODE = "node";

    private static final Pattern PLAIN = Pattern.compile("node|name|id");
    private static final Pattern SENDER =
            Pattern.compile("(wpan|ip|ipv6|eth|end)?(node|mote|sensor|device|dev|host|station|"
                    + "meter|tag|beacon|client|logger|source|src|sender"
                    + "|from|origin|transmitter|mac|deveui|eui)(node|device)?(s?id|"
                    + "name|no|nr|num|number|addr|address|mac|eui)?(16|64)?"
                    + "|id(node|mote|sensor|device|station)|(tx|sender|source|src)"
                    + "(node)?(id)|addr(ess)?|uid|uuid|serial(number|no)?|imei");
    private static final Pattern SUSPECT =
            Pattern.compile("node|mote|sensor|device|dev|host|station|source|src|sender|mac|"
                    + "addr|address|eui|name|\\w*id|room|location|site|topic");

    private static final Pattern READING =
            Pattern.compile("status|state|label|class|type|level|mode|event|result|units?|protocol");

    private NodeColumn() {}

    /** Or -1. */
    static int in(Header header, Collection<Integer> taken) {
        if (header.stated().containsKey(NODE)) {
            return header.stated().get(NODE);
        }
        List<Integer> candidates = IntStream.concat(header.titled(PLAIN), header.titled(SENDER))
                .distinct()
                .filter(column -> !taken.contains(column) && !isMeasurement(header, column))
                .boxed()
                .sorted(Comparator.comparing(column -> numbersRows(header, column)))
                .toList();
        return candidates.isEmpty() ? -1 : candidates.get(0);
    }

    /** Rows without a name are for every other node only in a table that was written for this purpose. */
    static boolean blankMeansAll(Header header, int column) {
        return header.title(column).isEmpty()
                || PLAIN.matcher(Titles.letters(header.title(column))).matches();
    }

    /** A column called id often counts the rows. */
    private static boolean numbersRows(Header header, int column) {
        return Titles.letters(header.title(column)).equals("id")
                && header.values(column).size() == header.rows().size();
    }

    /** A column called sensor may hold its readings. */
    private static boolean isMeasurement(Header header, int column) {
        return !PLAIN.matcher(Titles.letters(header.title(column))).matches()
                && header.values(column).stream()
                        .anyMatch(cell -> Decimals.isNumber(cell)
                                && Decimals.valueOf(cell) % 1 != 0
                                && !cell.matches("(?i).*e.*"));
    }

    static void questionOthers(Header header, int chosen, List<Integer> unread) {
        if (header.stated().containsKey(NODE)) {
            return;
        }
        Set<Integer> senders = IntStream.concat(header.titled(PLAIN), header.titled(SENDER))
                .boxed()
                .collect(Collectors.toSet());
        unread.stream()
                .filter(column -> !isMeasurement(header, column))
                .filter(column -> senders.contains(column) && !numbersRows(header, column)
                        || chosen < 0 && isSuspect(header, column))
                .findFirst()
                .ifPresent(column -> header.source()
                        .warn(
                                header.line(),
                                header.describe(column) + " may name the nodes, but "
                                        + (chosen < 0
                                                ? "every node gets all the packets"
                                                : "they are taken from " + header.describe(chosen))
                                        + "; " + Hint.COLUMNS.advice("node = " + header.title(column)) + ", or "
                                        + Hint.COLUMNS.stating(
                                                "node = " + (chosen < 0 ? "none" : header.title(chosen)))));
    }

    /** By its title, or because it repeats a few words. */
    private static boolean isSuspect(Header header, int column) {
        Set<String> values = header.values(column);
        return values.size() > 1
                && values.size() < header.rows().size()
                && (Titles.hasWord(header.title(column), SUSPECT)
                        || !Titles.hasWord(header.title(column), READING)
                                && values.stream().noneMatch(cell -> Decimals.isNumber(cell) || Stamps.isMoment(cell)));
    }
}
