package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.study.check.Code;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;

/** Turns the way out that a diagnostic names into edits. */
final class Fixes {
    private static final int MOST_CHOICES = 8;

    private final SourceFile source;
    private final String text;
    private final Diagnostic diagnostic;
    private final Span place;
    private final List<Fix> fixes = new ArrayList<>();

    Fixes(SourceFile source, Diagnostic diagnostic) {
        this.source = source;
        this.diagnostic = diagnostic;
        text = source.text();
        place = new Span(diagnostic.offset(), diagnostic.length());
    }

    List<Fix> find() {
        if (diagnostic.code().equals(Code.IMPORT.id())) {
            // Its message is about another file.
            return fixes;
        }
        when("did you mean '(.+)'\\?", this::replaceWord);
        when("there is no class '(\\w+)'", this::declareClass);
        when(
                "needs a (?:unit|kind after it); use (.+)",
                choices -> choices(choices)
                        .forEach(choice -> add("Add '" + choice + "'", Edit.insert(place.end(), " " + choice))));
        when(
                "(?:no unit for that|'[^']*'); use ([^']+)$",
                choices -> choices(choices).forEach(this::replaceWord));
        when("is a share; write (\\S+ %)", share -> add("Write " + share, new Edit(place, share)));
        when(
                "(?:semicolons; remove it|remove the '[=:]'|takes no unit; remove '.+')()$",
                none -> add("Remove '" + place.in(text) + "'", new Edit(place, "")));
        when("(?:has no use for|is already set|has no setting|not both)()", none -> removeStatement());
        when(
                "add the missing '(})'",
                brace -> add(
                        "Add the missing '}'",
                        Edit.insert(text.stripTrailing().length(), Edit.newlineOf(text) + brace)));
        when("(comments) start with //", none -> add("Start the comment with //", new Edit(place, "//")));
        when(" needs '?(\\w+)", this::addSetting);
        when("has no (topology); add one", none -> completeScenario());
        when(
                "colouring needs about (\\d+) slots",
                slots -> add("Write slots " + slots, new Edit(place, Setting.SLOTS.keyword() + " " + slots)),
                place.in(text).matches("slots\\s+\\d+"));
        return fixes;
    }

    private void when(String pattern, Consumer<String> propose) {
        when(pattern, propose, true);
    }

    private void when(String pattern, Consumer<String> propose, boolean applies) {
        Matcher matcher = Pattern.compile(pattern).matcher(diagnostic.message());
        if (applies && matcher.find()) {
            propose.accept(matcher.group(1));
        }
    }

    private void add(String title, Edit edit) {
        fixes.add(new Fix(title, edit));
    }

    private static List<String> choices(String listed) {
        List<String> choices = List.of(listed.split(", | or "));
        return choices.size() > MOST_CHOICES ? List.of() : choices;
    }

    /** Of a metric such as network.los, only the part at fault. */
    private void replaceWord(String meant) {
        String written = place.in(text);
        int dot = written.indexOf('.');
        Span wrong = dot < 0 || meant.contains(".")
                ? place
                : diagnostic.message().contains("no group")
                        ? new Span(place.offset(), dot)
                        : new Span(place.offset() + dot + 1, place.length() - dot - 1);
        add("Change to '" + meant + "'", new Edit(wrong, meant));
    }

    private <T extends EObject> Optional<T> around(Class<T> type) {
        return Optional.ofNullable(NodeModelUtils.findLeafNodeAtOffset(
                        source.resource().getParseResult().getRootNode(), place.offset()))
                .map(NodeModelUtils::findActualSemanticObjectFor)
                .map(element -> EcoreUtil2.getContainerOfType(element, type));
    }

    private Templates templates() {
        return new Templates(
                Declared.names(source, "class").stream().findFirst().orElse("Sensor"));
    }

    private void declareClass(String name) {
        around(Declaration.class)
                .ifPresent(user -> add(
                        "Declare class " + name,
                        Edit.insert(
                                Span.of(user).offset(),
                                Templates.plain(templates().nodeClass(name))
                                        + Edit.newlineOf(text).repeat(2))));
    }

    private void removeStatement() {
        around(org.slotlease.dsl.tdma.Entry.class).map(Span::of).ifPresent(statement -> {
            // Only spaces go with it: the line before may end in a comment.
            int start = statement.offset();
            while (start > 0 && text.charAt(start - 1) == ' ') {
                start--;
            }
            Span line = Span.lineAt(text, start);
            int end = line.equals(new Span(start, statement.end() - start))
                    ? Math.max(line.end(), text.indexOf('\n', start) + 1)
                    : statement.end();
            add("Remove '" + statement.in(text) + "'", new Edit(new Span(start, end - start), ""));
        });
    }

    private void addSetting(String keyword) {
        Optional<BlockDeclaration> block = around(BlockDeclaration.class);
        Optional<Section> section = block.isPresent()
                ? Section.ofScenario(block.get().getKeyword())
                : around(NodeClass.class).map(nodeClass -> Section.CLASS);
        section.flatMap(found -> found.setting(keyword)).ifPresent(setting -> {
            String statement = Templates.plain(templates().setting(setting));
            add(
                    "Add '" + statement + "'",
                    insertInto(
                            block.isPresent()
                                    ? block.get()
                                    : around(NodeClass.class).orElseThrow(),
                            statement));
        });
    }

    private void completeScenario() {
        around(Scenario.class).ifPresent(scenario -> {
            add(
                    "Add a random topology",
                    insertInto(scenario, Templates.plain(templates().block(Section.TOPOLOGY, "random"))));
            add("Make the scenario abstract", Edit.insert(Span.of(scenario).offset(), "abstract "));
        });
    }

    /** As the first statement, in the block's own layout. */
    private Edit insertInto(EObject block, String statement) {
        Span whole = Span.of(block);
        Optional<Lexeme> brace = Lexeme.significant(whole.in(text)).stream()
                .filter(lexeme -> lexeme.is("{"))
                .findFirst();
        if (brace.isEmpty()) {
            return Edit.insert(whole.end(), " { " + statement + " }");
        }
        String line = Span.lineAt(text, whole.offset()).in(text);
        String newline = Edit.newlineOf(text)
                + line.substring(0, line.length() - line.stripLeading().length()) + "  ";
        boolean inline = !whole.in(text).contains("\n") && !statement.contains("\n");
        return Edit.insert(
                whole.offset() + brace.get().end(),
                inline ? " " + statement + " " : newline + statement.replace("\n", newline));
    }
}
