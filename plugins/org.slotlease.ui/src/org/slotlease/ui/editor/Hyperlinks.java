package org.slotlease.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.slotlease.dsl.ide.editing.Highlight;
import org.slotlease.dsl.ide.editing.Symbol;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.ui.support.Background;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Places;

/** Ctrl+click and F3 on a name or a path. Where it leads is worked out only once it is followed. */
public final class Hyperlinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        if (Editors.asScenarioEditor(getAdapter(ITextEditor.class)).isEmpty()) {
            return null;
        }
        IDocument document = viewer.getDocument();
        return Highlight.nameOrPathAt(document.get(), region.getOffset())
                .map(span -> new IHyperlink[] {new Hyperlink(document, span)})
                .orElse(null);
    }

    private record Hyperlink(IDocument document, TextSpan span) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(span.offset(), span.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            Background.command(
                    getHyperlinkText(),
                    monitor -> Symbol.definition(Places.parse(document), span.offset()),
                    found -> found.ifPresent(target -> Editors.open(target.file())
                            .ifPresent(editor -> editor.selectAndReveal(
                                    target.span().offset(), target.span().length()))));
        }
    }
}
