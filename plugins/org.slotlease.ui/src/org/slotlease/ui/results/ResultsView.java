package org.slotlease.ui.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.slotlease.study.pictures.ImageFormat;
import org.slotlease.study.results.ResultFiles;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.tables.MetricTable;
import org.slotlease.study.tables.RunHistory;
import org.slotlease.study.tables.TableData;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Browsers;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.SpotChooser;
import org.slotlease.ui.support.Widgets;

/** The latest runs and the result folders that were opened, each on several pages. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.slotlease.ui.results";

    /** The newest first. */
    private final List<FinishedRun> runs = new ArrayList<>();

    private final List<Page> pages = new ArrayList<>();
    private ProgressStrip progress;
    private Combo run;
    private Combo compared;
    private Combo group;
    private SpotChooser spot;
    private CTabFolder tabs;
    private MetricsPage metrics;
    private ChartPage chart;
    private CTabItem verdicts;
    private Label status;

    public static ResultsView reveal() {
        return Editors.showView(ID, ResultsView.class, IWorkbenchPage.VIEW_VISIBLE);
    }

    public static Optional<ResultsView> find() {
        return Optional.ofNullable(Editors.page().findView(ID)).map(ResultsView.class::cast);
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite column = Widgets.column(parent);
        progress = new ProgressStrip(column);
        Composite bar = Widgets.bar(column);
        run = Widgets.choice(bar, "Run", this::refresh);
        compared = Widgets.choice(bar, "Compare with", this::refresh);
        spot = new SpotChooser(bar, this::refresh, () -> page().markNode());
        group = Widgets.choice(bar, "Group", this::refresh);
        tabs = Widgets.filling(new CTabFolder(column, SWT.BOTTOM | SWT.FLAT));
        metrics = new MetricsPage(tabs, bar, group, this::say);
        chart = new ChartPage(tabs, spot, metrics::metric, this::refresh, this::say);
        addPage("Metrics", metrics);
        addPage("Losses", new LossesPage(tabs, spot, this::say));
        addPage("Nodes", new NodesPage(tabs, spot, this::say));
        addPage("Points", new PointsPage(tabs, spot, group, this::say));
        addPage("Chart", chart);
        verdicts = addPage("Expectations", new VerdictsPage(tabs, this::say));
        tabs.setSelection(0);
        tabs.addListener(SWT.Selection, event -> refresh());
        status = new Label(tabs, SWT.RIGHT);
        tabs.setTopRight(status, SWT.FILL);
        Stream.of(run, compared, group).forEach(choice -> Widgets.setShown(choice.getParent(), false));
        addActions(getViewSite().getActionBars());
        new Background("Reading earlier runs", column, this::say)
                .start(0, monitor -> RecentRuns.recall(), this::addEarlier);
    }

    private CTabItem addPage(String title, Page page) {
        CTabItem item = new CTabItem(tabs, SWT.NONE);
        item.setText(title);
        item.setControl(page.control());
        pages.add(page);
        return item;
    }

    private void addActions(IActionBars bars) {
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(Widgets.action("open", "Open a Result Folder...", this::chooseFolder));
        tools.add(Widgets.action("results", "Open the Report", this::openReport));
        Widgets.addMenu(
                tools,
                "Export",
                Stream.concat(
                                Stream.of(ImageFormat.values())
                                        .map(format -> Widgets.action(
                                                "results", "Chart as " + format + "...", () -> exportChart(format))),
                                Stream.of(Widgets.action("table", "Table as CSV...", this::exportTable)))
                        .toArray(IAction[]::new));
        bars.getMenuManager().add(Widgets.action("table", "Forget the Other Runs", this::forgetOthers));
    }

    @Override
    public void setFocus() {
        tabs.setFocus();
    }

    private void say(String text) {
        Widgets.setText(status, text);
        status.setToolTipText(status.getText());
    }

    public void showProgress(Job job, String text, double share) {
        progress.show(job, text, share);
    }

    public void endProgress(Job job, String message) {
        progress.end(job);
        if (!message.isEmpty()) {
            say(message);
        }
    }

    private void chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(getSite().getShell());
        dialog.setText("Open a Result Folder");
        dialog.setFilterPath(Editors.currentFolder());
        Optional.ofNullable(dialog.open()).map(Path::of).ifPresent(ResultsView::open);
    }

    public static void open(Path folder) {
        Background.command(
                "Open Results",
                monitor -> {
                    List<FinishedRun> opened = FinishedRun.open(folder);
                    opened.forEach(RecentRuns::remember);
                    return opened;
                },
                opened -> opened.forEach(reveal()::add));
    }

    /** An earlier run into the same folder stays, to be compared with. */
    public void add(FinishedRun added) {
        runs.removeIf(added::isSameAs);
        runs.replaceAll(known -> known.folder().equals(added.folder()) ? known.asReplaced() : known);
        runs.add(0, added);
        offerRuns();
        run.select(0);
        refresh();
    }

    private void addEarlier(List<FinishedRun> earlier) {
        boolean first = runs.isEmpty();
        earlier.stream().filter(old -> runs.stream().noneMatch(old::isSameAs)).forEachOrdered(runs::add);
        if (!earlier.isEmpty()) {
            offerRuns();
            if (first) {
                refresh();
            }
        }
    }

    private void offerRuns() {
        runs.subList(Math.min(RunHistory.MOST_RUNS, runs.size()), runs.size()).clear();
        Widgets.offer(run, runs.stream().map(FinishedRun::label).toList());
        Widgets.setShown(run.getParent(), true);
        Widgets.offer(
                compared,
                Stream.concat(Stream.of("nothing"), runs.stream().map(FinishedRun::label))
                        .toList());
        Widgets.setShown(compared.getParent(), page().choosers().contains(Page.Chooser.COMPARED) && runs.size() > 1);
    }

    /** Result folders are not touched. */
    private void forgetOthers() {
        current().ifPresent(kept -> {
            runs.removeIf(other -> other != kept);
            offerRuns();
            refresh();
            Background.command(
                    "Forget the Other Runs",
                    monitor -> {
                        RecentRuns.forget();
                        Optional.of(kept).filter(own -> !own.replaced()).ifPresent(RecentRuns::remember);
                        return kept;
                    },
                    done -> {});
        });
    }

    private Optional<FinishedRun> current() {
        return runs.stream().skip(Widgets.chosen(run)).findFirst();
    }

    private Page page() {
        return pages.get(tabs.getSelectionIndex());
    }

    private void refresh() {
        current().ifPresent(shown -> {
            Set<Page.Chooser> choices = page().choosers();
            pages.stream().filter(other -> other != page()).forEach(Page::leave);
            spot.offer(shown.study(), shown::replications);
            spot.show(choices.contains(Page.Chooser.POINT), choices.contains(Page.Chooser.REPLICATION));
            Widgets.offer(group, MetricTable.groups(shown));
            Widgets.setShown(group.getParent(), choices.contains(Page.Chooser.GROUP));
            Widgets.setShown(compared.getParent(), choices.contains(Page.Chooser.COMPARED) && runs.size() > 1);
            verdicts.setText(shown.tally());
            int other = Widgets.chosen(compared) - 1;
            page().show(new ResultsSelection(
                    shown,
                    other < 0 ? Optional.empty() : Optional.of(runs.get(other)),
                    spot.point(),
                    spot.replication(),
                    List.copyOf(runs)));
        });
    }

    private void openReport() {
        current()
                .ifPresent(shown -> Background.command(
                        "Open the Report",
                        monitor -> shown.file(ResultFiles.REPORT).toRealPath(),
                        page -> Browsers.open(page, shown.study().name() + " report")));
    }

    private void exportChart(ImageFormat format) {
        (page() == chart ? chart.picture() : metrics.picture())
                .ifPresent(picture -> export(
                        picture.chart().spec().subjects().get(0) + "." + format.extension(),
                        monitor -> picture.export(format)));
    }

    private void exportTable() {
        Supplier<TableData> table = page().table();
        export(
                tabs.getSelection().getText().replaceFirst(":.*", "").toLowerCase(Locale.ROOT) + ".csv",
                monitor -> table.get().toCsv());
    }

    private void export(String ending, Background.Work<byte[]> content) {
        current().ifPresent(shown -> Widgets.export(tabs, shown.study().name() + "-" + ending, content));
    }
}
