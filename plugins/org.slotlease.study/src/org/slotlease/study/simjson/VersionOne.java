package org.slotlease.study.simjson;

import java.util.EnumMap;
import java.util.Map;
import org.slotlease.study.plan.Point;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Brings a study of format version 1 up to date. */
final class VersionOne {
    /** Version 1 wrote these into every file that stated no power. They now follow from the radio's name. */
    private static final Map<Setting, Double> RADIO_DEFAULTS =
            Map.of(Setting.TRANSMIT, 0.0522, Setting.RECEIVE, 0.0564, Setting.IDLE, 0.001278, Setting.SLEEP, 0.00006);

    private VersionOne() {}

    static Study migrated(Study study) {
        return new Study(
                study.name(),
                study.axes(),
                study.points().stream().map(VersionOne::migrated).toList(),
                study.expectations(),
                study.charts());
    }

    private static Point migrated(Point point) {
        Block radio = point.block(Section.RADIO);
        Map<Setting, Value> stated = new EnumMap<>(radio.values());
        RADIO_DEFAULTS.forEach((setting, watts) -> stated.remove(setting, new Value.Amount(watts)));
        Map<Section, Block> blocks = new EnumMap<>(point.blocks());
        blocks.put(Section.RADIO, Block.withDefaults(Section.RADIO, radio.kind(), stated));
        return new Point(point.coordinates(), point.classes(), blocks);
    }
}
