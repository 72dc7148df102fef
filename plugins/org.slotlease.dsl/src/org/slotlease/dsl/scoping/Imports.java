package org.slotlease.dsl.scoping;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.slotlease.dsl.tdma.Declaration;
import org.slotlease.dsl.tdma.Import;
import org.slotlease.dsl.tdma.Model;
import org.slotlease.study.text.TextFile;

/** Finds and loads the files that a file imports. */
public final class Imports {
    public static final int MOST_FILES = 100;

    private Imports() {}

    /** Has imports read these texts in place of the files. */
    public static void substitute(ResourceSet files, Map<Path, String> texts) {
        texts.forEach((file, text) -> files.getLoadOptions().put(addressOf(file), text));
    }

    public static Path fileOf(Resource resource) {
        return Path.of(resource.getURI().toFileString());
    }

    public static Model modelOf(EObject element) {
        return (Model) element.eResource().getContents().get(0);
    }

    /** One file has one address, however the path to it is spelt. */
    public static URI addressOf(Path file) {
        try {
            return URI.createFileURI(file.toRealPath().toString());
        } catch (IOException notOnDisk) {
            return URI.createFileURI(file.toAbsolutePath().normalize().toString());
        }
    }

    public static Resource load(Import statement) throws IOException {
        XtextResource importer = (XtextResource) statement.eResource();
        Path file = resolve(importer, statement.getPath());
        ResourceSet files = importer.getResourceSet();
        URI address = addressOf(file);
        Resource known = files.getResource(address, false);
        if (known != null) {
            return known;
        }
        if (files.getResources().size() >= MOST_FILES) {
            throw new IOException("a scenario is spread over at most " + MOST_FILES + " files");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("it is not an ordinary file");
        }
        Resource loaded = importer.getResourceServiceProvider()
                .get(IResourceFactory.class)
                .createResource(address);
        try (InputStream in = files.getLoadOptions().get(address) instanceof String text
                ? new ByteArrayInputStream(new TextFile(text, StandardCharsets.UTF_8, true).encode(text))
                : Files.newInputStream(file)) {
            loaded.load(in, Map.of());
        }
        files.getResources().add(loaded);
        return loaded;
    }

    /** A path relative to the file that names it, with either kind of slash. */
    public static Path resolve(Resource from, String path) throws IOException {
        try {
            return fileOf(from).resolveSibling(path.replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw new IOException("it is not a valid path", invalid);
        }
    }

    /** Empty if the file cannot be read, which the validator reports. */
    public static Optional<Model> target(Import statement) {
        try {
            return statement.getPath() == null
                    ? Optional.empty()
                    : load(statement).getContents().stream()
                            .map(Model.class::cast)
                            .findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    /** The classes and scenarios that can be named in the element's file. */
    public static List<Declaration> visibleFrom(EObject element) {
        return closure(modelOf(element)).stream()
                .flatMap(model -> model.getDeclarations().stream())
                .toList();
    }

    /** The file itself, then all that it imports, directly or not, each once. */
    public static List<Model> closure(Model start) {
        List<Model> files = new ArrayList<>(List.of(start));
        for (int next = 0; next < files.size(); next++) {
            for (Import statement : files.get(next).getImports()) {
                target(statement).filter(model -> !files.contains(model)).ifPresent(files::add);
            }
        }
        return files;
    }
}
