package org.slotlease.licences;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the lists of libraries against the bundles that the update site and the products really have. */
class ShippedBundlesTest {
    private static final Path RELENG = Path.of(System.getProperty("checkout"), "releng");
    private static final Path TARGET_PLATFORM = RELENG.resolve("target-platform/slotlease.target");

    @ParameterizedTest
    @ValueSource(
            strings = {"linux/gtk/x86_64", "win32/win32/x86_64", "macosx/cocoa/aarch64/SlotLease.app/Contents/Eclipse"})
    void aProductHasThemAtItsTop(String system) throws IOException {
        Path product = RELENG.resolve("org.slotlease.product/target/products/slotlease/" + system);
        assertCovers(product, product.resolve("plugins"));
    }

    @Test
    void theUpdateSiteHasThemInItsFeature() throws IOException {
        Path site = RELENG.resolve("org.slotlease.site/target/repository");
        try (FileSystem feature =
                FileSystems.newFileSystem(filesIn(site.resolve("features")).get(0))) {
            assertCovers(feature.getPath("/"), site.resolve("plugins"));
        }
    }

    private static void assertCovers(Path legal, Path plugins) throws IOException {
        assertThat(Files.readString(legal.resolve("LICENSE"))).contains("the SlotLease contributors", "v 2.0");
        List<String> list = Files.readAllLines(legal.resolve("licences/LIBRARIES.txt"));
        assertThat(list)
                .filteredOn(line -> line.startsWith(" "))
                .isNotEmpty()
                .allSatisfy(line ->
                        assertThat(legal.resolve("licences/" + line.strip())).isRegularFile());

        Set<String> listed = new HashSet<>();
        for (String line : list) {
            if (line.matches("\\S+, under .*")) {
                listed.add(bundleOf(line.split("[:,]")));
            }
        }
        assertThat(filesIn(plugins)).isNotEmpty().allSatisfy(bundle -> {
            String name = bundle.getFileName().toString().replaceFirst("_\\d+\\.\\d+\\..*", "");
            if (name.startsWith("org.slotlease.")) {
                assertThat(header(bundle, "Bundle-License")).as(name).contains("EPL-2.0");
            } else {
                assertThat(listed).as("the listed libraries").contains(name);
            }
        });
    }

    /** A library that is published without a bundle's manifest gets the name of its location. */
    private static String bundleOf(String[] coordinates) throws IOException {
        for (Xml location : Xml.read(TARGET_PLATFORM).all("location")) {
            if (!location.all("instructions").isEmpty()
                    && location.textOf("artifactId").equals(coordinates[1])) {
                return location.element().getAttribute("label");
            }
        }
        Path repository = Path.of(System.getProperty("maven.repository"));
        Library library = new Library(repository, coordinates[0], coordinates[1], coordinates[2]);
        return header(library.file(".jar"), "Bundle-SymbolicName").split(";")[0];
    }

    private static String header(Path bundle, String name) throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(bundle);
                InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"))) {
            return new Manifest(manifest).getMainAttributes().getValue(name);
        }
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
