package org.slotlease.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.slotlease.dsl.resolve.SweepSpace.Label;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.Chain;
import org.slotlease.dsl.tdma.DefaultClass;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.Group;
import org.slotlease.dsl.tdma.NodeDeclaration;
import org.slotlease.dsl.tdma.Population;
import org.slotlease.dsl.tdma.RateChange;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.dsl.tdma.Term;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Bounds;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.ImportedTopology;

/** Reads statements as their settings' declarations say, at the current sweep point. It throws a {@link Problem}. */
public final class ValueReader {
    private static final String PERIODIC = "periodic";

    private final SweepSpace space;

    /** Reads at the first value of each sweep, having checked them all. */
    public ValueReader() {
        this(new SweepSpace());
    }

    ValueReader(SweepSpace space) {
        this.space = space;
    }

    public String kind(Section section, Term kind) {
        return word(kind, new Label(section.keyword(), section.keyword(), ""), section.kindNames());
    }

    /** The entries are one statement, or all of a form that repeats. */
    public Value read(Setting setting, String owner, List<Entry> entries) {
        Label label = new Label(owner, setting.keyword(), "");
        Entry entry = entries.get(0);
        return switch (setting.form()) {
            case AMOUNT ->
                new Value.Amount(
                        number(terms(setting, entry, 1, "").get(0), label, setting.bounds(), Optional.empty()));
            case SPAN -> span(setting.bounds(), label, terms(setting, entry, 1, ".."));
            case SIZE -> pair(terms(setting, entry, 2, "x"), label, setting.bounds(), "width", "height");
            case WORD -> new Value.Word(word(terms(setting, entry, 1, "").get(0), label, setting.words()));
            case NAME -> new Value.Word(word(terms(setting, entry, 1, "").get(0), label, List.of()));
            case CLASS_NAME ->
                new Value.Word(
                        String.valueOf(((DefaultClass) entry).getNodeClass().getName()));
            case CHANGES ->
                new Value.RateChanges(IntStream.range(0, entries.size())
                        .mapToObj(index -> change(label, index, (RateChange) entries.get(index)))
                        .toList());
            case FLAG -> new Value.Flag(terms(setting, entry, 0, "").isEmpty());
            case TRAFFIC -> traffic(setting, label, (Assignment) entry);
            case TRACKS -> tracks(setting, (Assignment) entry);
            case POPULATION -> population((Population) entry);
            case NODES ->
                new Value.Nodes(entries.stream()
                        .map(node -> node((NodeDeclaration) node))
                        .toList());
            case LINKS ->
                new Value.Links(
                        entries.stream().flatMap(chain -> links((Chain) chain)).toList());
        };
    }

    /** What follows the keyword: {@code least} terms, or two with the given operator between them. */
    private static List<Term> terms(Setting setting, Entry entry, int least, String operator) {
        Assignment assignment = (Assignment) entry;
        List<Term> terms = Stream.of(assignment.getWord(), assignment.getFirst(), assignment.getSecond())
                .filter(term -> term != null)
                .toList();
        boolean joined = assignment.getWord() == null && operator.equals(assignment.getOperator());
        if (joined || terms.size() == least && assignment.getOperator() == null && least < 2) {
            return terms;
        }
        if (least == 0 && assignment.getWord() != null) {
            Word stray = assignment.getWord();
            List<String> keywords =
                    setting.section().settings().stream().map(Setting::keyword).toList();
            throw new Problem(
                            Code.UNKNOWN_NAME,
                            stray,
                            setting.keyword() + " takes no value, and there is no setting '" + stray.getText() + "'; "
                                    + Words.suggest(stray.getText(), keywords))
                    .offering(Remedy.respellings(stray.getText(), keywords));
        }
        throw misformed(setting, assignment);
    }

    private static Problem misformed(Setting setting, Assignment assignment) {
        return new Problem(
                Code.BAD_VALUE,
                assignment,
                "this does not fit " + setting.keyword() + "; write " + Notation.pattern(setting));
    }

    private Value traffic(Setting setting, Label label, Assignment assignment) {
        if (assignment.getWord() == null) {
            throw misformed(setting, assignment);
        }
        boolean every = assignment.getWord().getText().equals("every");
        String process = every ? PERIODIC : SweepValues.word(assignment.getWord(), setting.keyword(), setting.words());
        if (process.equals(Value.Traffic.RECORDED)) {
            if (!(assignment.getFirst() instanceof Text path) || assignment.getSecond() != null) {
                throw misformed(setting, assignment);
            }
            return new Value.Traffic(DataFiles.arrivals(path).times());
        }
        if (assignment.getFirst() == null || "x".equals(assignment.getOperator())) {
            throw misformed(setting, assignment);
        }
        List<Term> terms = Stream.of(assignment.getFirst(), assignment.getSecond())
                .filter(term -> term != null)
                .toList();
        if (every || process.equals(PERIODIC) && Quantities.isTime(terms.get(terms.size() - 1))) {
            Value.Span period = span(Bounds.PERIOD, label, terms);
            return new Value.Traffic(process, new Value.Span(1 / period.high(), 1 / period.low()));
        }
        return new Value.Traffic(process, span(setting.bounds(), label, terms));
    }

