package org.slotlease.dsl.ide.editing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Form;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** Statements and whole blocks with sample values, from the settings' declarations. Fields stand in [[ and ]]. */
record Templates(String className) {
    private static final int MOST_DEFAULTS = 3;
    private static final String FILE = "file";

    static String plain(String template) {
        return template.replace("[[", "").replace("]]", "");
    }

    String nodeClass(String name) {
        return "class " + name + " { " + setting(Setting.TRAFFIC) + "  " + setting(Setting.BUFFER) + " }";
    }

    String scenario() {
        return "scenario [[Name]] {\n"
                + Stream.of(block(Section.TOPOLOGY, "random"), block(Section.SCHEDULE, ""), block(Section.RUN, ""))
                        .collect(Collectors.joining("\n"))
                        .indent(2)
                + "}";
    }

    /** With what the kind needs or, if it needs nothing, its first few defaults. */
    String block(Section section, String kind) {
        List<Setting> settings = section.settings().stream()
                .filter(setting -> kind.equals(FILE) ? setting.form() == Form.CLASS_NAME : setting.isRequiredFor(kind))
                .toList();
        if (settings.isEmpty()) {
            settings = section.settings().stream()
                    .filter(setting -> setting.appliesTo(kind)
                            && setting.form() == Form.AMOUNT
                            && setting.fallback().isPresent())
                    .limit(section == Section.SCHEDULE ? 1 : MOST_DEFAULTS)
                    .toList();
        }
        String header = header(section, kind);
        List<String> lines = settings.stream().map(this::setting).toList();
        if (lines.isEmpty()) {
            return header;
        }
        return section == Section.TOPOLOGY
                ? header + " {\n" + String.join("\n", lines).indent(2) + "}"
                : header + " { " + String.join("  ", lines) + " }";
    }

    static String header(Section section, String kind) {
        return (section.keyword() + " " + kind).strip() + (kind.equals(FILE) ? " \"[[nodes.csv]]\"" : "");
    }

    String setting(Setting setting) {
        String sample = field(setting.dimension(), 1);
        String value = switch (setting.form()) {
            case FLAG -> "";
            case SIZE -> field(setting.dimension(), 5) + " x " + field(setting.dimension(), 5);
            case TRAFFIC -> setting.words().get(0) + " " + sample;
            case TRACKS -> "\"[[walk.movements]]\"";
            case POPULATION -> "[[50]] [[" + className + "]]";
            case NODES -> "[[a]] : [[" + className + "]]";
            case CLASS_NAME -> "[[" + className + "]]";
            case CHANGES -> field(Dimension.TIME, 30) + " rate " + sample;
            case LINKS -> "[[a]] -- [[b]]";
            default ->
                setting.fallback()
                        .map(fallback -> "[[" + Notation.value(setting, fallback) + "]]")
                        .orElse(setting.form() == Form.NAME ? "[[name]]" : sample);
        };
        return (setting.keyword() + " " + value).strip();
    }

    private static String field(Dimension dimension, int times) {
        double sample = switch (dimension) {
            case LENGTH -> 100;
            case COUNT, RATE -> 10;
            case RATIO -> 0.01;
            default -> 1;
        };
        return "[[" + dimension.format(sample * times) + "]]";
    }
}
