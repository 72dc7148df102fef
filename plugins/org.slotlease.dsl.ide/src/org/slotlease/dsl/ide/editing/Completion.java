package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.metrics.Measure;
import org.slotlease.study.metrics.Metrics;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Form;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** What can be written at the cursor: keywords, names, units, paths and whole blocks. */
public final class Completion {
    private final SourceFile source;
    private final List<Lexeme> lexemes;
    private final TextSpan prefix;
    private final Surroundings here;
    private final List<Proposal> proposals = new ArrayList<>();

    private Completion(SourceFile source, int cursor) {
        this.source = source;
        lexemes = Lexeme.significant(source.text());
        prefix = prefixAt(cursor);
        here = Surroundings.at(
                lexemes.stream()
                        .filter(lexeme -> lexeme.offset() < prefix.offset() || lexeme.offset() >= cursor)
                        .toList(),
                prefix.offset());
    }

    public static List<Proposal> at(SourceFile source, int cursor) {
        return Lexeme.all(source.text()).stream()
                .filter(lexeme -> lexeme.kind() == Lexeme.Kind.COMMENT || lexeme.kind() == Lexeme.Kind.STRING)
                .filter(lexeme -> lexeme.offset() < cursor && lexeme.touches(cursor))
                .findFirst()
                .map(prose ->
                        prose.kind() == Lexeme.Kind.STRING ? FileNames.at(source, prose, cursor) : List.<Proposal>of())
                .orElseGet(() -> new Completion(source, cursor).propose());
    }

    /** A metric's dot and a rate's slash belong to the word. The number before a unit does not. */
    private TextSpan prefixAt(int cursor) {
        int start = cursor;
        for (int index = lexemes.size() - 1; index >= 0; index--) {
            Lexeme lexeme = lexemes.get(index);
            boolean dotOfPath =
                    lexeme.is(".") && index > 0 && lexemes.get(index - 1).kind() == Lexeme.Kind.WORD;
            if (lexeme.offset() < start
                    && lexeme.end() >= start
                    && (lexeme.kind() == Lexeme.Kind.WORD || lexeme.is("/") || dotOfPath)) {
                start = lexeme.offset();
            }
        }
        return new TextSpan(start, cursor - start);
    }

    private List<Proposal> propose() {
        if (DataFileHelp.isWithinBrackets(here.statement())) {
            addWords(DataFileHelp.wordsAfter(previous()), "about the file");
        } else if (here.section().isPresent()) {
            if (here.setting().filter(this::proposeValue).isEmpty()) {
                proposeSettings(here.section().get());
            }
        } else if (here.inChart()) {
            proposeInChart();
        } else if (here.keyword().equals(ChartOption.CHART) && continuesLine()) {
            proposeAfterChart();
        } else if (here.depth() == 0) {
            proposeDeclarations();
        } else if (here.depth() == 1 && !(here.keyword().equals("expect") && proposeExpectation())) {
            proposeBlocks();
        }
        return proposals;
    }

    private void add(String label, String detail, String description, String template) {
        if (Proposal.matches(label, prefix.in(source.text()))) {
            String line = TextSpan.lineAt(source.text(), prefix.offset()).in(source.text());
            String indent =
                    line.substring(0, line.length() - line.stripLeading().length());
            proposals.add(Proposal.of(
                    label,
                    detail,
                    description,
                    prefix,
                    template.replace("\n", Edit.newlineOf(source.text()) + indent)));
        }
    }

    private void addWords(List<String> words, String detail) {
        words.forEach(word -> add(word, detail, "", word));
    }

    private Lexeme previous() {
        return here.statement().get(here.statement().size() - 1);
    }

    private boolean continuesLine() {
        return !here.statement().isEmpty()
                && TextSpan.lineAt(source.text(), prefix.offset()).offset()
                        <= previous().offset();
    }

