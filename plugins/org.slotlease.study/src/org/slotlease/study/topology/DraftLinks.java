package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Units;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.ImportedTopology.ImportedLink;

/** A draft's links. Each pair of nodes has one, with the mean of what was measured in its two directions. */
final class DraftLinks {
    /** A ratio a little over 1 may come from duplicates, and does not show that the others are percentages. */
    private static final double SURELY_PERCENT = 2;

    private static final class Pair {
        private final double[] sums = new double[2];
        private final int[] counts = new int[2];
        private int line;

        boolean isTwoWay() {
            return counts[0] > 0 && counts[1] > 0;
        }

        boolean isMeasured() {
            return counts[0] + counts[1] > 0;
        }
    }

    private final DataFile source;
    private final Decimals decimals;
    private final Map<Long, Pair> pairs = new LinkedHashMap<>();
    private int mentions;
    private boolean directed;
    private Optional<Meaning.Title> title = Optional.empty();
    private boolean percentSigns;
    private double largest;
    private int lineOfLargest;

    DraftLinks(DataFile source, Decimals decimals) {
        this.source = source;
        this.decimals = decimals;
    }

    /** A direction that is not listed delivers nothing. Without this call, that holds once any pair lists both. */
    void areDirected() {
        directed = true;
    }

    /** A loop or a second mention of a pair adds nothing to a radio network. */
    void add(int from, int to, int line) {
        pair(from, to, line);
    }

    /** One direction's measurement. Several are averaged. */
    void add(int from, int to, double value, int line) {
        Pair pair = pair(from, to, line);
        pair.sums[from < to ? 0 : 1] += value;
        pair.counts[from < to ? 0 : 1]++;
    }

    /** With a delivery or loss ratio as it is written. */
    void add(int from, int to, Meaning.Title quality, String text, int line) {
        if (Decimals.isMissing(text)) {
            add(from, to, line);
            return;
        }
        if (title.isPresent() && title.get().field() != quality.field()) {
            throw source.error(line, "some links give their delivery and others their loss; keep to one");
        }
        title = Optional.of(quality);
        percentSigns |= text.endsWith("%");
        double value = decimals.number(text.replaceFirst("\\h?%$", ""), Words.quote(quality.text()), line);
        if (value < 0 || value > 100) {
            throw source.error(
                    line,
                    Words.quote(quality.text()) + " is " + Words.quote(text) + "; it must be from 0 to 1, or to 100 %");
        }
        if (value > largest) {
            largest = value;
            lineOfLargest = line;
        }
        add(from, to, value, line);
    }

    private Pair pair(int from, int to, int line) {
        if (++mentions > Limits.LISTED_LINKS) {
            throw source.error(line, "there are more links than the limit of " + Numbers.grouped(Limits.LISTED_LINKS));
        }
        Pair pair = from == to
                ? new Pair()
                : pairs.computeIfAbsent(
                        (long) Math.min(from, to) * Limits.NODES + Math.max(from, to), key -> new Pair());
        pair.line = line;
        return pair;
    }

    /** Without those that never deliver. */
    List<ImportedLink> finish() {
        double whole = title.map(this::whole).orElse(1.0);
        boolean losses = title.filter(known -> known.field() == Meaning.LOSS).isPresent();
        directed |= pairs.values().stream().anyMatch(Pair::isTwoWay);
        List<ImportedLink> links = new ArrayList<>();
        pairs.forEach((key, pair) -> {
            double sum = 0;
            for (int way = 0; way < 2; way++) {
                double mean = pair.sums[way] / pair.counts[way] / whole;
                sum += pair.counts[way] == 0 ? 0 : losses ? 1 - mean : mean;
            }
            double delivery = !pair.isMeasured() ? 1 : directed ? sum / 2 : sum;
            if (delivery > 0) {
                links.add(new ImportedLink(
                        (int) (key / Limits.NODES), (int) (key % Limits.NODES), Math.min(1, delivery)));
            }
        });
        if (links.size() < pairs.size()) {
            source.note("left out for never delivering: " + Numbers.counted(pairs.size() - links.size(), "link"));
        }
        point(
                pair -> directed && pair.isMeasured() && !pair.isTwoWay(),
                "one direction is not listed, and counts as 0, for ");
        point(pair -> title.isPresent() && !pair.isMeasured(), "no ratio is given, and so nothing is lost, for ");
        return links;
    }

    private void point(Predicate<Pair> doubtful, String words) {
        List<Pair> found = pairs.values().stream().filter(doubtful).toList();
        if (!found.isEmpty()) {
            source.warn(found.get(0).line, words + Numbers.counted(found.size(), "link") + "; add what is missing");
        }
    }

    /** The number that stands for all packets. */
    private double whole(Meaning.Title quality) {
        Optional<Units.Unit> unit = Units.SHARE.statedFor(source).or(quality::unit);
        boolean percent =
                unit.map(known -> known.symbol().equals("%")).orElse(percentSigns || largest > SURELY_PERCENT);
        if (!percent && largest > 1) {
            throw source.error(
                    lineOfLargest,
                    Words.quote(quality.text()) + " is " + Numbers.exact(largest) + "; it must be from 0 to 1, or else "
                            + Hint.UNITS.advice("%"));
        }
        source.note(quality.field().word() + (percent ? " in %" : " as a fraction of 1"));
        return percent ? 100 : 1;
    }
}
