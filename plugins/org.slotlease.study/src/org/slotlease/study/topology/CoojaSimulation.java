package org.slotlease.study.topology;

import java.util.List;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Item;

/** Cooja's .csc: the motes, and its radio medium's range or edges. */
final class CoojaSimulation {
    private static final List<Meaning> AXES = List.of(Meaning.X, Meaning.Y, Meaning.Z);

    private CoojaSimulation() {}

    static void read(DataFile source, Draft draft) {
        Item root = source.tree();
        Item simulation = root.child("simulation")
                .orElseThrow(() -> source.error(root.line(), "a Cooja file has a <simulation>"));
        // Older files list the motes after their types, and newer ones within them.
        List<Item> motes = simulation.find("mote");
        for (int place = 0; place < motes.size(); place++) {
            readMote(motes.get(place), place, draft);
        }
        Item medium = simulation.child("radiomedium").orElse(Item.value("", "", simulation.line()));
        if (medium.text().contains("DirectedGraph")) {
            draft.links().areDirected();
            medium.all("edge").forEach(edge -> readEdge(edge, draft));
        } else {
            draft.linksFollowFromRange();
            medium.child("transmitting_range")
                    .ifPresent(range -> draft.setRange(DataFile.trim(range.text()), range.line()));
            tellOfLoss(source, medium);
        }
        root.all("plugin")
                .filter(plugin -> plugin.text().contains("Mobility"))
                .forEach(plugin -> source.warn(
                        plugin.line(),
                        "the motes move by a file of positions, and the topology has only those in this file"));
    }

    private static void readMote(Item mote, int place, Draft draft) {
        String id = mote.all("interface_config")
                .map(settings -> settings.text("id"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(String.valueOf(place + 1));
        int node = draft.declare(id, mote.line());
        mote.all("interface_config")
                .filter(settings -> settings.text().contains("Position"))
                .map(settings -> settings.child("pos").orElse(settings))
                .forEach(at -> AXES.forEach(axis -> draft.set(
                        node, axis, at.child(axis.role()).map(Item::text).orElse("0"), at.line())));
    }

    private static void readEdge(Item edge, Draft draft) {
        Item destination = edge.child("dest").orElse(edge);
        draft.links()
                .add(
                        draft.end(edge.text("source"), edge.line()),
                        draft.end(destination.text("radio"), edge.line()),
                        new Meaning.Title(Meaning.DELIVERY),
                        destination
                                .child("ratio")
                                .map(ratio -> DataFile.trim(ratio.text()))
                                .orElse("1"),
                        edge.line());
    }

    private static void tellOfLoss(DataFile source, Item medium) {
        boolean lossy = medium.text().contains("LogisticLoss")
                || medium.children().stream()
                        .anyMatch(setting -> setting.name().startsWith("success_ratio")
                                && !setting.text().strip().matches("1(\\.0*)?"));
        if (lossy) {
            source.warn(
                    medium.line(),
                    "Cooja's radio medium loses packets here, and only its "
                            + "range is read; state the loss under 'links'");
        }
    }
}
