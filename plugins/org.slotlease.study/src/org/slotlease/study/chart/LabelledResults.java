package org.slotlease.study.chart;

import org.slotlease.study.results.Results;

/** One of the results that a chart sets side by side. */
public record LabelledResults(String label, Results results) {}
