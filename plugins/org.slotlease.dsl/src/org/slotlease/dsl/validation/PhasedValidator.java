package org.slotlease.dsl.validation;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.validation.ResourceValidatorImpl;
import org.slotlease.dsl.parsing.Habits;
import org.slotlease.dsl.parsing.SyntaxErrors;
import org.slotlease.dsl.parsing.SyntaxErrors.Located;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.Import;
import org.slotlease.dsl.tdma.Model;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;

/**
 * Validates syntax, then statements and imported files, then whole scenarios. Each phase needs the last to be clean.
 */
public class PhasedValidator extends ResourceValidatorImpl {
    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        List<Issue> issues = statementIssues(resource, cancel);
        if (issues.stream().noneMatch(Issue::isSyntaxError)) {
            Optional<Model> model =
                    resource.getContents().stream().map(Model.class::cast).findFirst();
            if (model.filter(file -> !file.eContents().isEmpty()).isEmpty()) {
                return List.of(issue(
                        resource,
                        new Located(0, 0, Code.NO_SCENARIO, "the file is empty; add a class and a scenario")));
            }
            model.get()
                    .getImports()
                    .forEach(statement -> importedError(statement, cancel).ifPresent(issues::add));
        }
        // A missing import would echo in every name that it should have brought.
        if (issues.stream().anyMatch(issue -> Code.IMPORT.id().equals(issue.getCode()))) {
            issues.removeIf(issue -> Code.UNKNOWN_NAME.id().equals(issue.getCode()));
        }
        if (issues.stream().noneMatch(PhasedValidator::isError)) {
            issues.addAll(super.validate(resource, CheckMode.NORMAL_ONLY, cancel));
        }
        Set<String> seen = new HashSet<>();
        issues.removeIf(issue -> !seen.add(issue.getOffset() + issue.getMessage()));
        issues.sort(Comparator.comparing(Issue::getOffset));
        return issues;
    }

    private List<Issue> statementIssues(Resource resource, CancelIndicator cancel) {
        List<Issue> issues = new ArrayList<>(SyntaxErrors.first(resource)
                .map(error -> List.<Issue>of(syntaxIssue(resource, error)))
                .orElseGet(() -> super.validate(resource, CheckMode.FAST_ONLY, cancel)));
        if (issues.stream().anyMatch(PhasedValidator::isError)) {
            Habits habits = new Habits(resource);
            issues.replaceAll(issue -> !isError(issue)
                    ? issue
                    : habits.behind(issue.getOffset(), issue.getLength(), issue.isSyntaxError())
                            .<Issue>map(habit -> syntaxIssue(resource, habit))
                            .orElse(issue));
        }
        return issues;
    }

    private Optional<Issue> importedError(Import statement, CancelIndicator cancel) {
        List<Resource> files = new ArrayList<>();
        try {
            files.add(Imports.load(statement));
        } catch (IOException reportedAtTheImport) {
            return Optional.empty();
        }
        Imports.target(statement)
                .ifPresent(target ->
                        Imports.closure(target).stream().skip(1).forEach(model -> files.add(model.eResource())));
        if (files.contains(statement.eResource())) {
            return Optional.empty();
        }
        INode node = NodeModelUtils.getNode(statement);
        return files.stream()
                .flatMap(file -> statementIssues(file, cancel).stream()
                        .filter(PhasedValidator::isError)
                        .map(error -> Imports.fileOf(file).getFileName() + ":" + error.getLineNumber() + ":"
                                + error.getColumn() + ": " + error.getMessage()))
                .findFirst()
                .map(cause -> issue(
                        statement.eResource(), new Located(node.getOffset(), node.getLength(), Code.IMPORT, cause)));
    }

    private static boolean isError(Issue issue) {
        return issue.getSeverity() == Severity.ERROR;
    }

    private static Issue syntaxIssue(Resource resource, Located error) {
        Issue.IssueImpl issue = issue(resource, error);
        issue.setSyntaxError(true);
        return issue;
    }

    private static Issue.IssueImpl issue(Resource resource, Located located) {
        INode root = ((XtextResource) resource).getParseResult().getRootNode();
        LineAndColumn start = NodeModelUtils.getLineAndColumn(root, located.offset());
        LineAndColumn end = NodeModelUtils.getLineAndColumn(root, located.offset() + located.length());
        Issue.IssueImpl issue = new Issue.IssueImpl();
        issue.setSeverity(located.code().isError() ? Severity.ERROR : Severity.WARNING);
        issue.setCode(located.code().id());
        issue.setMessage(located.message());
        issue.setData(Remedy.toData(located.remedies()));
        issue.setOffset(located.offset());
        issue.setLength(located.length());
        issue.setLineNumber(start.getLine());
        issue.setColumn(start.getColumn());
        issue.setLineNumberEnd(end.getLine());
        issue.setColumnEnd(end.getColumn());
        return issue;
    }
}
