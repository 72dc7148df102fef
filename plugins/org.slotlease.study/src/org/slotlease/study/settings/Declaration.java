package org.slotlease.study.settings;

import java.util.List;
import java.util.Optional;

/**
 * All that is known of a setting. Checks, the JSON format, its schema and the reference page are derived from it.
 *
 * @param kinds the kinds of block that it applies to, or none for all
 * @param requiredFor the kinds that cannot do without it, where "" is a block without kinds
 */
record Declaration(
        Form form,
        Bounds bounds,
        List<String> words,
        List<String> kinds,
        List<String> requiredFor,
        Optional<Value> fallback) {
    static Declaration of(Form form) {
        return of(form, Dimension.NUMBER, 0, 0);
    }

    static Declaration of(Form form, Dimension dimension, double min, double max) {
        return new Declaration(
                form, new Bounds(dimension, min, max), List.of(), List.of(), List.of(), Optional.empty());
    }

    static Declaration amount(Dimension dimension, double min, double max) {
        return of(Form.AMOUNT, dimension, min, max);
    }

    /** Up to ten years. */
    static Declaration time(Form form, double min) {
        return of(form, Dimension.TIME, min, Bounds.INSTANT.max());
    }

    static Declaration flag() {
        return of(Form.FLAG).orElse(new Value.Flag(false));
    }

    /** The first word is the default. */
    static Declaration word(String... choices) {
        return of(Form.WORD).withWords(choices).orElse(new Value.Word(choices[0]));
    }

    Declaration withWords(String... choices) {
        return new Declaration(form, bounds, List.of(choices), kinds, requiredFor, fallback);
    }

    Declaration in(String... kindNames) {
        return new Declaration(form, bounds, words, List.of(kindNames), requiredFor, fallback);
    }

    Declaration required() {
        return new Declaration(form, bounds, words, kinds, kinds.isEmpty() ? List.of("") : kinds, fallback);
    }

    Declaration requiredIn(String... kindNames) {
        return new Declaration(form, bounds, words, kinds, List.of(kindNames), fallback);
    }

    Declaration orElse(double value) {
        return orElse(form == Form.SPAN ? new Value.Span(value, value) : new Value.Amount(value));
    }

    Declaration orElse(Value value) {
        return new Declaration(form, bounds, words, kinds, requiredFor, Optional.of(value));
    }
}
