package org.slotlease.study.topology;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.slotlease.study.data.DataFile;

/** The boxes that a drawing program puts around nodes. They are written as nodes, but are none. */
final class Groups {
    private final DataFile source;
    private final Set<String> ids = new HashSet<>();

    Groups(DataFile source) {
        this.source = source;
    }

    void add(String id) {
        ids.add(DataFile.trim(id));
        source.note("groups are no nodes");
    }

    /** Links two declared nodes, unless an end is a group. */
    void link(Draft draft, String from, String to, Map<String, String> values, int line) {
        if (ids.contains(DataFile.trim(from)) || ids.contains(DataFile.trim(to))) {
            source.warn(line, "an edge that ends at a group is left out; draw it to a node in the group");
        } else {
            draft.attributes().link(draft.end(from, line), draft.end(to, line), values, line);
        }
    }
}
