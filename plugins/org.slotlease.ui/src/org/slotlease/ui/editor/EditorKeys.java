package org.slotlease.ui.editor;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;

/** Turns the scenario editor's keys on while it has the focus, so that they take none from other languages. */
final class EditorKeys {
    private static final String CONTEXT = "org.slotlease.ui.editorKeys";

    private IContextActivation activation;

    private EditorKeys() {}

    static void installOn(Control text) {
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        EditorKeys keys = new EditorKeys();
        text.addListener(SWT.FocusIn, event -> keys.set(contexts, true));
        text.addListener(SWT.FocusOut, event -> keys.set(contexts, false));
        text.addListener(SWT.Dispose, event -> keys.set(contexts, false));
    }

    private void set(IContextService contexts, boolean on) {
        if (on && activation == null) {
            activation = contexts.activateContext(CONTEXT);
        } else if (!on && activation != null) {
            contexts.deactivateContext(activation);
            activation = null;
        }
    }
}
