package org.slotlease.licences;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;

/** The licences under which one library is shipped, and the files that must come with it. */
record LibraryTerms(Library library, List<Licence> licences, Map<String, byte[]> files) {
    /** Why a library cannot be shipped. */
    static final class Refusal extends IOException {
        private static final long serialVersionUID = 1;

        Refusal(Library library, String reason) {
            super(library.coordinates() + " cannot be shipped: " + reason + ". See docs/licences.md.");
        }
    }

    /** @param additions the folder with {@code choices.properties} and {@code texts} */
    static LibraryTerms of(Library library, Path additions) throws IOException {
        List<Licence> licences = licencesOf(library, additions.resolve("choices.properties"));
        Map<String, byte[]> files = library.legalFiles();
        Path texts = additions.resolve("texts").resolve(library.artifact());
        if (Files.isDirectory(texts)) {
            try (Stream<Path> added = Files.list(texts)) {
                for (Path text : added.toList()) {
                    files.put(text.getFileName().toString(), Files.readAllBytes(text));
                }
            }
        }
        for (String font : library.fonts()) {
            // A POM speaks only for the code, and some well-known fonts are under the GPL.
            String text = font.replaceAll(".*/|[-.][^/]*$", "") + "-LICENSE.txt";
            if (!files.containsKey(text)) {
                throw new Refusal(library, "its font " + font + " has no " + text);
            }
        }
        if (licences.contains(Licence.LGPL)) {
            Path sources = library.file("-sources.jar");
            if (!Files.exists(sources)) {
                throw new Refusal(library, "the LGPL asks for its source, so its location needs includeSource");
            }
            files.put(sources.getFileName().toString(), Files.readAllBytes(sources));
        }
        return new LibraryTerms(library, licences, files);
    }

    private static List<Licence> licencesOf(Library library, Path choicesFile) throws IOException {
        List<String> declared = library.declaredLicences();
        Properties choices = new Properties();
        try (Reader reader = Files.newBufferedReader(choicesFile)) {
            choices.load(reader);
        }
        String choice = choices.getProperty(library.name());
        if (choice != null) {
            Licence chosen = accepted(library, choice);
            if (!declared.isEmpty() && declared.stream().map(Licence::named).noneMatch(Optional.of(chosen)::equals)) {
                throw new Refusal(library, "it is offered under " + declared + ", and not under " + choice);
            }
            return List.of(chosen);
        }
        if (declared.isEmpty()) {
            throw new Refusal(library, "its POM names no licence");
        }
        List<Licence> licences = new ArrayList<>();
        for (String name : declared) {
            licences.add(accepted(library, name));
        }
        if (licences.contains(Licence.LGPL)) {
            throw new Refusal(library, "the LGPL must be chosen, once a user can replace the library");
        }
        return licences;
    }

    private static Licence accepted(Library library, String name) throws Refusal {
        return Licence.named(name).orElseThrow(() -> new Refusal(library, "'" + name + "' is no accepted licence"));
    }

    /** Those of its files that spell out the licence. */
    Stream<byte[]> textsOf(Licence licence) {
        return files.values().stream()
                .filter(file -> licence.isSpelledOutIn(new String(file, StandardCharsets.ISO_8859_1)));
    }
}
