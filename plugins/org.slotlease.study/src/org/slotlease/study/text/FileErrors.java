package org.slotlease.study.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts file system failures into words. Java leaves the commonest ones without a message. */
public final class FileErrors {
    private FileErrors() {}

    public static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** The cause, after the file if the failure names one. */
    public static String describe(IOException failure) {
        return (failure instanceof FileSystemException named ? named.getFile() + ": " : "") + cause(failure);
    }
}
