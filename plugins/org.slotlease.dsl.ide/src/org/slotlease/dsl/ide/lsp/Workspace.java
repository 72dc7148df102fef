package org.slotlease.dsl.ide.lsp;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.slotlease.dsl.ide.editing.Dependencies;
import org.slotlease.dsl.ide.editing.OpenFiles;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;

/** The client's folders and open documents, and the diagnostics that it is owed. */
final class Workspace implements WorkspaceService {
    private static final int QUIET_MILLISECONDS = 150;
    private static final int MOST_DIAGNOSTICS = 500;

    private final Map<String, String> texts = new ConcurrentHashMap<>();
    private final Set<Path> changed = ConcurrentHashMap.newKeySet();
    private final Set<Path> folders = ConcurrentHashMap.newKeySet();
    private final ScheduledExecutorService worker;
    private volatile LanguageClient client;

    Workspace(ScheduledExecutorService worker) {
        this.worker = worker;
    }

    void connect(LanguageClient connected) {
        client = connected;
    }

    /** A document that is no file yet, such as untitled:1, gets a path that nothing else has. */
    static Path pathOf(String uri) {
        try {
            if (uri.startsWith("file:")) {
                return Path.of(URI.create(uri.replace(" ", "%20")));
            }
        } catch (IllegalArgumentException notLocal) {
            return pathOf("remote-" + uri);
        }
        return Path.of(uri.replaceAll("\\W", "_") + ".tdma").toAbsolutePath();
    }

    /** The client's own spelling, if it has the file open. */
    String uriOf(Path file) {
        return texts.keySet().stream()
                .filter(uri -> Dependencies.canonical(pathOf(uri)).equals(Dependencies.canonical(file)))
                .findFirst()
                .orElse(file.toUri().toString());
    }

    void addFolder(String uri) {
        folders.add(pathOf(uri));
    }

    OpenFiles snapshot() {
        Map<Path, String> open = new HashMap<>();
        texts.forEach((uri, text) -> open.put(pathOf(uri), text));
        return new OpenFiles(open);
    }

    void put(String uri, String text) {
        texts.put(uri, text);
        touch(uri);
    }

    void close(String uri) {
        texts.remove(uri);
        worker.execute(() -> client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of())));
        touch(uri);
    }

    /** A burst of keystrokes is validated once. */
    void touch(String uri) {
        if (changed.add(Dependencies.canonical(pathOf(uri)))) {
            worker.schedule(this::validateAffected, QUIET_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    private void validateAffected() {
        Set<Path> due = Set.copyOf(changed);
        changed.removeAll(due);
        OpenFiles open = snapshot();
        for (String uri : texts.keySet()) {
            try {
                if (!Collections.disjoint(due, Dependencies.of(pathOf(uri), open))) {
                    SourceFile source = open.parse(pathOf(uri));
                    Lines lines = new Lines(source.text());
                    client.publishDiagnostics(new PublishDiagnosticsParams(
                            uri,
                            source.diagnostics().stream()
                                    .limit(MOST_DIAGNOSTICS)
                                    .map(found -> Translation.diagnostic(found, lines))
                                    .toList()));
                }
            } catch (RuntimeException failure) {
                client.showMessage(new MessageParams(
                        MessageType.Error,
                        failure instanceof InputException
                                ? failure.getMessage()
                                : uri + " could not be checked: " + failure));
            }
        }
    }

    /** The open ones, those in the client's folders, and those beside the given file. */
    Set<Path> scenarioFiles(Path beside) {
        Set<Path> files = new TreeSet<>(snapshot().texts().keySet());
        folders.forEach(folder -> collect(folder, Integer.MAX_VALUE, files));
        collect(beside.getParent(), 1, files);
        return files;
    }

    private static void collect(Path folder, int depth, Set<Path> files) {
        try {
            Files.walkFileTree(folder, Set.of(), depth, new SimpleFileVisitor<Path>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (OpenFiles.isScenario(file.toString())) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException unreadable) {
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            throw new InputException(folder.toString(), FileErrors.cause(failure));
        }
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        params.getChanges().forEach(change -> touch(change.getUri()));
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }
}
