package org.slotlease.licences;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.slotlease.licences.LibraryTerms.Refusal;

/** Writes a list of libraries, and a folder for each with its licences and notices. */
public final class LicenceFolder {
    private static final String HEADING = """
            The libraries that come with SlotLease

            Each has its Maven coordinates, the licence under which it is shipped, and the files in this folder that
            belong to it. Their code is unchanged. The source of each is on Maven Central, under the same coordinates
            with the classifier "sources".
            """;

    private final Path checkout;
    private final Path folder;
    private final List<LibraryTerms> all = new ArrayList<>();

    private LicenceFolder(Path checkout, Path folder) {
        this.checkout = checkout;
        this.folder = folder;
    }

    /** Takes the checkout, Maven's repository, the folder to write, and the jars' names if not all are shipped. */
    public static void main(String[] arguments) throws IOException {
        Path checkout = Path.of(arguments[0]);
        List<Library> pinned =
                Library.pinnedIn(checkout.resolve("releng/target-platform/slotlease.target"), Path.of(arguments[1]));
        Set<String> jars = Set.copyOf(List.of(arguments).subList(3, arguments.length));
        List<Library> shipped = pinned.stream()
                .filter(library -> jars.isEmpty() || jars.contains(library.name() + ".jar"))
                .toList();
        if (shipped.size() < jars.size()) {
            throw new IOException("not all of these are libraries of the product: " + jars);
        }
        write(shipped, checkout, Path.of(arguments[2]));
    }

    static void write(List<Library> libraries, Path checkout, Path folder) throws IOException {
        LicenceFolder writer = new LicenceFolder(checkout, folder);
        for (Library library : libraries) {
            writer.all.add(LibraryTerms.of(library, checkout.resolve("releng/licences")));
        }
        StringBuilder list = new StringBuilder(HEADING);
        for (LibraryTerms terms : writer.all) {
            String licences = terms.licences().stream().map(Licence::id).collect(Collectors.joining(" and "));
            list.append("\n" + terms.library().coordinates() + ", under " + licences + "\n");
            for (String path : writer.storeFilesOf(terms)) {
                list.append("    " + path + "\n");
            }
        }
        Files.writeString(Files.createDirectories(folder).resolve("LIBRARIES.txt"), list);
    }

    private List<String> storeFilesOf(LibraryTerms terms) throws IOException {
        List<String> paths = new ArrayList<>();
        for (Licence licence : terms.licences()) {
            if (licence.text() != Licence.Text.NONE
                    && terms.textsOf(licence).findAny().isEmpty()) {
                paths.add(store(licence.id() + ".txt", borrow(licence, terms.library())));
            }
        }
        for (Map.Entry<String, byte[]> file : terms.files().entrySet()) {
            paths.add(store(terms.library().name() + "/" + file.getKey(), file.getValue()));
        }
        return paths;
    }

    /** The shortest copy, since some libraries append the terms of their parts. */
    private byte[] borrow(Licence licence, Library library) throws IOException {
        if (licence == Licence.EPL) {
            // Eclipse's bundles only link to it. Ours is the same, below the line with our name.
            String ours = Files.readString(checkout.resolve("LICENSE"));
            return ours.substring(ours.indexOf("Eclipse Public License")).getBytes(StandardCharsets.UTF_8);
        }
        return all.stream()
                .filter(other -> licence.text() == Licence.Text.COMMON)
                .flatMap(other -> other.textsOf(licence))
                .min(Comparator.comparingInt(text -> text.length))
                .orElseThrow(() -> new Refusal(library, "the text of " + licence.id() + " is missing"));
    }

    private String store(String path, byte[] content) throws IOException {
        Path file = folder.resolve(path);
        Files.createDirectories(file.getParent());
        Files.write(file, content);
        return path;
    }
}
