package org.slotlease.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.slotlease.ui.tests.Workbench.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.ITopic;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.FrameworkUtil;
import org.slotlease.study.text.ProductVersion;
import org.slotlease.ui.results.ResultsView;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.views.TimelineView;

class ProductTest {
    @RegisterExtension
    final Workbench workbench = new Workbench();

    private static Controls window() {
        return new Controls(Editors.page().getWorkbenchWindow().getShell());
    }

    private static List<MenuItem> items(Menu menu) {
        menu.notifyListeners(SWT.Show, new Event());
        Workbench.settle();
        List<MenuItem> items = List.of(menu.getItems());
        menu.notifyListeners(SWT.Hide, new Event());
        return items;
    }

    private static List<MenuItem> menu(String title) {
        return items(named(List.of(window().root().getShell().getMenuBar().getItems()), title)
                .getMenu());
    }

    private static MenuItem named(List<MenuItem> items, String start) {
        return items.stream()
                .filter(item -> label(item).startsWith(start))
                .findFirst()
                .orElseThrow(() -> new AssertionError("the menu lacks " + start));
    }

    private static String label(MenuItem item) {
        return item.getText().replace("&", "");
    }

    private static void choose(String title, String item) {
        named(menu(title), item).notifyListeners(SWT.Selection, new Event());
    }

    private static Browser awaitPage(String words) {
        await(
                "a page with " + words,
                () -> window().all(Browser.class).stream()
                        .anyMatch(browser -> browser.getText().contains(words)));
        return window().all(Browser.class).get(0);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void oneClickOnTheWelcomePageEndsInAResult() {
        Controls results = Workbench.view(ResultsView.ID);
        choose("Help", "Welcome");
        Button first = window().all(Button.class).stream()
                .filter(button -> button.getText().equals("Run a first scenario"))
                .findFirst()
                .orElseThrow();
        Hands.click(first, () -> new Point(20, 10));
        results.paintedCanvas();
        assertTrue(results.root().isVisible());
        assertEquals("field.tdma", Editors.page().getActiveEditor().getTitle());
    }

    @Test
    void theWelcomePageGivesWayToAFileThatIsOpened() throws CoreException {
        IIntroManager welcome = PlatformUI.getWorkbench().getIntroManager();
        choose("Help", "Welcome");
        Workbench.settle();
        assertNotNull(welcome.getIntro());
        ITextEditor editor = workbench.edit("empty.tdma", "");
        await("the file to show", () -> editor.getAdapter(Control.class).isVisible());
        assertNull(welcome.getIntro());
    }

    @Test
    void theMenusOfferSearchAndNoDebugger() {
        named(menu("Search"), "File...");
        named(menu("Navigate"), "Open Resource...");
        named(menu("Run"), "Run Configurations...");
        assertEquals(
                List.of(),
                menu("Run").stream()
                        .map(ProductTest::label)
                        .filter(label -> label.contains("Debug"))
                        .toList());
    }

    @Test
    void aboutGivesTheVersion() {
        List<String> shown = new ArrayList<>();
        await("the start-up to end", () -> !TrayDialog.isDialogHelpAvailable());
        Workbench.answerDialog("About SlotLease", dialog -> {
            dialog.all(StyledText.class).forEach(text -> shown.add(text.getText()));
            dialog.root().getShell().close();
        });
        choose("Help", "About");
        await("the dialog", () -> !shown.isEmpty());
        assertTrue(shown.get(0).startsWith("SlotLease " + ProductVersion.VERSION), shown.get(0));
    }

    @Test
    void helpShowsTheManualAndSearchesIt() {
        choose("Help", "Help Contents");
        awaitPage("href=\"tutorial.html\"");
        Workbench.view(TimelineView.ID);
        choose("Help", "Show Context Help");
        assertTrue(awaitPage("id=\"timeline\"").getUrl().endsWith("ide.html#timeline"));
        choose("Help", "Search");
        Browser search = awaitPage("Words to look for");
        await("the script", () -> Boolean.TRUE.equals(search.evaluate("return document.readyState == 'complete'")));
        String found =
                (String) search.evaluate("const field = document.querySelector('input'); field.value = 'NEOVIM rename';"
                        + "field.dispatchEvent(new Event('input')); return document.body.innerText;");
        assertTrue(found.contains("Other editors") && !found.contains("Describe a network"), found);
    }

    @Test
    void theManualsLinksAndPicturesLeadSomewhere() throws IOException {
        Path folder = Path.of(
                FileLocator.toFileURL(FrameworkUtil.getBundle(Editors.class).getEntry("manual/"))
                        .getPath());
        ITopic[] pages = HelpSystem.getTocs()[0].getTopics();
        assertEquals("Tutorial", pages[1].getLabel());
        for (ITopic page : pages) {
            Path file = folder.resolve(Path.of(page.getHref()).getFileName());
            Matcher link = Pattern.compile("(?:href|src)=\"([^\":#]+)[#\"]").matcher(Files.readString(file));
            while (link.find()) {
                Path target = folder.resolve(link.group(1));
                assertTrue(Files.exists(target), file.getFileName() + " has " + link.group());
            }
        }
    }
}
