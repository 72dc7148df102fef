package org.slotlease.study.tables;

import java.util.List;
import org.slotlease.study.diagnosis.Diagnosis;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.text.Numbers;

/** A diagnosis as the view, the report and the terminal list it. */
public final class LossTable {
    private LossTable() {}

    /** The worst so many places, in the order of the diagnosis. */
    public static TableData of(Diagnosis diagnosis, int most) {
        double all = diagnosis.packets();
        return new TableData(
                List.of("Place", "Lost", "Share", "Why", "Try"),
                diagnosis.losses().stream()
                        .limit(most)
                        .map(loss -> List.of(
                                TableData.TableCell.of(loss.place().name(diagnosis.network())),
                                new TableData.TableCell(Numbers.grouped(loss.packets()), loss.packets()),
                                TableData.TableCell.of(loss.packets() / all, Dimension.RATIO),
                                TableData.TableCell.of(loss.place().cause().label()),
                                TableData.TableCell.of(diagnosis.advice(loss.place()))))
                        .toList());
    }
}
