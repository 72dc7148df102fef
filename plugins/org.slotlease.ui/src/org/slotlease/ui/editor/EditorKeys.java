package org.slotlease.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.contexts.IContextService;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;

/** Gives a scenario's editor its own key bindings, which take none from other languages in the Generic Editor. */
final class EditorKeys {
    private static final String CONTEXT = "org.slotlease.ui.editorKeys";

    private EditorKeys() {}

    /** The text does not know its editor, which is the active one once the text has the focus. */
    static void installOn(Control text) {
        text.addListener(
                SWT.FocusIn,
                event -> Messages.onUiThread(() -> {
                    IEditorPart editor = Editors.page().getActiveEditor();
                    if (editor != null && editor.getAdapter(Control.class) == text && text.getData(CONTEXT) == null) {
                        text.setData(
                                CONTEXT,
                                editor.getSite()
                                        .getService(IContextService.class)
                                        .activateContext(CONTEXT));
                    }
                }));
    }
}
