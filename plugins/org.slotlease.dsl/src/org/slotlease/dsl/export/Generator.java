package org.slotlease.dsl.export;

import java.util.List;
import java.util.Map;

/** Writes one target's files. */
interface Generator {
    Map<String, CharSequence> files(Run run);

    Vocabulary vocabulary();

    /** What is lost although the vocabulary has it, each as the end of the sentence "It cannot express". */
    List<String> shortfalls(Run run);

    default boolean carriesSweeps(Run run) {
        return false;
    }
}
