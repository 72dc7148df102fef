package org.slotlease.ui.editor;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.slotlease.dsl.ide.editing.Hover;
import org.slotlease.ui.support.Places;

/** Explains the word under the mouse. The editor asks for the text in the background. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        return Optional.ofNullable(viewer.getDocument())
                .flatMap(document -> Hover.at(Places.parse(document), region.getOffset()))
                .map(Hover::text)
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return Note::new;
    }

    /** Plain text under a bold title. The platform's control collapses when it shares a pop-up with a marker. */
    private static final class Note extends AbstractInformationControl {
        private static final int MARGIN = 6;

        private StyledText text;

        Note(Shell parent) {
            super(parent, false);
            create();
        }

        @Override
        protected void createContent(Composite parent) {
            text = new StyledText(parent, SWT.MULTI | SWT.READ_ONLY);
            text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
            text.setForeground(parent.getForeground());
            text.setBackground(parent.getBackground());
        }

        @Override
        public void setInformation(String information) {
            text.setText(information);
            // In a shared pop-up, the marker's control asks for the size of the empty shell that it left behind.
            Stream.of(text.getShell().getShells()).forEach(left -> left.setSize(1, 1));
            text.setStyleRange(new StyleRange(0, text.getLine(0).length(), null, null, SWT.BOLD));
        }

        @Override
        public boolean hasContents() {
            return text.getCharCount() > 0;
        }

        @Override
        public Point computeSizeHint() {
            return getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        }

        @Override
        public Point computeSizeConstraints(int columns, int rows) {
            return super.computeSizeConstraints(Math.max(columns, 2 * Hover.COLUMNS), Math.max(rows, 30));
        }
    }
}
