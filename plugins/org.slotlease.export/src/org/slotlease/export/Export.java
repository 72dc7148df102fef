package org.slotlease.export;

import java.util.List;
import java.util.Map;

/**
 * What a target makes of a scenario.
 *
 * @param files their text, to be saved as UTF-8, by a relative path with forward slashes
 * @param warnings what the scenario says and the files do not
 */
public record Export(Map<String, String> files, List<String> warnings) {}
