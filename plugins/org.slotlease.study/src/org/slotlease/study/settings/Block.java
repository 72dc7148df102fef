package org.slotlease.study.settings;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The settings of one block at one sweep point, defaults included.
 *
 * @param kind the word after the block's name, or empty
 */
public record Block(Section section, String kind, Map<Setting, Value> values) {
    /** Keeps the given settings that apply to the kind, and adds the defaults. */
    public static Block withDefaults(Section section, String kind, Map<Setting, Value> given) {
        Map<Setting, Value> values = new EnumMap<>(Setting.class);
        for (Setting setting : section.settings()) {
            boolean replaced = setting.alternative()
                    .filter(other -> other.appliesTo(kind) && given.containsKey(other))
                    .isPresent();
            if (setting.appliesTo(kind)) {
                Optional.ofNullable(given.get(setting))
                        .or(() -> replaced ? Optional.empty() : setting.fallback())
                        .ifPresent(value -> values.put(setting, value));
            }
        }
        return new Block(section, kind, Collections.unmodifiableMap(values));
    }

    public boolean has(Setting setting) {
        return values.containsKey(setting);
    }

    public <T extends Value> T get(Setting setting, Class<T> type) {
        return type.cast(values.get(setting));
    }

    public double amount(Setting setting) {
        return get(setting, Value.Amount.class).value();
    }

    public OptionalDouble optionalAmount(Setting setting) {
        return has(setting) ? OptionalDouble.of(amount(setting)) : OptionalDouble.empty();
    }

    public String word(Setting setting) {
        return get(setting, Value.Word.class).text();
    }

    public boolean flag(Setting setting) {
        return get(setting, Value.Flag.class).on();
    }

    public Block with(Setting setting, Value value) {
        Map<Setting, Value> changed = new EnumMap<>(values);
        changed.put(setting, value);
        return new Block(section, kind, Collections.unmodifiableMap(changed));
    }
}
