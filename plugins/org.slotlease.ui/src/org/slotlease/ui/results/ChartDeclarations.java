package org.slotlease.ui.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.ChartWriting;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.study.check.Names;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.tables.FinishedRun;
import org.slotlease.study.text.InputException;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;
import org.slotlease.ui.support.Widgets;

/** The choice among a scenario's declared charts, which follows its file, and the way back into that file. */
final class ChartDeclarations {
    private static final String NEW = "new";
    private static final String WRITE = "Write to Scenario";

    private final Combo choice;
    private final Background reader;
    private final Consumer<DeclaredChart> onChosen;
    private final Runnable onNew;
    private Optional<FinishedRun> run = Optional.empty();
    private List<DeclaredChart> charts = List.of();
    private boolean noneOffered = true;
    private boolean inFront;

    ChartDeclarations(Composite bar, Consumer<DeclaredChart> onChosen, Runnable onNew) {
        this.onChosen = onChosen;
        this.onNew = onNew;
        choice = Widgets.choice(bar, "Declared", () -> chosen().ifPresentOrElse(onChosen, onNew));
        Widgets.offer(choice, List.of());
        reader = new Background("Reading the charts", choice, message -> Messages.show("Chart", message));
        IResourceChangeListener saves = event -> Messages.onUiThread(this::read);
        Places.root().getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_BUILD);
        choice.addDisposeListener(event -> Places.root().getWorkspace().removeResourceChangeListener(saves));
    }

    Optional<DeclaredChart> chosen() {
        return Widgets.chosen(choice) == 0 ? Optional.empty() : Optional.of(charts.get(Widgets.chosen(choice) - 1));
    }

    void follow(FinishedRun shown) {
        boolean another = run.filter(shown::isSameAs).isEmpty();
        boolean returned = !inFront;
        run = Optional.of(shown);
        inFront = true;
        if (another) {
            offer(shown.study().charts(), choice.getText());
        }
        if (another || returned) {
            read();
        }
    }

    void leave() {
        reader.cancel();
        inFront = false;
    }

    private void read() {
        run.filter(shown -> inFront && !choice.isDisposed()).ifPresent(shown -> {
            OpenFiles open = Places.openFiles();
            reader.start(
                    0,
                    monitor -> declaredNow(shown, open),
                    now -> now.ifPresent(found -> offer(found, choice.getText())));
        });
    }

    /** Empty unless the file still has the run's sweep points, by whose numbers a chart goes. */
    private static Optional<List<DeclaredChart>> declaredNow(FinishedRun shown, OpenFiles open) {
        try {
            return shown.source().stream()
                    .flatMap(file -> Scenarios.runnableIn(file, open).stream())
                    .filter(study -> study.name().equals(shown.study().name())
                            && Widgets.pointsOf(study).equals(Widgets.pointsOf(shown.study())))
                    .map(Study::charts)
                    .findFirst();
        } catch (InputException markedInTheEditor) {
            return Optional.empty();
        }
    }

    /** The page begins with the first declared chart, and follows changes to the chosen one. */
    private void offer(List<DeclaredChart> declared, String wanted) {
        Optional<DeclaredChart> before = chosen();
        charts = declared;
        List<String> names = declared.stream()
                .map(chart -> ChartOption.CHART + " " + chart.name())
                .toList();
        Widgets.offer(choice, Stream.concat(Stream.of(NEW), names.stream()).toList());
        choice.select(noneOffered && !names.isEmpty() ? 1 : names.indexOf(wanted) + 1);
        noneOffered = names.isEmpty();
        if (!chosen().equals(before)) {
            chosen().ifPresentOrElse(onChosen, onNew);
        }
    }

    /** Asks for a name. The edit is left unsaved in the editor, where it can be undone. */
    void write(Function<String, DeclaredChart> named) {
        run.ifPresent(shown -> {
            InputDialog dialog = new InputDialog(
                    choice.getShell(),
                    WRITE,
                    "The chart's name. A chart of that name in " + shown.study().name() + " is replaced.",
                    chosen().map(DeclaredChart::name).orElseGet(this::freeName),
                    name -> Names.objection(name)
                            .orElse(Character.isDigit((name + " ").charAt(0)) ? "a name starts with a letter" : null));
            if (dialog.open() == Window.OK) {
                DeclaredChart chart = named.apply(dialog.getValue());
                Editors.open(fileOf(shown)).ifPresent(editor -> write(editor, shown.study(), chart));
            }
        });
    }

    private String freeName() {
        return Stream.iterate(1, number -> number + 1)
                .map(number -> "Figure" + number)
                .filter(name -> charts.stream().noneMatch(chart -> chart.name().equalsIgnoreCase(name)))
                .findFirst()
                .orElseThrow();
    }

    private static Path fileOf(FinishedRun shown) {
        return shown.source()
                .filter(file -> OpenFiles.isScenario(file.toString()))
                .or(() -> Editors.asScenarioEditor(Editors.page().getActiveEditor())
                        .flatMap(editor -> Places.pathOfElement(editor.getEditorInput())))
                .orElseThrow(() -> ChartSpec.refusal(
                        "open the .tdma file of " + shown.study().name() + " first"));
    }

    private void write(ITextEditor editor, Study study, DeclaredChart chart) {
        IDocument document = Editors.documentOf(editor);
        String text = document.get();
        Path file = Places.pathOf(document);
        OpenFiles open = Places.openFiles();
        Background.command(
                WRITE, monitor -> ChartWriting.into(open.with(file, text).parse(file), study, chart), edit -> {
                    if (editor.getDocumentProvider() == null
                            || choice.isDisposed()
                            || !document.get().equals(text)) {
                        Messages.show(WRITE, "The text has changed meanwhile. Write the chart again.");
                        return;
                    }
                    Editors.apply(editor, List.of(edit));
                    editor.selectAndReveal(edit.span().offset(), edit.text().length());
                    offer(
                            Stream.concat(
                                            charts.stream()
                                                    .filter(other ->
                                                            !other.name().equals(chart.name())),
                                            Stream.of(chart))
                                    .toList(),
                            ChartOption.CHART + " " + chart.name());
                });
    }
}
