package org.slotlease.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.slotlease.dsl.ide.editing.OpenFiles;

/** Lets plugin.xml ask whether an editor's input is a scenario file, inside the workspace or not. */
public final class ScenarioTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && OpenFiles.isScenario(input.getName());
    }
}
