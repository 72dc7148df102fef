package org.slotlease.study.run;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several equal parts of a study: every so-manieth replication, counted across the sweep points.
 *
 * @param number from 1
 */
public record Shard(int number, int count) {
    public static final int MOST = 100_000;

    static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern NOTATION = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

    /** Reads "3/8". */
    public static Optional<Shard> parse(String text) {
        Matcher parts = NOTATION.matcher(text);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(match -> new Shard(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2))))
                .filter(shard -> shard.number >= 1 && shard.number <= shard.count && shard.count <= MOST);
    }

    boolean has(long run) {
        return run % count == number - 1;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
