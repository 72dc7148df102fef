package org.slotlease.study.run;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A digest of some classes' code and of all code that they can reach, libraries included. It follows the names in the
 * class files and lists no folder, so it is the same from a jar, a class folder and an OSGi bundle.
 */
final class CodeDigest {
    private static final int MAGIC_AND_VERSION_BYTES = 8;

    private CodeDigest() {}

    static String of(Class<?>... roots) {
        Hasher digest = Hashing.sha256().newHasher();
        Set<Class<?>> seen = new HashSet<>(List.of(roots));
        Deque<Class<?>> waiting = new ArrayDeque<>(List.of(roots));
        while (!waiting.isEmpty()) {
            Class<?> type = waiting.remove();
            try (InputStream file = open(type)) {
                byte[] code = file.readAllBytes();
                digest.putBytes(code);
                for (String name : classesNamedIn(code)) {
                    find(name, type).filter(seen::add).ifPresent(waiting::add);
                }
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return digest.hash().toString();
    }

    /** Past Java's cache of open jars, which would go on reading a jar that has since been built again. */
    private static InputStream open(Class<?> type) throws IOException {
        URL file = type.getResource("/" + type.getName().replace('.', '/') + ".class");
        if (file == null) {
            throw new IOException("the code of " + type.getName() + " cannot be read");
        }
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    /** Empty for Java's own classes, and for a library's optional ones that are absent. */
    private static Optional<Class<?>> find(String name, Class<?> user) {
        if (name.startsWith("java/") || name.startsWith("[")) {
            return Optional.empty();
        }
        try {
            Class<?> type = Class.forName(name.replace('/', '.'), false, user.getClassLoader());
            return type.getModule().getLayer() == ModuleLayer.boot() ? Optional.empty() : Optional.of(type);
        } catch (ClassNotFoundException | LinkageError absent) {
            return Optional.empty();
        }
    }

    /** Reads the constant pool, as section 4.4 of the Java Virtual Machine Specification lays it out. */
    private static List<String> classesNamedIn(byte[] code) throws IOException {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(code));
        in.skipNBytes(MAGIC_AND_VERSION_BYTES);
        String[] texts = new String[in.readUnsignedShort()];
        List<Integer> classes = new ArrayList<>();
        for (int index = 1; index < texts.length; index++) {
            int tag = in.readUnsignedByte();
            switch (tag) {
                case 1 -> texts[index] = in.readUTF();
                case 7 -> classes.add(in.readUnsignedShort());
                case 8, 16, 19, 20 -> in.skipNBytes(2);
                case 15 -> in.skipNBytes(3);
                case 3, 4, 9, 10, 11, 12, 17, 18 -> in.skipNBytes(4);
                case 5, 6 -> {
                    // A long or a double takes two places.
                    in.skipNBytes(8);
                    index++;
                }
                default -> throw new IOException("a class file has the unknown constant " + tag);
            }
        }
        return classes.stream().map(index -> texts[index]).toList();
    }
}
