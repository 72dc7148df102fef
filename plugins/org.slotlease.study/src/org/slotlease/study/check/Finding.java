package org.slotlease.study.check;

import java.util.List;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Setting;

/**
 * Something wrong with a sweep point, and the setting to change.
 *
 * @param subject the class or node that it concerns, or empty
 */
public record Finding(Code code, Setting setting, String subject, String message, List<Remedy> remedies) {
    Finding(Code code, Setting setting, String subject, String message) {
        this(code, setting, subject, message, List.of());
    }

    Finding(Code code, Setting setting, String message) {
        this(code, setting, "", message);
    }

    Finding offering(List<Remedy> ways) {
        return new Finding(code, setting, subject, message, ways);
    }

    static Finding missing(Setting setting, String subject, String who) {
        return new Finding(Code.MISSING, setting, subject, who + " needs " + Notation.pattern(setting))
                .offering(List.of(Remedy.Kind.ADD_SETTING.with(setting.keyword())));
    }
}
