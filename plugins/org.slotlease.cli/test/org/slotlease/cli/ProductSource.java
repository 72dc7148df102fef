package org.slotlease.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A hand-written Java or Xtend file of the product. Rules read the text, so that they see the workbench's bundles too.
 *
 * @param bundle without the product's prefix, as in "dsl.ide"
 * @param name that of its top-level type
 */
record ProductSource(String bundle, String name, String text) {
    private static final Path PLUGINS = Invocation.CHECKOUT.resolve("plugins");

    static List<ProductSource> all() throws IOException {
        try (Stream<Path> files = Files.find(PLUGINS, Integer.MAX_VALUE, (file, attributes) -> isSource(file))) {
            return files.sorted().map(ProductSource::read).toList();
        }
    }

    private static boolean isSource(Path file) {
        return PLUGINS.relativize(file)
                .toString()
                .replace('\\', '/')
                .matches("[^/]+(?<!\\.tests)/src/.*\\.(java|xtend)");
    }

    private static ProductSource read(Path file) {
        try {
            return new ProductSource(
                    PLUGINS.relativize(file).getName(0).toString().replace("org.slotlease.", ""),
                    file.getFileName().toString().replaceFirst("\\.\\w+$", ""),
                    Files.readString(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
