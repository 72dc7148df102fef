package org.slotlease.study.results;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/**
 * Replaces a result folder as a whole or not at all. A run writes into a hidden draft beside the folder, and two
 * renames swap them at the end. Files that the user keeps in the folder move along.
 */
public final class ResultFolder implements Closeable {
    private final Path target;
    private final Path draft;
    private final Path previous;
    private final Path lockFile;
    private final FileChannel lock;

    public ResultFolder(Path folder) throws IOException {
        target = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        draft = hidden("draft");
        previous = hidden("previous");
        lockFile = hidden("lock");
        refuseForeignFiles();
        Files.createDirectories(target.getParent());
        lock = FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (!tryLock()) {
            lock.close();
            throw new FileSystemException(folder.toString(), null, "another run is writing these results");
        }
        try {
            finishSwap();
            deleteTree(draft);
            Files.createDirectory(draft);
        } catch (IOException failure) {
            lock.close();
            throw failure;
        }
    }

    private Path hidden(String role) {
        return target.resolveSibling("." + target.getFileName() + "." + role);
    }

    private void refuseForeignFiles() throws IOException {
        if (Files.exists(target) && !Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "a file is in the way of the result folder");
        }
        for (String name : ResultFiles.ALL) {
            if (Files.exists(target.resolve(name)) && !Files.exists(target.resolve(ResultFiles.MANIFEST))) {
                throw new FileSystemException(
                        target.resolve(name).toString(),
                        null,
                        "this file is not from SlotLease and would be overwritten");
            }
        }
    }

    /** The holder before may have deleted the lock file between our opening it and locking it. */
    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null && Files.exists(lockFile);
        } catch (OverlappingFileLockException heldInThisProcess) {
            return false;
        }
    }

    /** Where to write. */
    public Path draft() {
        return draft;
    }

    public void commit() throws IOException {
        for (Path file : MoreFiles.listFiles(draft)) {
            try (FileChannel written = FileChannel.open(file, StandardOpenOption.WRITE)) {
                written.force(true);
            }
        }
        if (Files.exists(target)) {
            Files.move(target, previous, StandardCopyOption.ATOMIC_MOVE);
        }
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            finishSwap();
        }
    }

    /** Also mends what a run left when it was killed in the middle of its swap. */
    private void finishSwap() throws IOException {
        if (!Files.exists(previous)) {
            return;
        }
        if (!Files.exists(target)) {
            Files.move(previous, target, StandardCopyOption.ATOMIC_MOVE);
            return;
        }
        for (Path file : MoreFiles.listFiles(previous)) {
            if (ResultFiles.ALL.contains(file.getFileName().toString())) {
                Files.delete(file);
            } else {
                Files.move(file, target.resolve(file.getFileName()));
            }
        }
        Files.delete(previous);
    }

    private static void deleteTree(Path folder) throws IOException {
        if (Files.exists(folder)) {
            MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            deleteTree(draft);
            Files.deleteIfExists(lockFile);
        }
    }
}
