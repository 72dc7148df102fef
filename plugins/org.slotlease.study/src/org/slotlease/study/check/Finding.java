package org.slotlease.study.check;

import org.slotlease.study.settings.Setting;

/**
 * Something wrong with a sweep point, and the setting to change.
 *
 * @param subject the class or node that it concerns, or empty
 */
public record Finding(Code code, Setting setting, String subject, String message) {
    Finding(Code code, Setting setting, String message) {
        this(code, setting, "", message);
    }
}
