package org.slotlease.ui.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.slotlease.study.chart.Chart;
import org.slotlease.study.chart.LabelledResults;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.pictures.ChartPicture;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.results.Results;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.tables.TableData;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.PictureCanvas;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.support.Widgets;

/** A chart for a paper, shown as it will be exported. */
final class ChartPage implements Page {
    private static final int QUIET_MILLISECONDS = 150;

    private final SashForm sash;
    private final ChartDeclarations declarations;
    private final ChartForm form;
    private final SpotChooser spot;
    private final Runnable onChange;
    private final org.eclipse.swt.widgets.List subjects;
    private final PictureCanvas canvas;
    private final Background plotter;
    private final Supplier<String> firstChoice;
    private final Consumer<String> status;
    private Optional<ResultsSelection> shown = Optional.empty();
    private boolean filling;

    /** It begins with the metric that {@code firstChoice} names. */
    ChartPage(
            Composite parent,
            SpotChooser spot,
            Supplier<String> firstChoice,
            Runnable onChange,
            Consumer<String> status) {
        this.firstChoice = firstChoice;
        this.status = status;
        this.spot = spot;
        this.onChange = onChange;
        sash = new SashForm(parent, SWT.HORIZONTAL);
        subjects = new org.eclipse.swt.widgets.List(sash, SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL);
        subjects.addListener(SWT.Selection, event -> onChange.run());
        ScrolledComposite scrolled = new ScrolledComposite(sash, SWT.V_SCROLL);
        Composite bar = Widgets.bar(scrolled);
        declarations = new ChartDeclarations(bar, this::take, this::changed);
        form = new ChartForm(bar, this::changed);
        Widgets.button(bar, SWT.PUSH, "Write to Scenario...", this::write);
        scrolled.setContent(bar);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        bar.addListener(SWT.Resize, event -> scrolled.setMinHeight(bar.computeSize(bar.getSize().x, SWT.DEFAULT).y));
        canvas = new PictureCanvas(sash);
        sash.setWeights(17, 40, 43);
        plotter = new Background("Charting", sash, message -> {
            canvas.showNotice(message);
            status.accept("");
        });
    }

    @Override
    public Control control() {
        return sash;
    }

    @Override
    public Set<Chooser> choosers() {
        return form.kind().replays()
                ? Set.of(Chooser.COMPARED, Chooser.POINT, Chooser.REPLICATION)
                : Set.of(Chooser.COMPARED, Chooser.POINT);
    }

    @Override
    public void show(ResultsSelection subject) {
        shown = Optional.of(subject);
        declarations.follow(subject.run());
        // A declared chart may have moved the point, and has then been drawn.
        if (shown.orElseThrow() == subject) {
            draw(subject);
        }
    }

    private void changed() {
        if (!filling) {
            onChange.run();
        }
    }

    private void take(DeclaredChart chart) {
        shown.map(subject -> subject.run().results()).ifPresent(results -> {
            filling = true;
            form.show(chart.spec(), results);
            offerSubjects(results);
            subjects.setSelection(chart.spec().subjects().toArray(String[]::new));
            subjects.showSelection();
            spot.choose(chart.point(), chart.replication());
            filling = false;
            onChange.run();
        });
    }

    private void draw(ResultsSelection subject) {
        form.offer(subject.run().results(), latestOfEach(subject).size() > 1);
        offerSubjects(subject.run().results());
        List<FinishedRun> listed = listedRuns(subject);
        List<String> rivals = declaredRivals();
        try {
            ChartSpec spec = spec();
            status.accept(spec.kind().replays() ? "Replaying..." : "");
            plotter.start(
                    QUIET_MILLISECONDS,
                    monitor -> Chart.of(
                            spec,
                            designs(listed, rivals),
                            subject.point(),
                            subject.replication(),
                            share -> Background.stopIfCancelled(monitor)),
                    chart -> {
                        canvas.show(new ChartPicture(chart, true));
                        status.accept("Ctrl+click adds to the chart. Export saves it as SVG, PDF or PNG.");
                    });
        } catch (InputException wrong) {
            plotter.cancel();
            canvas.showNotice(Messages.describe(wrong));
        }
    }

