package org.slotlease.study.arrivals;

import java.util.List;
import java.util.Map;
import org.slotlease.study.data.Understanding;

/**
 * What a traffic log says.
 *
 * @param times in seconds and ascending, by node name. Those without a name are under the empty one.
 */
public record TrafficLog(Map<String, List<Double>> times, Understanding understanding) {}
