package org.slotlease.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.slotlease.dsl.ide.editing.Hover;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Explains the word under the mouse. The editor asks for the text in the background. */
public final class Hovers implements ITextHover, ITextHoverExtension {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return Optional.ofNullable(viewer.getDocument())
                .flatMap(document -> Hover.at(Places.parse(document), region.getOffset()))
                .map(hover -> "<b>" + Messages.html(hover.title()) + "</b><br>"
                        + Messages.html(String.join("\n", hover.lines())))
                .orElse(null);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, false);
    }
}
