package org.slotlease.dsl.formatting;

import com.google.inject.Inject;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.IHiddenRegion;
import org.eclipse.xtext.formatting2.regionaccess.ISemanticRegion;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;
import org.eclipse.xtext.formatting2.regionaccess.ITextSegment;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;

/** The language's {@link IFormatter2}, for the editors, the command line and Xtext's serializer. */
public class TdmaFormatter implements IFormatter2 {
    @Inject
    private IParser parser;

    @Override
    public List<ITextReplacement> format(FormatterRequest request) {
        ITextRegionAccess regions = request.getTextRegionAccess();
        String text = regions.regionForDocument().getText();
        NavigableMap<Integer, String> unwritten = unwrittenGaps(regions);
        StringBuilder draft = new StringBuilder(text);
        unwritten.descendingMap().forEach(draft::insert);
        IParseResult parsed = parser.parse(new StringReader(draft.toString()));
        List<ITextReplacement> changes = new ArrayList<>();
        if (parsed.hasSyntaxErrors()) {
            // A part of a file has no layout of its own, but its words must stay apart.
            unwritten.forEach((offset, space) ->
                    changes.add(regions.regionForOffset(offset, 0).replaceWith(" ")));
            return changes;
        }
        int inserted = 0;
        for (Formatter.Gap gap : Formatter.gaps(parsed)) {
            int start = gap.start() - inserted;
            boolean isNew = unwritten.containsKey(start);
            inserted += isNew ? 1 : 0;
            ITextSegment old = regions.regionForOffset(start, gap.end() - inserted - start);
            if (!old.getText().equals(gap.text())
                    && (isNew || !request.isFormatUndefinedHiddenRegionsOnly() && isAskedFor(old, request))) {
                changes.add(old.replaceWith(gap.text()));
            }
        }
        return changes;
    }

    /** What was built in memory has nothing between its tokens. Each of its blocks gets a line to a statement. */
    private static NavigableMap<Integer, String> unwrittenGaps(ITextRegionAccess regions) {
        NavigableMap<Integer, String> gaps = new TreeMap<>();
        for (IHiddenRegion gap = regions.regionForRootEObject().getPreviousHiddenRegion();
                gap != null;
                gap = gap.getNextHiddenRegion()) {
            ISemanticRegion before = gap.getPreviousSemanticRegion();
            if (gap.isUndefined() && gap.getLength() == 0 && before != null && gap.getNextSemanticRegion() != null) {
                gaps.put(gap.getOffset(), before.getText().equals("{") ? "\n" : " ");
            }
        }
        return gaps;
    }

    private static boolean isAskedFor(ITextSegment gap, FormatterRequest request) {
        return request.getRegions().isEmpty() || request.getRegions().stream().anyMatch(region -> region.contains(gap));
    }
}
