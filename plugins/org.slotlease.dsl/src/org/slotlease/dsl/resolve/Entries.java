package org.slotlease.dsl.resolve;

import java.util.Map;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.Chain;
import org.slotlease.dsl.tdma.DefaultClass;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Population;
import org.slotlease.dsl.tdma.RateChange;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.settings.Setting;

/** What all statements in a block have in common. */
public final class Entries {
    private static final Map<Class<? extends Entry>, Setting> WITH_OWN_SYNTAX = Map.of(
            Population.class, Setting.NODES,
            NodeDeclaration.class, Setting.NODE,
            Chain.class, Setting.LINK,
            DefaultClass.class, Setting.DEFAULT,
            RateChange.class, Setting.AFTER);

    private Entries() {}

    public static String keyword(Entry entry) {
        return entry instanceof Assignment assignment
                ? assignment.getKeyword()
                : WITH_OWN_SYNTAX.get(entry.eClass().getInstanceClass()).keyword();
    }

    public static SourcePlace keywordPlace(Entry entry) {
        return entry instanceof Assignment
                ? SourcePlace.of(entry, TdmaPackage.Literals.ASSIGNMENT__KEYWORD)
                : SourcePlace.of(entry);
    }
}
