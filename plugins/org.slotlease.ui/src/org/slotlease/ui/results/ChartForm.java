package org.slotlease.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.results.Results;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Widgets;

/** The controls that make up a {@link ChartSpec}. */
final class ChartForm {
    private static final String NOTHING = "nothing";
    private static final String DESIGNS = "scenario";
    private static final Pattern SIZE = Pattern.compile("(\\d{1,6}) *[x\u00D7] *(\\d{1,6})");
    private static final String USUAL_SIZE = ChartSpec.USUAL_WIDTH + " x " + ChartSpec.USUAL_HEIGHT;

    private final Combo kind;
    private final Combo against;
    private final Combo series;
    private final Button twin;
    private final Button logX;
    private final Button logY;
    private final Text title;
    private final Text titleX;
    private final Text titleY;
    private final Text size;

    ChartForm(Composite bar, Runnable onChange) {
        kind = Widgets.choice(bar, "Draw", onChange);
        Widgets.offer(
                kind,
                Stream.of(ChartSpec.Kind.values()).map(ChartSpec.Kind::label).toList());
        against = Widgets.choice(bar, "Along", onChange);
        series = Widgets.choice(bar, "Series by", onChange);
        twin = Widgets.button(bar, SWT.CHECK, "Plain TDMA", onChange);
        twin.setSelection(true);
        logX = Widgets.button(bar, SWT.CHECK, "Log x", onChange);
        logY = Widgets.button(bar, SWT.CHECK, "Log y", onChange);
        title = titleField(bar, "Title", onChange);
        titleX = titleField(bar, "X axis", onChange);
        titleY = titleField(bar, "Y axis", onChange);
        size = Widgets.field(bar, "Size", USUAL_SIZE, onChange);
        size.setToolTipText("The export's width and height in points, of which 72 make an inch");
    }

    private static Text titleField(Composite bar, String label, Runnable onChange) {
        Text text = Widgets.field(bar, label, "automatic", onChange);
        text.setLayoutData(new RowData(130, SWT.DEFAULT));
        return text;
    }

    ChartSpec.Kind kind() {
        return ChartSpec.Kind.values()[Widgets.chosen(kind)];
    }

    void offer(Results results, boolean severalScenarios) {
        List<String> swept = results.study().columns();
        boolean replays = kind().replays();
        Widgets.offer(against, swept);
        Widgets.setShown(against.getParent(), !replays && swept.size() > 1);
        List<String> choices = new ArrayList<>(List.of(NOTHING));
        swept.stream()
                .filter(setting -> replays || !setting.equals(against.getText()))
                .forEach(choices::add);
        if (severalScenarios) {
            choices.add(DESIGNS);
        }
        Widgets.offer(series, choices);
        Widgets.setShown(twin, results.hasTwin());
        logX.setEnabled(kind() != ChartSpec.Kind.BARS);
    }

    /** Sets every control. The settings must be those of these results. */
    void show(ChartSpec spec, Results results) {
        kind.select(spec.kind().ordinal());
        offer(results, false);
        against.select(Math.max(0, against.indexOf(spec.along(results.study()))));
        offer(results, false);
        series.select(Math.max(0, series.indexOf(spec.seriesBy())));
        twin.setSelection(spec.twin());
        logX.setSelection(spec.x().logarithmic());
        logY.setSelection(spec.y().logarithmic());
        title.setText(spec.title());
        titleX.setText(spec.x().title());
        titleY.setText(spec.y().title());
        size.setText(spec.width() + " x " + spec.height());
    }

    /** Whether each scenario's latest run is a series. */
    boolean comparesScenarios() {
        return series.getText().equals(DESIGNS);
    }

    /** Whatever is wrong comes as an {@link InputException}. */
    ChartSpec spec(List<String> subjects) {
        Matcher typed = SIZE.matcher(
                size.getText().isBlank() ? USUAL_SIZE : size.getText().strip());
        if (!typed.matches()) {
            throw new InputException("Size", "give a width and a height in points, as in " + USUAL_SIZE);
        }
        return new ChartSpec(
                kind(),
                subjects,
                kind().replays() ? "" : against.getText(),
                Widgets.chosen(series) == 0 || comparesScenarios() ? "" : series.getText(),
                twin.getSelection(),
                title.getText().strip(),
                new ChartSpec.Scale(titleX.getText().strip(), logX.getSelection()),
                new ChartSpec.Scale(titleY.getText().strip(), logY.getSelection()),
                Integer.parseInt(typed.group(1)),
                Integer.parseInt(typed.group(2)));
    }
}
