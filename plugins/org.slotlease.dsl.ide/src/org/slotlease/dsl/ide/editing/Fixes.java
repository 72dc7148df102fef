package org.slotlease.dsl.ide.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.Lexeme;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.ChartStatement;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.settings.Section;

/** Turns the remedies that a diagnostic carries into edits. */
final class Fixes {

    private final SourceFile source;
    private final String text;
    private final Diagnostic diagnostic;
    private final TextSpan place;
    private final List<Fix> fixes = new ArrayList<>();

    Fixes(SourceFile source, Diagnostic diagnostic) {
        this.source = source;
        this.diagnostic = diagnostic;
        text = source.text();
        place = new TextSpan(diagnostic.offset(), diagnostic.length());
    }

    List<Fix> find() {
        for (Remedy remedy : diagnostic.remedies()) {
            propose(remedy.kind(), remedy.text());
        }
        return fixes;
    }

    private void propose(Remedy.Kind kind, String given) {
        switch (kind) {
            case REPLACE -> add("Change to '" + given + "'", new Edit(place, given));
            case APPEND -> add("Add '" + given + "'", Edit.insert(place.end(), " " + given));
            case DELETE -> add("Remove '" + place.in(text) + "'", new Edit(place, ""));
            case REMOVE_STATEMENT -> removeStatement();
            case SET_VALUE -> setValue(given);
            case ADD_SETTING -> addSetting(given);
            case DECLARE_CLASS -> declareClass(given);
            case ADD_TOPOLOGY ->
                around(Scenario.class)
                        .ifPresent(scenario -> add(
                                "Add a random topology",
                                insertInto(scenario, Templates.plain(templates().block(Section.TOPOLOGY, "random")))));
            case MAKE_ABSTRACT ->
                around(Scenario.class)
                        .ifPresent(scenario -> add(
                                "Make the scenario abstract",
                                Edit.insert(TextSpan.of(scenario).offset(), "abstract ")));
            case CLOSE_BLOCK ->
                add("Add the missing '}'", Edit.insert(text.stripTrailing().length(), Edit.newlineOf(text) + "}"));
        }
    }

    private void add(String title, Edit edit) {
        fixes.add(new Fix(title, edit));
    }

    /** One value must not take the place of a sweep. */
    private void setValue(String value) {
        around(Assignment.class)
                .filter(statement -> !(statement.getFirst() instanceof Sweep))
                .ifPresent(statement -> {
                    String written = statement.getKeyword() + " " + value;
                    add("Write " + written, new Edit(TextSpan.of(statement), written));
                });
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
                                TextSpan.of(user).offset(),
                                Templates.plain(templates().nodeClass(name))
                                        + Edit.newlineOf(text).repeat(2))));
    }

    private void removeStatement() {
        around(org.slotlease.dsl.tdma.Entry.class)
                .map(TextSpan::of)
                .or(() -> around(ChartStatement.class).map(TextSpan::of))
                .ifPresent(statement -> {
                    // Only spaces go with it: the line before may end in a comment.
                    int start = statement.offset();
                    while (start > 0 && text.charAt(start - 1) == ' ') {
                        start--;
                    }
                    TextSpan line = TextSpan.lineAt(text, start);
                    int end = line.equals(new TextSpan(start, statement.end() - start))
                            ? Math.max(line.end(), text.indexOf('\n', start) + 1)
                            : statement.end();
                    add("Remove '" + statement.in(text) + "'", new Edit(new TextSpan(start, end - start), ""));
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

    /** As the first statement, in the block's own layout. */
    private Edit insertInto(EObject block, String statement) {
        TextSpan whole = TextSpan.of(block);
        Optional<Lexeme> brace = Lexeme.significant(whole.in(text)).stream()
                .filter(lexeme -> lexeme.is("{"))
                .findFirst();
        if (brace.isEmpty()) {
            return Edit.insert(whole.end(), " { " + statement + " }");
        }
        String line = TextSpan.lineAt(text, whole.offset()).in(text);
        String newline = Edit.newlineOf(text)
                + line.substring(0, line.length() - line.stripLeading().length()) + "  ";
        boolean inline = !whole.in(text).contains("\n") && !statement.contains("\n");
        return Edit.insert(
                whole.offset() + brace.get().end(),
                inline ? " " + statement + " " : newline + statement.replace("\n", newline));
    }
}
