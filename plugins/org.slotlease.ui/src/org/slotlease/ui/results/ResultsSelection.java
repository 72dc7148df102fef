package org.slotlease.ui.results;

import java.util.List;
import java.util.Optional;
import org.slotlease.study.tables.FinishedRun;

/**
 * What the bar of the Results view has chosen.
 *
 * @param all every run that is listed, the newest first
 */
record ResultsSelection(
        FinishedRun run, Optional<FinishedRun> compared, int point, int replication, List<FinishedRun> all) {}
