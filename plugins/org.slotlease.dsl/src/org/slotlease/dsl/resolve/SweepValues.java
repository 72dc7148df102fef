package org.slotlease.dsl.resolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.dsl.tdma.SweepItem;
import org.slotlease.dsl.tdma.Term;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Limits;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** Lists the values of one sweep. */
final class SweepValues {
    /** A rate per minute has no exact decimal form, so the number of steps is rounded before it is cut off. */
    private static final MathContext STEP_PRECISION = new MathContext(25);

    private SweepValues() {}

    static List<Value> ofNumbers(Sweep sweep, Quantities quantities, Optional<Term> unitAfter) {
        Optional<Term> unit = sweep.getUnit() == null ? unitAfter : Optional.of(sweep);
        Deque<Value> values = new ArrayDeque<>();
        for (int index = sweep.getItems().size() - 1; index >= 0; index--) {
            SweepItem item = sweep.getItems().get(index);
            List<Double> numbers = numbers(item, quantities, unit);
            for (int at = numbers.size() - 1; at >= 0; at--) {
                values.addFirst(new Value.Amount(numbers.get(at)));
            }
            if (values.size() > Limits.POINTS) {
                throw tooMany(sweep, values.size());
            }
            unit = unitOf(item.getFirst(), unitOf(item.getLast(), unitOf(item.getStep(), unit)));
        }
        return distinct(sweep, List.copyOf(values));
    }

    private static Optional<Term> unitOf(Term term, Optional<Term> unitAfter) {
        return term == null ? unitAfter : Quantities.unitOwner(term).or(() -> unitAfter);
    }

    private static List<Double> numbers(SweepItem item, Quantities quantities, Optional<Term> unitAfter) {
        if (item.getLast() == null) {
            return List.of(quantities.checked(item.getFirst(), unitAfter));
        }
        if (item.getStep() == null) {
            throw new Problem(Code.MISSING, item, "a range in a sweep needs a step, as in sweep(1..9 step 2)");
        }
        Optional<Term> stepUnit = unitOf(item.getStep(), unitAfter);
        BigDecimal first = quantities.exact(item.getFirst(), unitOf(item.getLast(), stepUnit));
        BigDecimal last = quantities.exact(item.getLast(), stepUnit);
        BigDecimal step = quantities.exact(item.getStep(), unitAfter);
        if (step.signum() <= 0 || last.compareTo(first) < 0) {
            throw new Problem(Code.BAD_VALUE, item, "a stepped range runs upwards, with a step above zero");
        }
        double count = last.subtract(first)
                        .divide(step, STEP_PRECISION)
                        .setScale(0, RoundingMode.FLOOR)
                        .doubleValue()
                + 1;
        if (count > Limits.POINTS) {
            throw tooMany((Sweep) item.eContainer(), count);
        }
        List<Double> numbers = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            numbers.add(quantities.checked(first.add(step.multiply(BigDecimal.valueOf(index))), item));
        }
        return numbers;
    }

    private static Problem tooMany(Sweep sweep, double count) {
        return new Problem(
                Code.LIMIT,
                sweep,
                "this sweep has " + Numbers.grouped(count) + " values, more than the limit of "
                        + Numbers.grouped(Limits.POINTS) + "; take larger steps");
    }

    static List<Value> ofWords(Sweep sweep, String subject, List<String> choices) {
        List<Value> values = new ArrayList<>();
        for (SweepItem item : sweep.getItems()) {
            if (item.getLast() != null || sweep.getUnit() != null) {
                throw new Problem(Code.BAD_VALUE, sweep, "a sweep of words is a plain list, with no range or unit");
            }
            values.add(new Value.Word(word(item.getFirst(), subject, choices)));
        }
        return distinct(sweep, values);
    }

    /** With no choices, any word will do. */
    static String word(Term term, String subject, List<String> choices) {
        if (!(term instanceof Word word)) {
            throw new Problem(
                    Code.BAD_VALUE,
                    term,
                    subject
                            + (choices.isEmpty()
                                    ? " is a name, without quotes"
                                    : " is one of " + Words.anyOf(choices)));
        }
        if (!choices.isEmpty() && !choices.contains(word.getText())) {
            throw new Problem(
                            Code.UNKNOWN_NAME,
                            word,
                            "there is no " + subject + " '" + word.getText() + "'; "
                                    + Words.suggest(word.getText(), choices))
                    .offering(Remedy.respellings(word.getText(), choices));
        }
        return word.getText().replace(" ", "");
    }

    private static List<Value> distinct(Sweep sweep, List<Value> values) {
        Set<Value> seen = new HashSet<>(values);
        if (seen.size() < values.size()) {
            throw new Problem(Code.DUPLICATE, sweep, "this sweep has a value twice; remove one");
        }
        return values;
    }
}
