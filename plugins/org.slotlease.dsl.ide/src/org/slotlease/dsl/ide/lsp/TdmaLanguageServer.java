package org.slotlease.dsl.ide.lsp;

import java.io.File;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.slotlease.study.text.ProductVersion;

/** The editing services over the Language Server Protocol. */
public final class TdmaLanguageServer implements LanguageServer {
    private final ScheduledThreadPoolExecutor worker = new ScheduledThreadPoolExecutor(1);
    private final Workspace workspace = new Workspace(worker);
    private final Documents documents = new Documents(workspace);
    private final WorkspaceRequests requests = new WorkspaceRequests(workspace);
    private final CompletableFuture<Void> exited = new CompletableFuture<>();

    private TdmaLanguageServer() {}

    /** Serves until the client says exit or hangs up, and tells whether it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        TdmaLanguageServer server = new TdmaLanguageServer();
        Map<String, JsonRpcMethod> methods = new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        Lifecycle lifecycle = new Lifecycle(ServiceEndpoints.toEndpoint(server));
        RemoteEndpoint client = new RemoteEndpoint(new StreamMessageConsumer(out, json), lifecycle);
        json.setMethodProvider(client);
        server.workspace.connect(ServiceEndpoints.toServiceObject(client, LanguageClient.class));
        ExecutorService reader = Executors.newSingleThreadExecutor();
        reader.submit(() -> {
            try (StreamMessageProducer messages = new StreamMessageProducer(in, json, client)) {
                messages.listen(client);
            } finally {
                server.exit();
            }
        });
        server.exited.join();
        reader.shutdown();
        server.worker.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
        server.worker.shutdown();
        return lifecycle.isShutDown();
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        foldersOf(params).forEach(workspace.folders()::add);
        workspace.setAbilities(Optional.ofNullable(params.getCapabilities())
                .map(Abilities::new)
                .orElse(Abilities.NONE));
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "/", "\"")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(WorkspaceRequests.APPLY_FIX)));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Translation.TOKEN_TYPES, List.of()), true));
        return CompletableFuture.completedFuture(
                new InitializeResult(offered, new ServerInfo("SlotLease", ProductVersion.VERSION)));
    }

    /** Many clients still name their folder in one of the two older ways. */
    private static Stream<Path> foldersOf(InitializeParams params) {
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            return params.getWorkspaceFolders().stream().map(folder -> Workspace.pathOf(folder.getUri()));
        }
        return Optional.ofNullable(params.getRootUri())
                .or(() -> Optional.ofNullable(params.getRootPath())
                        .filter(path -> !path.isEmpty())
                        .map(path -> new File(path).toURI().toString()))
                .map(Workspace::pathOf)
                .stream();
    }

    @Override
    public void initialized(InitializedParams params) {
        workspace.startWatching();
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Clients send this unasked, and the inherited method throws.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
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
        return requests;
    }
}
