package org.slotlease.export;

import java.util.List;
import java.util.Map;

/** Writes one target's files. */
interface Generator {
    Map<String, CharSequence> files(ExportedRun run);

    Vocabulary vocabulary();

    /** What is lost although the vocabulary has it, each as the end of the sentence "It cannot express". */
    List<String> shortfalls(ExportedRun run);

    default boolean carriesSweeps(ExportedRun run) {
        return false;
    }
}
