package org.slotlease.dsl.resolve;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.slotlease.dsl.tdma.Literal;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.dsl.tdma.SweepItem;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Term;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Words;

/**
 * Reads numbers with their units for one purpose. The arithmetic is decimal, so 100 ms and 0.1 s are the same number.
 *
 * @param subject what the numbers are, for messages
 */
record Quantities(String subject, Bounds bounds) {
    private static final int MOST_DIGITS = 40;
    private static final int LARGEST_EXPONENT = 300;

    /** Quantities without limits. */
    static Quantities of(String subject, Dimension dimension) {
        return new Quantities(subject, new Bounds(dimension, -Double.MAX_VALUE, Double.MAX_VALUE));
    }

    /** The element that states the term's first unit, if any does. */
    static Optional<Term> unitOwner(Term term) {
        if (term instanceof Sweep sweep) {
            return sweep.getItems().stream()
                    .flatMap(item -> item.eContents().stream())
                    .flatMap(part -> unitOwner((Term) part).stream())
                    .findFirst()
                    .or(() -> Optional.of(term).filter(whole -> sweep.getUnit() != null));
        }
        return Optional.of(term).filter(whole -> term instanceof Literal literal && literal.getUnit() != null);
    }

    static boolean isTime(Term term) {
        return unitOwner(term)
                .flatMap(owner -> Dimension.TIME.unit(symbolOf(owner)))
                .isPresent();
    }

    private static String symbolOf(Term owner) {
        return (owner instanceof Sweep sweep ? sweep.getUnit() : ((Literal) owner).getUnit()).replace(" ", "");
    }

    double checked(Term term, Optional<Term> nextUnit) {
        return checked(exact(term, nextUnit), term);
    }

    double checked(BigDecimal value, EObject source) {
        double number = value.doubleValue();
        bounds.objection(number).ifPresent(objection -> {
            throw new Problem(Code.OUT_OF_RANGE, source, subject + " " + objection);
        });
        return number;
    }

    /** A number without a unit takes the next one stated in the same value, as in 10..50 /min. */
    BigDecimal exact(Term term, Optional<Term> nextUnit) {
        Dimension dimension = bounds.dimension();
        if (!(term instanceof Literal literal)) {
            throw new Problem(
                    Code.BAD_VALUE,
                    term,
                    subject + " is " + dimension.noun()
                            + (term instanceof Word word ? ", not '" + word.getText() + "'" : ""));
        }
        BigDecimal number = number(literal);
        Optional<Term> owner = unitOwner(literal).or(() -> nextUnit);
        if (owner.isPresent()) {
            return number.multiply(unitSize(owner.get()));
        }
        if (dimension.needsUnit() && number.signum() != 0) {
            throw new Problem(Code.UNIT, literal, subject + " needs a unit; use " + Words.anyOf(dimension.symbols()))
                    .offering(Remedy.Kind.APPEND.withEach(dimension.symbols()));
        }
        if (dimension == Dimension.RATIO && number.abs().compareTo(BigDecimal.ONE) > 0) {
            throw new Problem(
                            Code.UNIT,
                            literal,
                            subject + " is a share; write " + literal.getNumber() + " %, or a fraction of 1")
                    .offering(List.of(Remedy.Kind.APPEND.with("%")));
        }
        return number;
    }

    private static BigDecimal number(Literal literal) {
        String digits = literal.getNumber().replace("- ", "-");
        try {
            BigDecimal number = digits.length() > MOST_DIGITS ? null : new BigDecimal(digits);
            if (number != null && Math.abs((long) number.precision() - number.scale()) < LARGEST_EXPONENT) {
                return number;
            }
        } catch (NumberFormatException malformed) {
            throw new Problem(Code.BAD_VALUE, literal, "this is not a number; write it like 12, 0.5 or 1e-3");
        }
        throw new Problem(Code.OUT_OF_RANGE, literal, "this number is too large, too small or too long");
    }

    private BigDecimal unitSize(Term owner) {
        boolean isSweep = owner instanceof Sweep;
        String symbol = symbolOf(owner);
        SourcePlace place =
                SourcePlace.of(owner, isSweep ? TdmaPackage.Literals.SWEEP__UNIT : TdmaPackage.Literals.LITERAL__UNIT);
        return bounds.dimension()
                .unit(symbol)
                .orElseThrow(() -> timeForRate(owner).orElseGet(() -> wrongUnit(place, symbol)))
                .size();
    }

    /** "10 s" may be the time between two events, or a rate that has lost its slash. */
    private Optional<Problem> timeForRate(Term owner) {
        if (bounds.dimension() != Dimension.RATE
                || !(owner instanceof Literal literal)
                || literal.eContainer() instanceof SweepItem
                || isEndOfRange(literal)) {
            return Optional.empty();
        }
        String symbol = symbolOf(owner);
        String slashed = literal.getNumber() + " /" + symbol;
        return Dimension.TIME
                .unit(symbol)
                .filter(unit -> Dimension.RATE.unit("/" + symbol).isPresent())
                .flatMap(unit -> Dimension.oneEvery(number(literal).multiply(unit.size())))
                .map(rate -> new Problem(
                                Code.UNIT,
                                literal,
                                subject + " is a rate; write " + rate + " for one every " + literal.getNumber() + " "
                                        + symbol + ", or " + slashed)
                        .offering(Remedy.Kind.REPLACE.withEach(List.of(rate, slashed))));
    }

    private static boolean isEndOfRange(Literal literal) {
        return literal.eContainingFeature().getName().equals("second");
    }

    private Problem wrongUnit(SourcePlace place, String symbol) {
        Dimension dimension = bounds.dimension();
        if (!dimension.symbols().isEmpty()) {
            return new Problem(
                            Code.UNIT,
                            place,
                            subject + " is " + dimension.noun() + ", and '" + symbol + "' is no unit for that; use "
                                    + Words.anyOf(dimension.symbols()))
                    .offering(Remedy.Kind.REPLACE.withEach(dimension.symbols()));
        }
        // Without such a word the number would mean something else.
        if (symbol.matches("(?i)..?|.*\\d.*|(hundred|thousand|million|billion|dozen)s?")
                || Arrays.stream(Dimension.values())
                        .anyMatch(other -> other.unit(symbol).isPresent())) {
            return new Problem(
                    Code.UNIT,
                    place,
                    subject + " takes no unit; write it as " + dimension.noun() + ", with all its digits");
        }
        Optional<String> meant = Words.closest(
                symbol, Arrays.stream(Setting.values()).map(Setting::keyword).toList());
        return new Problem(
                        Code.UNIT,
                        place,
                        subject + " takes no unit; "
                                + meant.map(keyword -> "did you mean '" + keyword + "'?")
                                        .orElse("remove '" + symbol + "'"))
                .offering(List.of(meant.map(Remedy.Kind.REPLACE::with).orElse(Remedy.Kind.DELETE.alone())));
    }
}
