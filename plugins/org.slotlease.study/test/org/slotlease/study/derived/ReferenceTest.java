package org.slotlease.study.derived;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Units;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.topology.TopologyFormat;

/** Derives docs/reference.md from the declarations. */
class ReferenceTest {
    private final StringBuilder page = new StringBuilder();

    @Test
    void theReferenceIsCurrent() throws IOException {
        page.append("""
                # Reference

                This page lists every setting, unit, metric, diagnostic and limit. [The language](language.md) explains
                how they are written, and [the glossary](glossary.md) explains the terms. The page is derived from the
                declarations in the code by `./run-tests -Dupdate`.
                """);
        Arrays.stream(Section.values()).forEach(this::section);
        chart();
        table(
                "Units",
                "Micro may be written `u` or `\u00B5`. A share may also be a bare fraction of 1.",
                List.of("Quantity", "Units", "Also understood"),
                Arrays.stream(Dimension.values())
                        .filter(dimension -> !dimension.symbols().isEmpty())
                        .map(dimension -> List.of(
                                dimension.name(),
                                code(dimension.symbols()),
                                code(dimension.otherUnits().stream()
                                        .map(Dimension.Unit::symbol)
                                        .toList()))));
        table(
                "After a data file's path",
                "[Data files](data-files.md) explains them. The formats are " + code(TopologyFormat.words())
                        + ". The units are "
                        + code(Arrays.stream(Units.values())
                                .flatMap(kind -> kind.symbols().stream())
                                .toList()) + ".",
                List.of("Example", "States"),
                Arrays.stream(Hint.values()).map(hint -> List.of(code(List.of(hint.example())), hint.description())));
        table(
                "Metrics",
                "A metric is `collisions` or GROUP.NAME. [Results](results.md) explains the groups and the intervals.",
                List.of("Name", "Quantity", "Meaning"),
                Arrays.stream(Measure.values())
                        .filter(measure -> !measure.isOfTwin())
                        .map(measure -> List.of(
                                code(List.of(measure.keyword())),
                                measure.dimension().name(),
                                measure.description())));
        page.append("\nThe same nodes under plain TDMA: ")
                .append(code(Arrays.stream(Measure.values())
                        .filter(Measure::isOfTwin)
                        .map(Measure::keyword)
                        .toList()))
                .append(".\n");
        table(
                "Diagnostics",
                "The code stands in brackets after the message.",
                List.of("Code", "Meaning"),
                Arrays.stream(Code.values()).map(code -> List.of(code(List.of(code.id())), code.description())));
        limits();
        Derived.assertCurrent("docs/reference.md", page.toString());
    }

    private void limits() {
        table(
                "Limits",
                "Larger input is refused at once.",
                List.of("What", "At most"),
                Stream.of(
                        List.of("A `.tdma` file", Limits.SOURCE_MEBIBYTES + " MiB"),
                        List.of("A topology file, before and after unzipping", Limits.TOPOLOGY_MEBIBYTES + " MiB"),
                        List.of("A traffic log, before and after unzipping", Limits.ARRIVAL_MEBIBYTES + " MiB"),
                        List.of("Rows of a table", Numbers.grouped(Limits.TABLE_ROWS)),
                        List.of("Cells of a table", Numbers.grouped(Limits.TABLE_CELLS)),
                        List.of("Rows up to and with a table's header", String.valueOf(Limits.HEADER_ROW)),
                        List.of("Title lines above a log that has no header", String.valueOf(Limits.TITLE_LINES)),
                        List.of("Characters in a time", String.valueOf(Limits.TIME_LENGTH)),
                        List.of("Links that a file lists", Numbers.grouped(Limits.LISTED_LINKS)),
                        List.of("Nodes under `links pathloss`", Numbers.grouped(Limits.PATH_LOSS_NODES)),
                        List.of("Waypoints in a file", Numbers.grouped(Limits.WAYPOINTS)),
                        List.of(
                                "Elements, attributes and values in XML, JSON, GML or a sheet",
                                Numbers.grouped(Limits.DOCUMENT_ITEMS)),
                        List.of(
                                "Their nesting, and that of DOT's subgraphs",
                                Limits.NESTING + ", " + Limits.SUBGRAPH_NESTING),
                        List.of("A coordinate's distance from 0", Dimension.LENGTH.format(Bounds.POSITION.max())),
                        List.of("A `.sim.json` file", Limits.SIM_JSON_MEBIBYTES + " MiB"),
                        List.of(
                                "Characters in a name, and in a node's name",
                                Limits.NAME_LENGTH + ", " + Limits.NODE_NAME_LENGTH),
                        List.of("Nodes", Numbers.grouped(Limits.NODES)),
                        List.of("Nodes times their squared degree", Numbers.grouped(Limits.TWO_HOP_PATHS)),
                        List.of("Sweep points", Numbers.grouped(Limits.POINTS)),
                        List.of("Replications over all points", Numbers.grouped(Limits.RUNS)),
                        List.of(
                                "Named nodes, links and arrival times over all points",
                                Numbers.grouped(Limits.LISTED_ITEMS)),
                        List.of("Slots in a replication", Numbers.grouped(Limits.SLOTS_PER_RUN)),
                        List.of("Packets in a replication", Numbers.grouped(Limits.PACKETS_PER_RUN))));
    }

    private void chart() {
        table(
                "`chart`",
                ChartOption.INTRODUCTION + " [Charts](charts.md) has examples.",
                List.of("Option", "Default", "Meaning"),
                Arrays.stream(ChartOption.values())
                        .map(option ->
                                List.of(code(List.of(option.pattern())), option.fallback(), option.description())));
    }

    private void section(Section section) {
        String kinds = section.kinds().stream()
                .map(kind -> "\n- `" + kind.name() + "`: " + kind.description())
                .collect(Collectors.joining());
        table(
                "`" + section.keyword() + "`",
                section.description() + (kinds.isEmpty() ? "" : "\n" + kinds),
                List.of("Setting", "Default", "Bounds", "Meaning"),
                section.settings().stream().map(ReferenceTest::row));
    }

    private static List<String> row(Setting setting) {
        List<String> all = setting.section().kindNames();
        List<String> kinds = all.stream().filter(setting::appliesTo).toList();
        List<String> needing = all.stream().filter(setting::isRequiredFor).toList();
        String fallback = setting.fallback()
                .filter(value -> !setting.form().repeats())
                .map(value -> Notation.value(setting, value))
                .orElse("");
        return List.of(
                code(List.of(Notation.pattern(setting))),
                needing.isEmpty() ? fallback : needing.equals(kinds) ? "required" : "required for " + code(needing),
                setting.bounds().max() == 0 ? "" : setting.bounds().range(),
                setting.description()
                        + (kinds.equals(all) ? "" : " For " + code(kinds) + ".")
                        + setting.alternative()
                                .map(other -> " Not with `" + other.keyword() + "`.")
                                .orElse(""));
    }

    private static String code(List<String> words) {
        return words.stream().map(word -> "`" + word + "`").collect(Collectors.joining(", "));
    }

    private void table(String title, String introduction, List<String> header, Stream<List<String>> rows) {
        page.append("\n## ").append(title).append("\n\n").append(introduction).append("\n\n");
        Stream.concat(Stream.of(header, Collections.nCopies(header.size(), "---")), rows)
                .forEach(cells -> page.append(cells.stream()
                        .map(cell -> cell.replace("|", "\\|"))
                        .collect(Collectors.joining(" | ", "| ", " |\n"))));
    }
}
