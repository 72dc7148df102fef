package org.slotlease.dsl.resolve;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.slotlease.dsl.scoping.Imports;
import org.slotlease.dsl.tdma.Assignment;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.FileHint;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.study.arrivals.ArrivalFile;
import org.slotlease.study.arrivals.TrafficLog;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.data.Hint;
import org.slotlease.study.data.Understanding;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.FileErrors;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;
import org.slotlease.study.topology.ImportedTopology;
import org.slotlease.study.topology.TopologyFiles;

/** The topology and arrival files that scenarios name. Each is read again only once it has changed. */
public final class DataFiles {
    private record Version(Path file, Map<Hint, String> hints, FileTime modified, long size) {}

    private static final Cache<Version, ImportedTopology> TOPOLOGIES =
            CacheBuilder.newBuilder().maximumSize(8).softValues().build();
    private static final Cache<Version, TrafficLog> ARRIVALS =
            CacheBuilder.newBuilder().maximumSize(64).softValues().build();

    private DataFiles() {}

    static ImportedTopology topology(Text path) {
        return read(path, TOPOLOGIES, TopologyFiles::read);
    }

    static TrafficLog arrivals(Text path) {
        return read(path, ARRIVALS, ArrivalFile::read);
    }

    /** Whether a topology, or a class's traffic or movement, comes from this file. */
    public static boolean isData(Text path) {
        return path.eContainer() instanceof BlockDeclaration
                || isValueOf(Setting.TRAFFIC, path)
                || isValueOf(Setting.MOVES, path);
    }

    public static boolean isValueOf(Setting setting, Text path) {
        return path.eContainer() instanceof Assignment statement
                && setting.keyword().equals(statement.getKeyword());
    }

    /** It throws a {@link Problem} if the file cannot be read. */
    public static Understanding understanding(Text path) {
        return isValueOf(Setting.TRAFFIC, path)
                ? arrivals(path).understanding()
                : topology(path).understanding();
    }

    /** What is stated after the path. It throws a {@link Problem}. */
    public static Map<Hint, String> hints(Text path) {
        Map<Hint, String> hints = new EnumMap<>(Hint.class);
        for (FileHint stated : path.getHints()) {
            String key = String.valueOf(stated.getKey());
            SourcePlace place = SourcePlace.of(stated, TdmaPackage.Literals.FILE_HINT__KEY);
            Hint hint = Hint.named(key)
                    .orElseThrow(() -> new Problem(
                                    Code.UNKNOWN_NAME,
                                    place,
                                    "a file has no '" + key + "'; " + Words.suggest(key, Hint.keywords()))
                            .offering(Remedy.respellings(key, Hint.keywords())));
            if (hints.put(hint, String.valueOf(stated.getValue())) != null) {
                throw new Problem(Code.DUPLICATE, place, key + " is already stated for this file; remove one");
            }
        }
        return hints;
    }

    private static <T> T read(Text path, Cache<Version, T> cache, BiFunction<Path, Map<Hint, String>, T> reader) {
        Path file = null;
        try {
            file = Imports.resolve(path.eResource(), path.getText());
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new IOException("it is not an ordinary file");
            }
            return cache.asMap()
                    .computeIfAbsent(
                            new Version(file, hints(path), attributes.lastModifiedTime(), attributes.size()),
                            version -> reader.apply(version.file(), version.hints()));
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
