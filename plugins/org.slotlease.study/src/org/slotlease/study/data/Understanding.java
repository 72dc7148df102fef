package org.slotlease.study.data;

import java.util.List;

/**
 * How a data file was read.
 *
 * @param summary its kind and content, and what was taken from where
 * @param warnings what was in doubt or left out
 */
public record Understanding(String summary, List<Warning> warnings) {
    /** A doubt, and the line that raises it. */
    public record Warning(int line, String text) {}
}
