package org.slotlease.dsl.resolve;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slotlease.dsl.tdma.ChartDeclaration;
import org.slotlease.dsl.tdma.ChartStatement;
import org.slotlease.dsl.tdma.ChartValue;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.plan.ChartSpec;
import org.slotlease.study.plan.DeclaredChart;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.ChartOption;
import org.slotlease.study.text.Words;

/** A chart's statements, read without regard to the scenario's sweeps. It throws a {@link Problem}. */
public final class ChartStatements {
    private static final List<Remedy> REMOVAL = List.of(Remedy.Kind.REMOVE_STATEMENT.alone());

    private final ChartDeclaration chart;
    private final Map<ChartOption, ChartStatement> statements = new EnumMap<>(ChartOption.class);
    private final ChartSpec spec;
    private final int replication;

    public ChartStatements(ChartDeclaration chart) {
        this.chart = chart;
        chart.getStatements().forEach(this::add);
        if (!statements.containsKey(ChartOption.SHOW)) {
            throw new Problem(
                    Code.MISSING, placeOf(ChartOption.SHOW, ""), "a chart needs " + ChartOption.SHOW.pattern());
        }
        spec = readSpec();
        replication = first(ChartOption.REPLICATION)
                .map(value -> number(value, value.getWord(), DeclaredChart.REPLICATIONS))
                .orElse(0);
        if (statements.containsKey(ChartOption.REPLICATION) && !spec.kind().replays()) {
            throw new Problem(
                            Code.MISPLACED,
                            statements.get(ChartOption.REPLICATION),
                            "lines and bars are of all replications; remove it, or draw latency or queue")
                    .offering(REMOVAL);
        }
    }

    private void add(ChartStatement statement) {
        SourcePlace keyword = SourcePlace.of(statement, TdmaPackage.Literals.CHART_STATEMENT__KEYWORD);
        String word = statement.getKeyword();
        ChartOption option = ChartOption.of(word)
                .orElseThrow(() -> new Problem(
                                Code.UNKNOWN_NAME,
                                keyword,
                                "a chart has no option '" + word + "'; " + Words.suggest(word, ChartOption.keywords()))
                        .offering(Remedy.respellings(word, ChartOption.keywords())));
        if (statements.put(option, statement) != null) {
            throw new Problem(Code.DUPLICATE, keyword, word + " is already set in this chart; remove one")
                    .offering(REMOVAL);
        }
        Set<String> seen = new HashSet<>();
        for (ChartValue value : statement.getValues()) {
            if (!option.takesList() && !seen.isEmpty()
                    || option.takesText() != (value.getText() != null)
                    || (option == ChartOption.SIZE) != (value.getSecond() != null)) {
                throw misformed(statement);
            }
            String given = textOf(value);
            if (!seen.add(given)) {
                throw new Problem(Code.DUPLICATE, value, given + " is listed twice; remove one");
            } else if (!option.words().isEmpty() && !option.words().contains(given)) {
                throw new Problem(
                                Code.UNKNOWN_NAME,
                                value,
                                "there is no " + word + " '" + given + "'; " + Words.suggest(given, option.words()))
                        .offering(Remedy.respellings(given, option.words()));
            }
        }
    }

    private static Problem misformed(ChartStatement statement) {
        return new Problem(
                Code.BAD_VALUE,
                statement,
                "this does not fit " + statement.getKeyword() + "; write "
                        + ChartOption.of(statement.getKeyword()).orElseThrow().pattern());
    }

    private ChartSpec readSpec() {
        List<String> logarithmic = texts(ChartOption.LOG);
        Optional<ChartValue> size = first(ChartOption.SIZE);
        return new ChartSpec(
                statements.containsKey(ChartOption.DRAW)
                        ? ChartSpec.Kind.of(text(ChartOption.DRAW))
                        : ChartSpec.Kind.AUTOMATIC,
                texts(ChartOption.SHOW),
                text(ChartOption.ALONG),
                text(ChartOption.SERIES),
                !text(ChartOption.TWIN).equals("off"),
                text(ChartOption.TITLE),
                new ChartSpec.Scale(text(ChartOption.XLABEL), logarithmic.contains("x")),
                new ChartSpec.Scale(text(ChartOption.YLABEL), logarithmic.contains("y")),
                size.map(value -> number(value, value.getWord(), ChartSpec.SIDE))
                        .orElse(ChartSpec.USUAL_WIDTH),
                size.map(value -> number(value, value.getSecond(), ChartSpec.SIDE))
                        .orElse(ChartSpec.USUAL_HEIGHT));
    }

    private static int number(ChartValue value, String digits, Bounds bounds) {
        ChartStatement statement = (ChartStatement) value.eContainer();
        if (!digits.matches("\\d+")) {
            throw misformed(statement);
        }
        return (int) new Quantities(statement.getKeyword(), bounds).checked(new BigDecimal(digits), value);
    }

    private List<ChartValue> values(ChartOption option) {
        return statements.containsKey(option) ? statements.get(option).getValues() : List.of();
    }

    private Optional<ChartValue> first(ChartOption option) {
        return values(option).stream().findFirst();
    }

    private List<String> texts(ChartOption option) {
        return values(option).stream().map(ChartStatements::textOf).toList();
    }

    private String text(ChartOption option) {
        return first(option).map(ChartStatements::textOf).orElse("");
    }

    private static String textOf(ChartValue value) {
        return value.getText() != null
                ? value.getText().strip()
                : value.getWord().replace(" ", "");
    }

    ChartSpec spec() {
        return spec;
    }

    int replication() {
        return replication;
    }

    /** That value of the option, else its statement, else the chart's name. */
    SourcePlace placeOf(ChartOption option, String value) {
        return values(option).stream()
                .filter(each -> textOf(each).equals(value))
                .findFirst()
                .map(SourcePlace::of)
                .or(() -> Optional.ofNullable(statements.get(option)).map(SourcePlace::of))
                .orElse(SourcePlace.of(chart, TdmaPackage.Literals.CHART_DECLARATION__NAME));
    }
}
