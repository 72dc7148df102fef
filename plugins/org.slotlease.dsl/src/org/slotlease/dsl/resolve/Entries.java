package org.slotlease.dsl.resolve;

import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Population;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.settings.Setting;

/** What all statements in a block have in common. */
public final class Entries {
    private Entries() {}

    public static String keyword(Entry entry) {
        if (entry instanceof Assignment assignment) {
            return assignment.getKeyword();
        }
        return (entry instanceof Population
                        ? Setting.NODES
                        : entry instanceof NodeDeclaration ? Setting.NODE : Setting.LINK)
                .keyword();
    }

    public static Place keywordPlace(Entry entry) {
        return entry instanceof Assignment
                ? Place.of(entry, TdmaPackage.Literals.ASSIGNMENT__KEYWORD)
                : Place.of(entry);
    }
}
