package org.slotlease.ui.project;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.slotlease.dsl.ide.editing.Edit;
import org.slotlease.dsl.ide.editing.Fix;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.ui.support.Editors;
import org.slotlease.ui.support.Messages;
import org.slotlease.ui.support.Places;

/** Offers the fixes that a marker carries: on Ctrl+1, in the hover and in the Problems view. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
    static void store(List<Fix> fixes, Map<String, Object> attributes) {
        for (int index = 0; index < fixes.size(); index++) {
            Edit edit = fixes.get(index).edit();
            attributes.putAll(Map.of(
                    "title" + index,
                    fixes.get(index).title(),
                    "offset" + index,
                    edit.span().offset(),
                    "length" + index,
                    edit.span().length(),
                    "text" + index,
                    edit.text()));
        }
    }

    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute("title0", null) != null;
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        return IntStream.iterate(0, index -> marker.getAttribute("title" + index, null) != null, index -> index + 1)
                .mapToObj(index -> new StoredFix(
                        marker.getAttribute("title" + index, ""),
                        marker.getAttribute(Markers.TEXT_HASH, 0),
                        new Edit(
                                new TextSpan(
                                        marker.getAttribute("offset" + index, 0),
                                        marker.getAttribute("length" + index, 0)),
                                marker.getAttribute("text" + index, ""))))
                .toArray(IMarkerResolution[]::new);
    }

    private record StoredFix(String title, int textHash, Edit edit) implements IMarkerResolution {
        @Override
        public String getLabel() {
            return title;
        }

        @Override
        public void run(IMarker marker) {
            Places.pathOf(marker.getResource()).flatMap(Editors::open).ifPresent(editor -> {
                if (Editors.documentOf(editor).get().hashCode() == textHash) {
                    Editors.apply(editor, List.of(edit));
                } else {
                    Messages.show("Quick Fix", "The text has changed since this fix was offered. Ask for it again.");
                }
            });
        }
    }
}
