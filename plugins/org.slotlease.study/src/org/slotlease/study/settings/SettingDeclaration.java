package org.slotlease.study.settings;

import java.util.List;
import java.util.Optional;

/**
 * All that is known of a setting. Checks, the JSON format, its schema and the reference page are derived from it.
 *
 * @param kinds the kinds of block that it applies to, or none for all
 * @param requiredFor the kinds that cannot do without it, where "" is a block without kinds
 */
record SettingDeclaration(
        Form form,
        Bounds bounds,
        List<String> words,
        List<String> kinds,
        List<String> requiredFor,
        Optional<Value> fallback) {
    static SettingDeclaration of(Form form) {
        return of(form, Dimension.NUMBER, 0, 0);
    }

    static SettingDeclaration of(Form form, Dimension dimension, double min, double max) {
        return new SettingDeclaration(
                form, new Bounds(dimension, min, max), List.of(), List.of(), List.of(), Optional.empty());
    }

    static SettingDeclaration amount(Dimension dimension, double min, double max) {
        return of(Form.AMOUNT, dimension, min, max);
    }

    /** Up to ten years. */
    static SettingDeclaration time(Form form, double min) {
        return of(form, Dimension.TIME, min, Bounds.INSTANT.max());
    }

    static SettingDeclaration flag() {
        return of(Form.FLAG).orElse(new Value.Flag(false));
    }

    /** The first word is the default. */
    static SettingDeclaration word(String... choices) {
        return of(Form.WORD).withWords(choices).orElse(new Value.Word(choices[0]));
    }

    SettingDeclaration withWords(String... choices) {
        return new SettingDeclaration(form, bounds, List.of(choices), kinds, requiredFor, fallback);
    }

    SettingDeclaration in(String... kindNames) {
        return new SettingDeclaration(form, bounds, words, List.of(kindNames), requiredFor, fallback);
    }

    SettingDeclaration required() {
        return new SettingDeclaration(form, bounds, words, kinds, kinds.isEmpty() ? List.of("") : kinds, fallback);
    }

    SettingDeclaration requiredIn(String... kindNames) {
        return new SettingDeclaration(form, bounds, words, kinds, List.of(kindNames), fallback);
    }

    SettingDeclaration orElse(double value) {
        return orElse(form == Form.SPAN ? new Value.Span(value, value) : new Value.Amount(value));
    }

    SettingDeclaration orElse(Value value) {
        return new SettingDeclaration(form, bounds, words, kinds, requiredFor, Optional.of(value));
    }
}
