package org.slotlease.ui.editor;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension3;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.slotlease.dsl.ide.editing.Proposal;
import org.slotlease.dsl.ide.editing.TextSpan;

/** One proposal in the pop-up. Once it is inserted, Tab walks through its fields. */
final class Insertion
        implements ICompletionProposal,
                ICompletionProposalExtension2,
                ICompletionProposalExtension3,
                ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int start;

    private final boolean replacesRestOfPath;

    Insertion(Proposal proposal, int cursor) {
        replacesRestOfPath = proposal.edit().span().end() > cursor;
        this.proposal = proposal;
        start = proposal.edit().span().offset();
    }

    @Override
    public void apply(IDocument document) {
        replace(document, proposal.edit().span().end());
    }

    private void replace(IDocument document, int end) {
        try {
            document.replace(start, end - start, proposal.edit().text());
        } catch (BadLocationException stale) {
            throw new IllegalStateException(stale);
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int cursor) {
        // The cursor may have been moved along the path since the list opened.
        int quote = viewer.getDocument().get().indexOf('"', cursor);
        replace(viewer.getDocument(), replacesRestOfPath ? Math.max(cursor, quote) : cursor);
        if (proposal.fields().isEmpty()) {
            return;
        }
        try {
            LinkedModeModel fields = new LinkedModeModel();
            for (TextSpan field : proposal.fields()) {
                LinkedPositionGroup group = new LinkedPositionGroup();
                group.addPosition(new LinkedPosition(
                        viewer.getDocument(),
                        start + field.offset(),
                        field.length(),
                        proposal.fields().indexOf(field)));
                fields.addGroup(group);
            }
            fields.forceInstall();
            LinkedModeUI walk = new EditorLinkedModeUI(fields, viewer);
            walk.setExitPosition(viewer, start + proposal.edit().text().length(), 0, Integer.MAX_VALUE);
            walk.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
            walk.enter();
        } catch (BadLocationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public boolean validate(IDocument document, int cursor, DocumentEvent event) {
        return cursor >= start
                && cursor <= document.getLength()
                && Proposal.matches(proposal.label(), document.get().substring(start, cursor));
    }

    @Override
    public Point getSelection(IDocument document) {
        TextSpan field = proposal.fields().stream()
                .findFirst()
                .orElse(new TextSpan(proposal.edit().text().length(), 0));
        return new Point(start + field.offset(), field.length());
    }

    @Override
    public String getDisplayString() {
        return proposal.label();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append("   " + proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getAdditionalProposalInfo() {
        return proposal.description().isEmpty() ? null : proposal.description();
    }

    @Override
    public IInformationControlCreator getInformationControlCreator() {
        return ProposalHelp.CREATOR;
    }

    @Override
    public CharSequence getPrefixCompletionText(IDocument document, int cursor) {
        return proposal.edit().text();
    }

    @Override
    public int getPrefixCompletionStart(IDocument document, int cursor) {
        return start;
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // Nothing is previewed.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // Nothing is previewed.
    }
}
