package org.slotlease.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.slotlease.study.text.Release;

/** The editing services over the Language Server Protocol. */
public final class TdmaLanguageServer implements LanguageServer {
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private final Workspace workspace = new Workspace(worker);
    private final Documents documents = new Documents(workspace, worker);
    private final CompletableFuture<Void> exited = new CompletableFuture<>();
    private volatile boolean shutDown;

    private TdmaLanguageServer() {}

    /** Serves until the client says exit or hangs up, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        TdmaLanguageServer server = new TdmaLanguageServer();
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
        server.workspace.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        server.exited.join();
        threads.shutdownNow();
        server.worker.shutdownNow();
        return server.shutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .orElse(List.of())
                .forEach(folder -> workspace.addFolder(folder.getUri()));
        documents.useSnippets(Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument)
                .map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false));
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "/")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Translation.TOKEN_TYPES, List.of()), true));
        return CompletableFuture.completedFuture(
                new InitializeResult(offered, new ServerInfo("SlotLease", Release.VERSION)));
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Clients send this unasked, and the inherited method throws.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    @Override
    public void exit() {
        exited.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return workspace;
    }
}
