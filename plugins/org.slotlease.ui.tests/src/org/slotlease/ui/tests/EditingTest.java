package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.slotlease.ui.tests.Workbench.await;
import static org.slotlease.ui.tests.Workbench.errorsOf;
import static org.slotlease.ui.tests.Workbench.text;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.dsl.ide.editing.Highlight;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.ui.editor.Hovers;
import org.slotlease.ui.editor.Proposals;
import org.slotlease.ui.editor.SyntaxColours;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;

class EditingTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static ProjectionViewer viewerOf(ITextEditor editor) {
        return (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
    }

    private static void execute(ITextEditor editor, String command) throws CommandException {
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    @Test
    void coloursWhatIsTyped() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", Samples.PATH);
        StyledText widget = viewerOf(editor).getTextWidget();
        assertEquals(
                SyntaxColours.colourOf(Highlight.Style.KEYWORD, false), widget.getStyleRangeAtOffset(0).foreground);
        Workbench.type(editor, "class", "// class");
        assertEquals(
                SyntaxColours.colourOf(Highlight.Style.COMMENT, false), widget.getStyleRangeAtOffset(20).foreground);
    }

    private record MarkedError(IMarker marker, int start, List<IMarkerResolution> fixes) {}

    /** The builder and the editor each replace the marker, and one that is gone has no attributes. */
    private MarkedError awaitOnlyError() {
        AtomicReference<MarkedError> read = new AtomicReference<>();
        await("the error", () -> {
            List<IMarker> errors = errorsOf(workbench.project());
            if (errors.size() != 1) {
                return false;
            }
            IMarker marker = errors.get(0);
            read.set(new MarkedError(
                    marker,
                    marker.getAttribute(IMarker.CHAR_START, -1),
                    List.of(IDE.getMarkerHelpRegistry().getResolutions(marker))));
            return marker.exists();
        });
        return read.get();
    }

    @Test
    void marksAnErrorBeforeASaveAndMendsIt() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", Samples.PATH);
        Workbench.type(editor, "x : Busy", "x : Bsuy");
        MarkedError error = awaitOnlyError();
        assertEquals(text(editor).indexOf("Bsuy"), error.start());

        error.fixes().get(0).run(error.marker());

        assertEquals(Samples.PATH, text(editor));
        await("the error to go", () -> errorsOf(workbench.project()).isEmpty());
    }

    @Test
    void forgetsTheErrorsOfTextThatWasNotSaved() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", Samples.PATH);
        Workbench.type(editor, "1 ms", "1 m");
        await("the error", () -> !errorsOf(workbench.project()).isEmpty());
        Editors.page().closeEditor(editor, false);
        await("the error to go", () -> errorsOf(workbench.project()).isEmpty());
    }

    @Test
    void completesABlockAndSelectsItsFirstField() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", "scenario S {\n  sched\n}\n");
        int cursor = text(editor).indexOf("\n}");
        ICompletionProposal proposal = new Proposals().computeCompletionProposals(viewerOf(editor), cursor)[0];
        ((ICompletionProposalExtension2) proposal).apply(viewerOf(editor), '\n', 0, cursor);
        assertEquals("scenario S {\n  schedule colouring { slot 1 ms }\n}\n", text(editor));
        assertEquals("1 ms", Editors.selectionOf(editor).in(text(editor)));
    }

    @Test
    void hoverShowsTheUsersTextAsItIs() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", "class A { /* <b> */ traffic poisson 1 /s }");
        Hovers hovers = new Hovers();
        AbstractInformationControl popUp = (AbstractInformationControl) hovers.getHoverControlCreator()
                .createInformationControl(editor.getSite().getShell());
        popUp.setInformation(hovers.getHoverInfo2(viewerOf(editor), new Region(6, 0)));
        assertEquals(
                "A in a.tdma\n" + text(editor),
                new Controls(popUp.getShell()).all(StyledText.class).get(0).getText());
        popUp.dispose();
    }

    @Test
    void formatsAndTogglesComments() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", "class   A{traffic poisson 1/s}");
        execute(editor, "org.slotlease.ui.format");
        await("the formatted text", () -> text(editor).equals("class A { traffic poisson 1 /s }\n"));
        editor.selectAndReveal(0, 0);
        execute(editor, "org.slotlease.ui.toggleComment");
        assertEquals("// class A { traffic poisson 1 /s }\n", text(editor));
    }

    @Test
    void outlinesAndFolds() throws Exception {
        ITextEditor editor = workbench.edit("a.tdma", Samples.PATH);
        Controls outline = Workbench.view(IPageLayout.ID_OUTLINE);
        await("the outline", () -> outline.all(Tree.class).stream().anyMatch(tree -> tree.getItemCount() == 3));
        Tree tree = outline.all(Tree.class).get(0);
        assertEquals(
                List.of("class Busy", "class Quiet", "scenario Path"),
                Stream.of(tree.getItems()).map(TreeItem::getText).toList());
        Event pick = new Event();
        pick.item = tree.getItem(1);
        tree.notifyListeners(SWT.Selection, pick);
        assertEquals("Quiet", Editors.selectionOf(editor).in(text(editor)));

        ProjectionViewer viewer = viewerOf(editor);
        await(
                "the folds",
                () -> viewer.getProjectionAnnotationModel()
                        .getAnnotationIterator()
                        .hasNext());
        viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(
                Samples.CLASSES + "scenario Path {",
                viewer.getTextWidget().getText().strip());
    }

    @Test
    void goesToADefinitionInAnotherFile() throws Exception {
        workbench.write("classes.tdma", Samples.CLASSES);
        ITextEditor editor = workbench.edit("line.tdma", Samples.IMPORTER);
        Workbench.moveTo(editor, "Quiet");
        execute(editor, "org.eclipse.ui.edit.text.open.hyperlink");
        await(
                "the other file",
                () -> Editors.page().getActiveEditor().getTitle().equals("classes.tdma"));
        assertEquals(new TextSpan(Samples.CLASSES.indexOf("Quiet"), 5), Editors.selectionOf((ITextEditor)
                Editors.page().getActiveEditor()));
    }

    @Test
    void renamesInOpenAndClosedFiles() throws Exception {
        IFile closed = workbench.write("classes.tdma", Samples.CLASSES);
        ITextEditor editor = workbench.edit("line.tdma", Samples.IMPORTER);
        Workbench.type(editor, "import", "// unsaved\nimport");
        Workbench.moveTo(editor, "Busy");
        execute(editor, "org.slotlease.ui.rename");
        Workbench.answerDialog("Rename", dialog -> {
            dialog.all(Text.class).get(0).setText("Camera");
            dialog.press("OK");
        });
        await("the new name", () -> text(editor).contains("Camera") && Workbench.isIdle(Background.class));
        assertEquals("// unsaved\n" + Samples.IMPORTER.replace("Busy", "Camera"), text(editor));
        assertEquals(Samples.CLASSES.replace("Busy", "Camera"), closed.readString());
    }
}