    private boolean followsNumber() {
        return previous().kind() == Lexeme.Kind.DIGITS || previous().is(")");
    }

    private Templates templates() {
        return new Templates(
                Declared.names(source, "class").stream().findFirst().orElse("Sensor"));
    }

    private void proposeDeclarations() {
        if (!continuesLine()
                || here.keyword().equals("import") && here.statement().size() > 1) {
            add(
                    "class",
                    "a kind of node",
                    Section.CLASS.description(),
                    templates().nodeClass("[[Sensor]]"));
            add(
                    "scenario",
                    "a whole scenario",
                    Hover.KEYWORDS.get("scenario"),
                    templates().scenario());
            add(
                    "abstract scenario",
                    "only to be extended",
                    Hover.KEYWORDS.get("abstract"),
                    "abstract scenario [[Name]] {\n}");
            add("import", "another file", Hover.KEYWORDS.get("import"), "import \"[[classes.tdma]]\"");
        } else if (previous().is("extends")) {
            addWords(
                    Declared.names(source, "scenario").stream()
                            .filter(name -> !here.statement().get(1).is(name))
                            .toList(),
                    "scenario");
        } else if (previous().is("abstract")) {
            addWords(List.of("scenario"), "");
        } else if (here.keyword().equals("scenario") && here.statement().size() == 2) {
            add("extends", "", Hover.KEYWORDS.get("extends"), "extends ");
        }
    }

    private void proposeBlocks() {
        Optional<Section> begun = Section.ofScenario(here.keyword())
                .filter(section -> here.statement().size() == 1 && continuesLine());
        if (begun.isPresent()) {
            begun.get()
                    .kinds()
                    .forEach(kind -> add(kind.name(), begun.get().keyword(), kind.description(), kind.name()));
            return;
        }
        Templates templates = templates();
        for (Section section : Section.OF_SCENARIO) {
            if (section.kinds().isEmpty() && !here.blockHas(section.keyword())) {
                add(section.keyword(), "block", section.description(), templates.block(section, ""));
            } else if (!here.blockHas(section.keyword())) {
                section.kinds()
                        .forEach(kind -> add(
                                section.keyword() + " " + kind.name(),
                                "block",
                                kind.description(),
                                templates.block(section, kind.name())));
            }
        }
        add("expect", "a test of the results", Hover.KEYWORDS.get("expect"), "expect [[network.loss]] [[<]] [[1 %]]");
        add(ChartOption.CHART, "a figure of the results", ChartOption.INTRODUCTION, ChartWords.TEMPLATE);
    }

    /** Tells whether the line is unfinished, so that nothing else fits. */
    private boolean proposeExpectation() {
        if (previous().is("expect")) {
            addMetrics();
        } else if (previous().is("when", "and")) {
            addWords(sweptSettings(), "swept setting");
        } else if (continuesLine()) {
            boolean conditional = here.statement().stream().anyMatch(lexeme -> lexeme.is("when"));
            if (followsNumber() && !conditional && here.statement().size() > 3) {
                addUnits(Metrics.dimension(here.statement().get(3).text()));
            }
            add(conditional ? "and" : "when", "", Hover.KEYWORDS.get("when"), conditional ? "and " : "when ");
        }
        return continuesLine();
    }

    private void addMetrics() {
        addWords(List.of(Metrics.COLLISIONS), "metric");
        for (String group : Metrics.groups(Declared.names(source, "class"))) {
            for (Measure measure : Measure.values()) {
                String metric = Metrics.name(group, measure);
                add(metric, measure.dimension().noun(), measure.description(), metric);
            }
        }
    }

    private void proposeAfterChart() {
        if (previous().is("when", "and")) {
            addWords(new ChartWords(source, prefix.offset(), here).sweptSettings(), "swept setting");
        } else if (here.statement().size() == 2) {
            add("when", "", Hover.KEYWORDS.get("when"), "when ");
        }
    }

