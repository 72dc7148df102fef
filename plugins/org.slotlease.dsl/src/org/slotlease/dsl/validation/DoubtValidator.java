package org.slotlease.dsl.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.Check;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.Expect;
import org.slotlease.dsl.tdma.Literal;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Words;

/** Text that is valid, but may not say what its author meant. */
public class DoubtValidator extends TopicValidator {
    private static final Pattern TIGHT_COMMA = Pattern.compile("(?<![\\d.,])(\\d++),(\\d++)(?!,\\d|\\.\\d)");
    private static final Pattern LOOSE_COMMA = Pattern.compile(",\\s|,0\\d");

    /** A bare share is a fraction of 1, and whoever writes 1 more often means 1 %. */
    @Check
    public void checkBareOne(Literal literal) {
        boolean share = literal.eContainer() instanceof Assignment statement
                        && Arrays.stream(Setting.values())
                                .anyMatch(setting -> setting.keyword().equals(statement.getKeyword())
                                        && setting.dimension() == Dimension.RATIO
                                        && setting.bounds().max() >= 1)
                || literal.eContainer() instanceof Expect line
                        && line.getOperator().startsWith("<")
                        && Metrics.dimension(line.getMetric()) == Dimension.RATIO;
        if (share && literal.getUnit() == null && literal.getNumber().matches("1(\\.0*)?")) {
            report(
                    Code.AMBIGUOUS,
                    SourcePlace.of(literal),
                    "without a unit, 1 is 100 %; write 1 % or 100 %",
                    Remedy.Kind.REPLACE.withEach(List.of("1 %", "100 %")));
        }
    }

    /** Commas with a space after some and not others, or before a leading zero, are not all separators. */
    @Check
    public void checkCommas(Sweep sweep) {
        String text = textOf(NodeModelUtils.findActualNodeFor(sweep));
        Matcher tight = TIGHT_COMMA.matcher(text);
        if (tight.find() && LOOSE_COMMA.matcher(text).find()) {
            List<String> readings = new ArrayList<>();
            if (tight.reset()
                    .results()
                    .allMatch(pair ->
                            pair.group(2).length() == 3 && !pair.group(1).startsWith("0"))) {
                readings.add(tight.replaceAll("$1$2"));
            }
            readings.add(tight.replaceAll("$1.$2"));
            readings.add(tight.replaceAll("$1, $2"));
            report(
                    Code.AMBIGUOUS,
                    SourcePlace.of(sweep),
                    "every comma separates, so this sweep has "
                            + sweep.getItems().size() + " items; write " + Words.anyOf(readings),
                    Remedy.Kind.REPLACE.withEach(readings));
        }
    }

    private static String textOf(INode node) {
        StringBuilder text = new StringBuilder();
        for (ILeafNode leaf : node.getLeafNodes()) {
            text.append(leaf.isHidden() ? " " : leaf.getText());
        }
        return text.toString().strip().replaceAll(" +", " ");
    }
}
