package org.slotlease.ui.launch;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.slotlease.dsl.ide.editing.Scenarios;
import org.slotlease.export.AddressTable;
import org.slotlease.export.Export;
import org.slotlease.export.ExportFolder;
import org.slotlease.export.Exports;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Writes a scenario of the open or the selected file in another tool's format. */
public final class GenerateHandler extends AbstractHandler {
    private static final String TITLE = "Generate";

    @Override
    public Object execute(ExecutionEvent event) {
        Shell shell = HandlerUtil.getActiveShell(event);
        Object chosen = HandlerUtil.getActivePart(event) instanceof IEditorPart editor
                ? editor.getEditorInput()
                : HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        Places.pathOfElement(chosen)
                .ifPresent(file -> Background.command(
                        TITLE,
                        monitor -> Scenarios.runnableIn(file, Places.openFiles()),
                        studies -> new GenerateDialog(
                                        shell,
                                        studies,
                                        choice -> Background.command(
                                                TITLE,
                                                monitor -> write(file, choice),
                                                report -> Messages.inform(TITLE, report)))
                                .open()));
        return null;
    }

    private static String write(Path source, GenerateDialog.Answer choice) throws IOException, CoreException {
        Path folder = beside(source, choice.folder());
        AddressTable addresses = choice.addresses()
                .map(file -> AddressTable.read(beside(source, file)))
                .orElse(AddressTable.NONE);
        Export export =
                Exports.generate(choice.target(), choice.study(), choice.point(), choice.replication(), addresses);
        new ExportFolder(folder, Destinations.inputsOf(source)).write(List.of(export));
        Places.refresh(folder);
        return "Wrote " + Numbers.counted(export.files().size(), "file") + " into " + choice.folder() + "."
                + export.warnings().stream()
                        .map(warning -> "\n\nWarning: " + warning)
                        .collect(Collectors.joining());
    }

    private static Path beside(Path source, String path) {
        try {
            return source.resolveSibling(path);
        } catch (InvalidPathException invalid) {
            throw new InputException(path, "this is not a valid path");
        }
    }
}
