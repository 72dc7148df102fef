package org.slotlease.ui.views;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.slotlease.study.pictures.Layer;
import org.slotlease.study.pictures.TimelineFilter;
import org.slotlease.study.trace.Trace;
import org.slotlease.ui.support.Widgets;

/** The controls that make up a {@link TimelineFilter}. */
final class TimelineFilters {
    private static final String ALL = "all classes";

    private final Combo nodeClass;
    private final Map<Layer, Button> layers = new EnumMap<>(Layer.class);

    TimelineFilters(Composite bar, Runnable onChange) {
        nodeClass = Widgets.choice(bar, "Rows", onChange);
        Widgets.offer(nodeClass, List.of(ALL));
        for (Layer layer : Layer.values()) {
            layers.put(layer, Widgets.button(bar, SWT.CHECK, layer.label(), onChange));
            layers.get(layer).setSelection(true);
        }
    }

    void offer(Trace trace) {
        Widgets.offer(
                nodeClass,
                Stream.concat(
                                Stream.of(ALL),
                                trace.nodes().stream()
                                        .map(Trace.TracedNode::className)
                                        .distinct()
                                        .sorted())
                        .toList());
    }

    TimelineFilter filter() {
        return new TimelineFilter(
                layers.keySet().stream()
                        .filter(layer -> !layers.get(layer).getSelection())
                        .collect(Collectors.toSet()),
                Widgets.chosen(nodeClass) == 0 ? Optional.empty() : Optional.of(nodeClass.getText()));
    }
}
