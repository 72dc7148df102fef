package org.slotlease.licences;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A library as it lies in Maven's local repository. */
record Library(Path repository, String group, String artifact, String version) {
    private static final Pattern LEGAL = Pattern.compile("(?i)about[^/]*\\.html|about_files/.+|license/.+"
            + "|(.*/)?[^/]*(licen[cs]e|notice|copying|copyright|gpl-?\\d|mpl-\\d|cmap_info)[^/]*");
    private static final Pattern CODE_OR_PICTURE = Pattern.compile(".*\\.(class|properties|exsd|png|gif|svg)");
    private static final Pattern FONT = Pattern.compile("(?i).*\\.(ttf|ttc|otf|pfb|woff2?)");

    /** All of the target platform, but for the locations that only tests use. */
    static List<Library> pinnedIn(Path targetPlatform, Path repository) throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (Xml location : Xml.read(targetPlatform).all("location")) {
            if (!location.element().getAttribute("label").startsWith("Tests")) {
                location.all("dependency").forEach(dependency -> libraries.add(of(dependency, repository)));
            }
        }
        libraries.sort(Comparator.comparing(Library::name));
        return libraries;
    }

    private static Library of(Xml reference, Path repository) {
        return new Library(
                repository, reference.textOf("groupId"), reference.textOf("artifactId"), reference.textOf("version"));
    }

    String name() {
        return artifact + "-" + version;
    }

    String coordinates() {
        return String.join(":", group, artifact, version);
    }

    Path file(String ending) {
        return repository
                .resolve(group.replace('.', '/'))
                .resolve(artifact)
                .resolve(version)
                .resolve(name() + ending);
    }

    /** From its POM, or else from the nearest parent that names any. */
    List<String> declaredLicences() throws IOException {
        Xml pom = Xml.read(file(".pom"));
        List<String> names = pom.all("licenses").stream()
                .flatMap(licences -> licences.all("license").stream())
                .map(licence -> licence.textOf("name"))
                .toList();
        List<Xml> parent = pom.all("parent");
        return names.isEmpty() && !parent.isEmpty()
                ? of(parent.get(0), repository).declaredLicences()
                : names;
    }

    /** The licences and notices in its jar, by their paths there. */
    Map<String, byte[]> legalFiles() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile jar = new ZipFile(file(".jar").toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (!entry.isDirectory()
                        && LEGAL.matcher(path).matches()
                        && !CODE_OR_PICTURE.matcher(path).matches()) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        files.put(path, content.readAllBytes());
                    }
                }
            }
        }
        return files;
    }

    List<String> fonts() throws IOException {
        try (ZipFile jar = new ZipFile(file(".jar").toFile())) {
            return jar.stream()
                    .map(ZipEntry::getName)
                    .filter(FONT.asMatchPredicate())
                    .toList();
        }
    }
}