    private void proposeInChart() {
        ChartWords words = new ChartWords(source, prefix.offset(), here);
        Optional<ChartOption> begun = here.chartOption()
                .filter(option -> here.statement().size() == 1 || previous().is(","));
        if (begun.isEmpty()) {
            Stream.of(ChartOption.values())
                    .filter(option -> !here.blockHas(option.keyword()))
                    .forEach(option -> add(
                            option.keyword(), option.placeholder(), option.description(), ChartWords.template(option)));
        } else if (begun.get() == ChartOption.SHOW && words.showsMetrics()) {
            addMetrics();
        } else {
            addWords(words.valuesOf(begun.get()), begun.get().keyword());
        }
    }

    private List<String> sweptSettings() {
        return lexemes.stream()
                .filter(lexeme -> lexeme.is("sweep"))
                .map(sweep -> Surroundings.at(lexemes, sweep.offset()).keyword())
                .distinct()
                .toList();
    }

    /** Tells whether the statement is unfinished, so that no other setting fits. */
    private boolean proposeValue(Setting setting) {
        if (!continuesLine() || setting.form() == Form.FLAG) {
            return false;
        }
        boolean first = here.statement().size() == 1;
        if (expectsClass(setting)) {
            addWords(Declared.names(source, "class"), "class");
        } else if (first && setting.form() == Form.LINKS || previous().is("--")) {
            addWords(Declared.names(source, "node"), "node");
        } else if (first && setting.form() != Form.NODES) {
            proposeFirstValue(setting);
        } else if (followsNumber() && setting.form() != Form.NODES) {
            addUnits(
                    setting.form() == Form.CHANGES && here.statement().stream().noneMatch(lexeme -> lexeme.is("rate"))
                            ? Dimension.TIME
                            : setting.dimension());
            return setting.dimension().needsUnit();
        } else {
            return first;
        }
        return true;
    }

    private boolean expectsClass(Setting setting) {
        return previous().is(":")
                || setting.form() == Form.POPULATION && followsNumber()
                || setting.form() == Form.CLASS_NAME && here.statement().size() == 1;
    }

    private void proposeFirstValue(Setting setting) {
        addWords(setting.words(), setting.keyword());
        if (setting.form() == Form.NAME) {
            setting.fallback().ifPresent(value -> addWords(List.of(Notation.value(setting, value)), "the default"));
        } else if (setting.words().isEmpty() && setting.form() != Form.CHANGES) {
            List<String> symbols = setting.dimension().symbols();
            String unit = symbols.isEmpty()
                    ? ""
                    : " [[" + setting.dimension().unitFor(1).symbol() + "]]";
            setting.fallback()
                    .map(value -> Notation.value(setting, value))
                    .ifPresent(value -> add(value, "the default", setting.description(), value));
            add("sweep(1, 2, 5)", "a list", Hover.KEYWORDS.get("sweep"), "sweep([[1, 2, 5]])" + unit);
            add("sweep(1..5 step 1)", "a range", Hover.KEYWORDS.get("sweep"), "sweep([[1]]..[[5]] step [[1]])" + unit);
        }
    }

    private void addUnits(Dimension dimension) {
        addWords(dimension.symbols(), "unit of " + dimension.name().toLowerCase(Locale.ROOT));
    }

    private void proposeSettings(Section section) {
        Templates templates = templates();
        for (Setting setting : section.settings()) {

            boolean given = here.blockHas(setting.keyword())
                    || setting.alternative()
                            .filter(other -> here.blockHas(other.keyword()))
                            .isPresent();
            if ((setting.form().repeats() || !given)
                    && (here.kinds().isEmpty() || here.kinds().stream().anyMatch(setting::appliesTo))) {
                add(
                        setting.keyword(),
                        Notation.pattern(setting)
                                .substring(setting.keyword().length())
                                .strip(),
                        setting.description(),
                        templates.setting(setting));
            }
        }
    }
}
