package org.slotlease.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.slotlease.dsl.ide.editing.Highlight;
import org.slotlease.ui.support.Widgets;

/** Syntax colours, light or dark as the editor's background asks. */
public final class SyntaxColours extends PresentationReconciler {
    /** A longer text is coloured a few lines at a time, without regard to a comment that began above them. */
    private static final int MOST_AT_ONCE = 30_000;

    private ITextViewer viewer;

    public SyntaxColours() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer installed) {
        viewer = installed;
        super.install(installed);
        // The Generic Editor has no other hook for the opening of an editor.
        EditorKeys.installOn(installed);
    }

    /** Each has a contrast of at least 4.5 against its theme's background. */
    public static Color colourOf(Highlight.Style role, boolean dark) {
        int rgb = switch (role) {
            case KEYWORD -> dark ? 0xD9A0E0 : 0x7F0055;
            case SETTING -> dark ? 0x79B8FF : 0x0550AE;
            case CHOICE -> dark ? 0x5FD0C0 : 0x00695C;
            case QUANTITY -> dark ? 0xF0B070 : 0x9A4600;
            case STRING -> dark ? 0xA5D68F : 0x1A6B22;
            case COMMENT -> dark ? 0x9DA5B0 : 0x626A75;
        };
        return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document;

        @Override
        public void setDocument(IDocument changed) {
            document = changed;
        }

        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
            return linesAround(
                    event.getOffset(),
                    event.getText() == null ? 0 : event.getText().length());
        }

        private IRegion linesAround(int offset, int length) {
            if (document.getLength() <= MOST_AT_ONCE) {
                return new Region(0, document.getLength());
            }
            try {
                int start = document.getLineInformationOfOffset(offset).getOffset();
                IRegion last = document.getLineInformationOfOffset(offset + length);
                return new Region(start, Math.max(offset + length, last.getOffset() + last.getLength()) - start);
            } catch (BadLocationException impossible) {
                throw new IllegalStateException(impossible);
            }
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            IRegion lines = linesAround(damage.getOffset(), damage.getLength());
            boolean dark = Widgets.isDark(viewer.getTextWidget());
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            for (Highlight highlight :
                    Highlight.of(document.get().substring(lines.getOffset(), lines.getOffset() + lines.getLength()))) {
                int from = Math.max(
                        damage.getOffset(), lines.getOffset() + highlight.span().offset());
                int to = Math.min(end, lines.getOffset() + highlight.span().end());
                if (from < to) {
                    presentation.addStyleRange(new StyleRange(
                            from,
                            to - from,
                            colourOf(highlight.role(), dark),
                            null,
                            highlight.role() == Highlight.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL));
                }
            }
        }
    }
}
