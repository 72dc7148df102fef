package org.slotlease.ui.support;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.slotlease.study.plan.Study;
import org.slotlease.study.text.SafeFiles;

/** The small controls that the views share. */
public final class Widgets {
    private Widgets() {}

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Widgets.class, "icons/" + name + ".png")
                .orElseThrow();
    }

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5;
    }

    /** Its children stand one above the other. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
        return column;
    }

    /** A row of controls that wraps in a narrow view. */
    public static Composite bar(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults()
                .margins(4, 3)
                .spacing(8)
                .center(true)
                .wrap(true)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    public static <T extends Control> T filling(T control) {
        GridDataFactory.fillDefaults().grab(true, true).applyTo(control);
        return control;
    }

    public static Label statusLine(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).indent(6, 2).applyTo(label);
        return label;
    }

    public static void setText(Label label, String text) {
        if (!label.getText().equals(text.replace("&", "&&"))) {
            label.setText(text.replace("&", "&&"));
            label.requestLayout();
        }
    }

    /** A label and its control, which wrap and hide together. */
    public static Composite labelled(Composite bar, String label) {
        Composite pair = new Composite(bar, SWT.NONE);
        RowLayoutFactory.fillDefaults().spacing(4).center(true).wrap(false).applyTo(pair);
        new Label(pair, SWT.NONE).setText(label);
        return pair;
    }

    public static Combo choice(Composite bar, String label, Runnable onChange) {
        Combo combo = new Combo(labelled(bar, label), SWT.READ_ONLY);
        combo.addListener(SWT.Selection, event -> onChange.run());
        return combo;
    }

    /** Keeps the selected item if it is still there, and hides a choice between fewer than two. */
    public static void offer(Combo combo, List<String> items) {
        if (!items.equals(List.of(combo.getItems()))) {
            String selected = combo.getText();
            combo.setItems(items.toArray(String[]::new));
            combo.select(Math.max(0, items.indexOf(selected)));
            combo.requestLayout();
        }
        setShown(combo.getParent(), items.size() > 1);
    }

    public static int chosen(Combo combo) {
        return Math.max(0, combo.getSelectionIndex());
    }

    public static List<String> pointsOf(Study study) {
        return IntStream.range(0, study.points().size()).mapToObj(study::label).toList();
    }

    public static Spinner counter(Composite bar, String label, Runnable onChange) {
        Spinner spinner = new Spinner(labelled(bar, label), SWT.BORDER);
        spinner.addListener(SWT.Selection, event -> onChange.run());
        return spinner;
    }

    public static void countTo(Spinner spinner, int count) {
        spinner.setMaximum(Math.max(1, count - 1));
        spinner.setSelection(Math.min(spinner.getSelection(), count - 1));
        setShown(spinner.getParent(), count > 1);
    }

    public static Text field(Composite bar, String label, String hint, Runnable onChange) {
        Text text = new Text(labelled(bar, label), SWT.BORDER);
        text.setMessage(hint);
        text.setLayoutData(new RowData(70, SWT.DEFAULT));
        text.addListener(SWT.Modify, event -> onChange.run());
        return text;
    }

    public static Button button(Composite bar, int style, String label, Runnable onPress) {
        Button button = new Button(bar, style);
        button.setText(label);
        if (style == SWT.CHECK && Util.isGtk()) {
            // Eclipse's light theme would give the box a pale background, on which GTK's white tick does not show.
            button.setData("org.eclipse.e4.ui.css.disabled", true);
        }
        button.addListener(SWT.Selection, event -> onPress.run());
        return button;
    }

    /** For a control in a bar. */
    public static void setShown(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            RowData place = new RowData();
            place.exclude = !shown;
            control.setLayoutData(place);
            control.setVisible(shown);
            control.requestLayout();
        }
    }

    /** Asks where to save, and writes in the background. {@code content} is made there too. */
    public static void export(Control owner, String fileName, Background.Work<byte[]> content) {
        FileDialog dialog = new FileDialog(owner.getShell(), SWT.SAVE);
        dialog.setText("Export");
        dialog.setFileName(fileName);
        dialog.setOverwrite(true);
        dialog.setFilterPath(Editors.currentFolder());
        Optional.ofNullable(dialog.open())
                .map(java.nio.file.Path::of)
                .ifPresent(file -> Background.command(
                        "Export",
                        monitor -> {
                            SafeFiles.write(file, content.run(monitor));
                            Places.refresh(file.getParent());
                            return file;
                        },
                        written -> {}));
    }

    public static IAction action(String iconName, String label, Runnable onPress) {
        IAction action = new Action(label, icon(iconName)) {
            @Override
            public void run() {
                onPress.run();
            }
        };
        action.setToolTipText(label);
        return action;
    }

    /** A tool whose actions drop down from it. */
    public static void addMenu(IToolBarManager tools, String label, IAction... actions) {
        MenuManager menu = new MenuManager();
        Stream.of(actions).forEach(menu::add);
        ActionContributionItem tool = new ActionContributionItem(new Action(label, icon("export")) {
            @Override
            public void runWithEvent(org.eclipse.swt.widgets.Event event) {
                ToolItem item = (ToolItem) event.widget;
                Menu shown = menu.createContextMenu(item.getParent());
                shown.setLocation(item.getParent().toDisplay(item.getBounds().x, item.getBounds().height));
                shown.setVisible(true);
            }
        });
        tool.setMode(ActionContributionItem.MODE_FORCE_TEXT);
        tools.add(tool);
    }
}
