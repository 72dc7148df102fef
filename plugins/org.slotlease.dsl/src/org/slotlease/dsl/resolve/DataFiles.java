package org.slotlease.dsl.resolve;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.study.arrivals.ArrivalFile;
import org.slotlease.study.check.Code;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.topology.ImportedTopology;
import org.slotlease.study.topology.TopologyFiles;

/** The topology and arrival files that scenarios name. Each is read again only once it has changed. */
final class DataFiles {
    private record Version(Path file, FileTime modified, long size) {}

    private static final Cache<Version, ImportedTopology> TOPOLOGIES =
            CacheBuilder.newBuilder().maximumSize(8).softValues().build();
    private static final Cache<Version, Map<String, List<Double>>> ARRIVALS =
            CacheBuilder.newBuilder().maximumSize(64).softValues().build();

    private DataFiles() {}

    static ImportedTopology topology(Text path) {
        return read(path, TOPOLOGIES, file -> TopologyFiles.read(file, Map.of()));
    }

    static Map<String, List<Double>> arrivals(Text path) {
        return read(path, ARRIVALS, file -> ArrivalFile.read(file, Map.of()).times());
    }

    private static <T> T read(Text path, Cache<Version, T> cache, Function<Path, T> reader) {
        Path file = null;
        try {
            file = Imports.resolve(path.eResource(), path.getText());
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new IOException("it is not an ordinary file");
            }
            return cache.asMap()
                    .computeIfAbsent(
                            new Version(file, attributes.lastModifiedTime(), attributes.size()),
                            version -> reader.apply(version.file()));
        } catch (IOException failure) {
            throw new Problem(Code.DATA_FILE, path, "cannot read " + path.getText() + ": " + FileErrors.cause(failure));
        } catch (InputException refused) {
            throw new Problem(
                    Code.DATA_FILE,
                    path,
                    refused.place().replace(String.valueOf(file), path.getText()) + ": " + refused.cause());
        }
    }
}