    /** The list knows no order of choosing, so a declaration's own order, and with it its colours, is kept. */
    private ChartSpec spec() {
        List<String> selected = List.of(subjects.getSelection());
        return form.spec(declarations
                .chosen()
                .map(chart -> chart.spec().subjects())
                .filter(declared -> Set.copyOf(declared).equals(Set.copyOf(selected)))
                .orElse(selected));
    }

    private List<String> declaredRivals() {
        return declarations.chosen().map(DeclaredChart::compared).orElse(List.of());
    }

    /** The chosen run first. */
    private List<FinishedRun> listedRuns(ResultsSelection subject) {
        return form.comparesScenarios()
                ? latestOfEach(subject)
                : Stream.concat(
                                Stream.of(subject.run()),
                                subject.compared().filter(other -> other != subject.run()).stream())
                        .toList();
    }

    private static List<FinishedRun> latestOfEach(ResultsSelection subject) {
        Map<String, FinishedRun> byName = new LinkedHashMap<>();
        Stream.concat(Stream.of(subject.run()), subject.all().stream())
                .forEach(run -> byName.putIfAbsent(run.study().name(), run));
        return List.copyOf(byName.values());
    }

    private static List<String> scenariosOf(List<FinishedRun> runs) {
        return runs.stream().map(run -> run.study().name()).distinct().toList();
    }

    /** A declared rival that is not among the runs comes from the folder beside the first's, as in the report. */
    private static List<LabelledResults> designs(List<FinishedRun> runs, List<String> rivals) {
        List<String> names = scenariosOf(runs);
        return Stream.concat(
                        runs.stream()
                                .map(run -> names.size() < runs.size()
                                        ? run.design()
                                        : new LabelledResults(run.study().name(), run.results())),
                        rivals.stream()
                                .filter(name -> !names.contains(name))
                                .map(name -> new LabelledResults(
                                        name,
                                        ResultReader.read(runs.get(0).folder().resolveSibling(name)))))
                .toList();
    }

    private void write() {
        try {
            ResultsSelection subject = shown.orElseThrow(() -> ChartSpec.refusal("run a scenario first"));
            List<FinishedRun> runs = listedRuns(subject);
            if (scenariosOf(runs).size() < runs.size()) {
                throw ChartSpec.refusal("a declaration compares scenarios, and not two runs of one; "
                        + "compare with nothing, or make the other run a scenario of its own");
            }
            ChartSpec spec = spec();
            List<String> others = Stream.concat(scenariosOf(runs).stream(), declaredRivals().stream())
                    .distinct()
                    .skip(1)
                    .toList();
            declarations.write(name -> new DeclaredChart(
                    name, spec, subject.point(), spec.kind().replays() ? subject.replication() : 0, others));
        } catch (InputException wrong) {
            Messages.show("Write to Scenario", Messages.describe(wrong));
        }
    }

    /** What was selected stays so, if it is still on offer. */
    private void offerSubjects(Results results) {
        List<String> offered = (form.kind().replays()
                        ? Stream.concat(
                                Stream.of(Metrics.NETWORK), results.study().points().get(0).classes().keySet().stream())
                        : Stream.concat(results.headlines().stream(), results.metrics().get(0).keySet().stream()))
                .distinct()
                .toList();
        if (!offered.equals(List.of(subjects.getItems()))) {
            String[] selected = subjects.getSelection();
            subjects.setItems(offered.toArray(String[]::new));
            subjects.setSelection(selected);
            if (subjects.getSelectionCount() == 0) {
                subjects.setSelection(Math.max(0, offered.indexOf(firstChoice.get())));
            }
        }
    }

    @Override
    public void leave() {
        declarations.leave();
        plotter.cancel();
    }

    Optional<ChartPicture> picture() {
        return canvas.picture().map(ChartPicture.class::cast);
    }

    @Override
    public Supplier<TableData> table() {
        Optional<ChartPicture> drawn = picture();
        return () -> drawn.map(picture -> TableData.of(picture.chart())).orElse(TableData.EMPTY);
    }
}
