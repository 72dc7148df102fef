package org.slotlease.ui.results;

import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.slotlease.study.tables.TableData;

/** A tab of the Results view. */
interface Page {
    /** The choices in the view's bar. */
    enum Chooser {
        COMPARED,
        POINT,
        REPLICATION,
        GROUP
    }

    Control control();

    /** Those that matter to it. */
    Set<Chooser> choosers();

    void show(ResultsSelection subject);

    /** Another tab is in front, so work for this one can stop. */
    default void leave() {}

    /** Another view has chosen a node. */
    default void markNode() {}

    /** Its table, which is asked for in the background. */
    Supplier<TableData> table();
}
