package org.slotlease.study.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hipparchus.special.Erf;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Decimals;
import org.slotlease.study.data.Table.Row;
import org.slotlease.study.text.Numbers;

/** TOSSIM's gains between nodes and their noise floors. Its own curve turns them into delivery ratios. */
final class Tossim {
    static final Pattern MARK =
            Pattern.compile("(?im)^[\\h\"]*+gain([\\h,;\"]++\\d[\\d.E+]*+){2}[\\h,;\"]++[-\u2212]?\\d");

    /** In dBm, for a node that states none. */
    private static final double USUAL_NOISE = -98;

    /** The curve never reaches 0, and such a file lists every pair. */
    private static final double LEAST_DELIVERY = 0.01;

    private Tossim() {}

    static void read(DataFile source, Draft draft) {
        Map<Integer, Double> noise = new HashMap<>();
        List<Row> gains = new ArrayList<>();
        for (Row written : Tables.of(source).data()) {
            // Some files mix tabs and spaces.
            List<String> words = List.of(String.join(" ", written.cells())
                    .strip()
                    .toLowerCase(Locale.ROOT)
                    .split("\\h++"));
            String keyword = words.get(0);
            int line = written.line();
            Row row = new Row(line, Decimals.isNumber(keyword) ? words : words.subList(1, words.size()), false);
            if (keyword.equals("noise")) {
                noise.put(node(row, 0, draft), draft.decimals().number(row.cell(1), "the noise", line));
            } else if (keyword.equals("gain") || Decimals.isNumber(keyword)) {
                node(row, 0, draft);
                node(row, 1, draft);
                gains.add(row);
            } else if (!gains.isEmpty() && !keyword.startsWith("/")) {
                throw source.error(line, "expected 'gain FROM TO DB' or 'noise NODE DBM VARIANCE'");
            }
        }
        draft.links().areDirected();
        for (Row row : gains) {
            int to = node(row, 1, draft);
            double margin =
                    draft.decimals().number(row.cell(2), "the gain", row.line()) - noise.getOrDefault(to, USUAL_NOISE);
            draft.links().add(node(row, 0, draft), to, delivery(margin), row.line());
        }
        source.note("delivery by TOSSIM's curve, over each node's noise floor or else " + Numbers.exact(USUAL_NOISE)
                + " dBm");
    }

    private static int node(Row row, int column, Draft draft) {
        return draft.mention(
                String.valueOf(draft.decimals().whole(row.cell(column), "the node", row.line())), row.line());
    }

    /** The fit to a CC2420 in TOSSIM's CPM radio model, for a frame of 46 symbols. */
    private static double delivery(double signalToNoise) {
        double symbolError = 0.5 * Erf.erfc(0.9794 * (signalToNoise - 2.3851) / StrictMath.sqrt(2));
        double delivery = StrictMath.pow(1 - symbolError, 46);
        return delivery < LEAST_DELIVERY ? 0 : delivery;
    }
}