    private static Value tracks(Setting setting, Assignment assignment) {
        if (!(terms(setting, assignment, 1, "").get(0) instanceof Text path)) {
            throw misformed(setting, assignment);
        }
        Map<String, List<Value.Waypoint>> tracks = new TreeMap<>();
        for (ImportedTopology.ImportedNode node : DataFiles.topology(path).nodes()) {
            if (!node.waypoints().isEmpty()) {
                tracks.put(
                        node.name(),
                        node.waypoints().stream()
                                .map(place -> new Value.Waypoint(
                                        place.time(),
                                        place.at().x(),
                                        place.at().y(),
                                        place.at().z()))
                                .toList());
            }
        }
        if (tracks.isEmpty()) {
            throw new Problem(
                    Code.DATA_FILE,
                    path,
                    "no node moves in " + path.getText() + "; name a file with times and positions, or write 'speed'");
        }
        return new Value.Tracks(tracks);
    }

    private Value.Change change(Label label, int index, RateChange change) {
        String number = index == 0 ? "" : Integer.toString(index + 1);
        double time = number(
                change.getTime(),
                new Label(label.owner(), label.keyword() + number, ""),
                Bounds.INSTANT,
                Optional.empty());
        List<Term> rate = Stream.of(change.getFirst(), change.getSecond())
                .filter(term -> term != null)
                .toList();
        return new Value.Change(
                time, span(Setting.AFTER.bounds(), new Label(label.owner(), "rate" + number, ""), rate));
    }

    private Value.Span span(Bounds bounds, Label label, List<Term> terms) {
        if (terms.size() == 1) {
            double only = number(terms.get(0), label, bounds, Optional.empty());
            return new Value.Span(only, only);
        }
        Value.Pair ends = pair(terms, label, bounds, "low", "high");
        return new Value.Span(ends.x(), ends.y());
    }

    private Value.Pair pair(List<Term> terms, Label label, Bounds bounds, String firstPart, String secondPart) {
        return new Value.Pair(
                number(terms.get(0), label.withPart(firstPart), bounds, Quantities.unitOwner(terms.get(1))),
                number(terms.get(1), label.withPart(secondPart), bounds, Optional.empty()));
    }

    private Value population(Population population) {
        List<Value.Group> groups = new ArrayList<>();
        for (Group group : population.getGroups()) {
            String className = String.valueOf(group.getNodeClass().getName());
            Label label = new Label(className, Setting.NODES.keyword(), Integer.toString(groups.size()));
            groups.add(new Value.Group(
                    className, (int) number(group.getCount(), label, Setting.NODES.bounds(), Optional.empty())));
        }
        return new Value.Population(groups);
    }

    private Value.StatedNode node(NodeDeclaration node) {
        List<Integer> slots = IntStream.range(0, node.getSlots().size())
                .mapToObj(index -> (int) number(
                        node.getSlots().get(index),
                        new Label(node.getName(), index == 0 ? "slot" : "slot" + (index + 1), ""),
                        Bounds.PINNED_SLOT,
                        Optional.empty()))
                .toList();
        Optional<Value.Pair> at = Optional.ofNullable(node.getX())
                .map(x ->
                        pair(List.of(x, node.getY()), new Label(node.getName(), "at", ""), Bounds.POSITION, "x", "y"));
        return new Value.StatedNode(
                node.getName(), String.valueOf(node.getNodeClass().getName()), slots, at, 0);
    }

    private static Stream<Value.StatedLink> links(Chain chain) {
        List<NodeDeclaration> ends = chain.getEnds();
        return IntStream.range(1, ends.size())
                .mapToObj(end -> new Value.StatedLink(
                        ends.get(end - 1).getName(), ends.get(end).getName()));
    }

    private double number(Term term, Label label, Bounds bounds, Optional<Term> unitAfter) {
        Quantities quantities = new Quantities(label.keyword(), bounds);
        if (term instanceof Sweep sweep) {
            return ((Value.Amount) space.pick(
                            sweep,
                            label,
                            bounds.dimension(),
                            () -> SweepValues.ofNumbers(sweep, quantities, unitAfter)))
                    .value();
        }
        return quantities.checked(term, unitAfter);
    }

    private String word(Term term, Label label, List<String> choices) {
        if (term instanceof Sweep sweep) {
            return ((Value.Word) space.pick(
                            sweep, label, Dimension.NUMBER, () -> SweepValues.ofWords(sweep, label.keyword(), choices)))
                    .text();
        }
        return SweepValues.word(term, label.keyword(), choices);
    }
}
