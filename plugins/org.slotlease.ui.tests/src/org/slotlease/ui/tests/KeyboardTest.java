package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Workbench.await;
import static org.slotlease.ui.tests.Workbench.text;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.Match;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.study.settings.Setting;
import org.slotlease.ui.Perspective;
import org.slotlease.ui.support.Editors;

@EnabledOnOs(OS.LINUX)
class KeyboardTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    private ITextEditor editor;

    /** The text has a | where the cursor is. */
    private void edit(String marked) throws CoreException {
        editor = workbench.edit("a.tdma", marked.replace("|", ""));
        editor.selectAndReveal(marked.indexOf('|'), 0);
        Hands.focus(editor.getAdapter(Control.class));
    }

    private void awaitText(String wanted) {
        await(
                () -> wanted + ", which is still " + text(editor),
                () -> text(editor).equals(wanted));
    }

    private void awaitProposal(String start) {
        await(
                "the proposal " + start,
                () -> Stream.of(editor.getSite().getShell().getShells())
                        .filter(Shell::isVisible)
                        .flatMap(popUp -> new Controls(popUp).all(Table.class).stream())
                        .anyMatch(table -> table.getSelectionCount() > 0
                                && table.getSelection()[0].getText().startsWith(start)));
    }

    @Test
    void enterBreaksTheLineAndAcceptsNothing() throws Exception {
        edit("class A {\n  |\n}\n");
        Hands.type("traffic poisson 2 /min\rbuffer 8\rlends");
        awaitText("class A {\n  traffic poisson 2 /min\n  buffer 8\n  lends\n}\n");
    }

    @Test
    void enterAcceptsAProposalThatWasAskedForAndTabLeavesAFieldThatWasTypedIn() throws Exception {
        edit("scenario S {\n  |\n}\n");
        Hands.type("e");
        awaitText("scenario S {\n  e\n}\n");
        Hands.press("ctrl+space");
        awaitProposal("expect");
        Hands.press("Return");
        awaitText("scenario S {\n  expect network.loss < 1 %\n}\n");
        Hands.type("network.wait\t\t3 s");
        awaitText("scenario S {\n  expect network.wait < 3 s\n}\n");
    }

    @Test
    void closesAndIndentsWhetherOrNotTheUserDoes() throws Exception {
        edit("|");
        Hands.type("scenario S {\rtopology file \"a.csv\" {\rrange sweep(1, 2) m\r}\rrun {");
        awaitText("scenario S {\n  topology file \"a.csv\" {\n    range sweep(1, 2) m\n  }\n  run {}\n}");
        Hands.press("BackSpace");
        awaitText("scenario S {\n  topology file \"a.csv\" {\n    range sweep(1, 2) m\n  }\n  run \n}");
    }

    @Test
    void completesAFileNameOverTheOldOne() throws Exception {
        workbench.write("classes.tdma", Samples.CLASSES);
        workbench.write("clouds.tdma", "");
        edit("import \"cl|umsy.tdma\"\n");
        Hands.press("ctrl+space");
        awaitProposal("classes.tdma");
        Hands.press("Return");
        awaitText("import \"classes.tdma\"\n");
    }

    @Test
    void wrapsTheHelpBesideAProposal() throws Exception {
        edit("scenario S { lending paper { | } }");
        Hands.press("ctrl+space");
        awaitProposal("alpha");
        await(
                "help on several lines",
                () -> Stream.of(Display.getCurrent().getShells())
                        .filter(Shell::isVisible)
                        .flatMap(popUp -> new Controls(popUp).all(StyledText.class).stream())
                        .filter(help -> help.getText().equals(Setting.ALPHA.description()))
                        .anyMatch(help -> help.getLocationAtOffset(help.getCharCount()).y > help.getLineHeight()));
        Hands.press("Escape");
    }

    private static AbstractTextSearchResult findReferences() {
        Stream.of(NewSearchUI.getQueries()).forEach(NewSearchUI::removeQuery);
        Hands.press("ctrl+shift+g");
        await("the Search view", () -> NewSearchUI.getSearchResultView() != null);
        await("the search", () -> NewSearchUI.getQueries().length > 0);
        ISearchQuery query = NewSearchUI.getQueries()[0];
        AbstractTextSearchResult found = (AbstractTextSearchResult) query.getSearchResult();
        await("the end of the search", () -> found.getElements().length > 0 && !NewSearchUI.isQueryRunning(query));
        return found;
    }

    /** As when the view paints its heading while the search runs. */
    @Test
    void countsAReferenceThatIsFoundWhileTheCountIsRead() throws Exception {
        edit(Samples.CLASSES.replace("Quiet", "Qu|iet"));
        AbstractTextSearchResult found = findReferences();
        AtomicBoolean first = new AtomicBoolean(true);
        found.addMatch(new Match(found.getElements()[0], 0, 1) {
            @Override
            public Object getElement() {
                if (first.getAndSet(false)) {
                    assertEquals("'Quiet' is named in 1 place", found.getLabel());
                }
                return super.getElement();
            }
        });
        assertEquals("'Quiet' is named in 2 places", found.getLabel());
    }

    @Test
    void findsReferencesInOtherFilesAndGoesThere() throws Exception {
        workbench.write("line.tdma", Samples.IMPORTER);
        workbench.write("namesake.tdma", Samples.PATH);
        workbench.write("classes.tdma", "import \"a.tdma\"");
        edit(Samples.CLASSES.replace("Quiet", "Qu|iet"));
        assertEquals("'Quiet' is named in 2 places", findReferences().getLabel());
        Table table = new Controls((Composite)
                        NewSearchUI.getSearchResultView().getActivePage().getControl())
                .all(Table.class).stream()
                        .filter(each -> (each.getStyle() & SWT.MULTI) != 0)
                        .findFirst()
                        .orElseThrow();
        await("the rows", () -> table.isVisible() && table.getItemCount() == 2);
        assertEquals(
                "test/line.tdma:3:  topology grid { spacing 10 m  nodes 2 Busy, 2 Quiet }",
                table.getItem(1).getText());
        Hands.focus(table);
        Hands.click(table, 1);
        Hands.press("Return");
        await("the other file", () -> Editors.page().getActiveEditor() != editor);
        assertEquals(new TextSpan(Samples.IMPORTER.indexOf("Quiet"), 5), Editors.selectionOf((ITextEditor)
                Editors.page().getActiveEditor()));
    }

    /** As when a restart closes the window just after a dialog has given the focus back. */
    @Test
    void anEditorMayCloseAsItGetsTheFocus() throws Exception {
        IWorkbenchWindow second = PlatformUI.getWorkbench().openWorkbenchWindow(Perspective.ID, null);
        IDE.openEditor(second.getActivePage(), workbench.write("a.tdma", Samples.PATH))
                .getAdapter(Control.class)
                .notifyListeners(SWT.FocusIn, new Event());
        assertTrue(second.close());
        edit("|class A { }");
        Hands.press("ctrl+slash");
        awaitText("// class A { }");
    }
}
