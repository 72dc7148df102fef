package org.slotlease.ui.search;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.slotlease.study.text.Numbers;
import org.slotlease.ui.support.Widgets;

/** The lines that name a symbol. Knowing their files lets Eclipse mark them in editors and follow later edits. */
public final class FoundReferences extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ISearchQuery query;
    private final String name;

    record Line(Path file, Optional<IFile> resource, int number, String text) {
        String place() {
            return resource.map(inside -> inside.getFullPath().makeRelative().toString())
                    .orElse(file.toString());
        }
    }

    FoundReferences(ISearchQuery query, String name) {
        this.query = query;
        this.name = name;
    }

    @Override
    public String getLabel() {
        return "'" + name + "' is named in " + Numbers.counted(getMatchCount(), "place");
    }

    /** Eclipse's own count is cached, and stays too low if it is read while a match is being added. */
    @Override
    public int getMatchCount() {
        return Stream.of(getElements()).mapToInt(this::getMatchCount).sum();
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return Widgets.icon("slotlease");
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public IFile getFile(Object element) {
        return element instanceof Line line ? line.resource().orElse(null) : null;
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return Stream.of(getElements())
                .filter(line -> file.equals(getFile(line)))
                .flatMap(line -> Stream.of(getMatches(line)))
                .toArray(Match[]::new);
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        return editor.getEditorInput() instanceof IFileEditorInput input
                ? computeContainedMatches(result, input.getFile())
                : new Match[0];
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return editor.getEditorInput() instanceof IFileEditorInput input
                && input.getFile().equals(getFile(match.getElement()));
    }
}
