package org.slotlease.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.slotlease.dsl.ide.editing.Completion;
import org.slotlease.dsl.ide.editing.Fix;
import org.slotlease.dsl.ide.editing.Folding;
import org.slotlease.dsl.ide.editing.Formatting;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.ide.editing.Outline;
import org.slotlease.dsl.ide.editing.Rename;
import org.slotlease.dsl.ide.editing.Symbol;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.text.InputException;

/** Answers the requests about a document, each on the texts as they were when it came. */
final class Documents implements TextDocumentService {
    private final Workspace workspace;
    private final Executor worker;
    private volatile boolean snippets;

    Documents(Workspace workspace, Executor worker) {
        this.workspace = workspace;
        this.worker = worker;
    }

    void useSnippets(boolean supported) {
        snippets = supported;
    }

    private record Request(SourceFile source, Lines lines, OpenFiles open) {
        int cursor(TextDocumentPositionParams params) {
            return lines.offset(params.getPosition());
        }
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, T> question) {
        OpenFiles open = workspace.snapshot();
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        SourceFile source = open.parse(Workspace.pathOf(document.getUri()));
                        return question.apply(new Request(source, new Lines(source.text()), open));
                    } catch (InputException refused) {
                        throw new ResponseErrorException(
                                new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null));
                    }
                },
                worker);
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        workspace.put(
                params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        params.getContentChanges()
                .forEach(whole -> workspace.put(params.getTextDocument().getUri(), whole.getText()));
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        workspace.close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        workspace.touch(params.getTextDocument().getUri());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), request -> {
            List<CompletionItem> items = new ArrayList<>();
            Completion.at(request.source, request.cursor(params))
                    .forEach(proposal ->
                            items.add(Translation.completion(proposal, items.size(), request.lines, snippets)));
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return answer(
                params.getTextDocument(),
                request -> org.slotlease.dsl.ide.editing.Hover.at(request.source, request.cursor(params))
                        .map(hover -> new Hover(
                                new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                                request.lines.range(hover.span())))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                request -> Either.forLeft(Symbol.definition(request.source, request.cursor(params)).stream()
                        .map(target -> new Location(
                                workspace.uriOf(target.file()),
                                new Lines(target.span().end() == 0 ? "" : request.open.text(target.file()))
                                        .range(target.span())))
                        .toList()));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return answer(params.getTextDocument(), request -> {
            Symbol symbol = Symbol.at(request.source, request.cursor(params))
                    .orElseThrow(() -> new InputException(
                            request.source.file().getFileName().toString(),
                            "only a class, a scenario or a node can be renamed"));
            Map<String, List<TextEdit>> changes = new LinkedHashMap<>();
            Rename.of(symbol, params.getNewName(), workspace.scenarioFiles(symbol.file()), request.open)
                    .forEach((file, edits) ->
                            changes.put(workspace.uriOf(file), new Lines(request.open.text(file)).edits(edits)));
            return new WorkspaceEdit(changes);
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                request -> Outline.of(request.source).stream()
                        .map(outline -> Either.<SymbolInformation, DocumentSymbol>forRight(
                                Translation.symbol(outline, request.lines)))
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(
                params.getTextDocument(),
                request -> Folding.of(request.source).stream()
                        .map(request.lines::range)
                        .map(range -> new FoldingRange(
                                range.getStart().getLine(), range.getEnd().getLine()))
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(
                params.getTextDocument(),
                request -> request.lines.edits(Formatting.of(request.source).orElse(List.of())));
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), request -> Translation.tokens(request.source.text()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), request -> {
            int from = request.lines.offset(params.getRange().getStart());
            int to = request.lines.offset(params.getRange().getEnd());
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Diagnostic found : request.source.diagnostics()) {
                if (found.offset() <= to && from <= found.offset() + found.length()) {
                    for (Fix fix : Fix.of(request.source, found)) {
                        CodeAction action = new CodeAction(fix.title());
                        action.setKind(CodeActionKind.QuickFix);
                        action.setDiagnostics(List.of(Translation.diagnostic(found, request.lines)));
                        action.setEdit(new WorkspaceEdit(
                                Map.of(params.getTextDocument().getUri(), request.lines.edits(List.of(fix.edit())))));
                        actions.add(Either.forRight(action));
                    }
                }
            }
            return actions;
        });
    }
}
