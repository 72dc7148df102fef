package org.slotlease.licences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On made-up libraries. */
class LicenceFolderTest {
    private static final String APACHE = "3. Grant of Patent License.";

    @TempDir
    Path folder;

    @Test
    void filesOfOneNameStayApartAndAMissingTextIsBorrowed() throws IOException {
        write(
                "",
                library("a", "Apache-2.0", Map.of("META-INF/NOTICE", "by A", "META-INF/LICENSE", APACHE)),
                library("b", "The Apache Software License, Version 2.0", Map.of("META-INF/NOTICE", "by B")));
        assertThat(folder.resolve("out/a-1/META-INF/NOTICE")).hasContent("by A");
        assertThat(folder.resolve("out/b-1/META-INF/NOTICE")).hasContent("by B");
        assertThat(folder.resolve("out/Apache-2.0.txt")).hasContent(APACHE);
        assertThat(folder.resolve("out/LIBRARIES.txt"))
                .content()
                .endsWith("example:b:1, under Apache-2.0\n    Apache-2.0.txt\n    b-1/META-INF/NOTICE\n");
    }

    @Test
    void aChoiceSettlesADualLicence() throws IOException {
        write("a-1 = Apache-2.0", library("a", "GPL-3.0;Apache-2.0", Map.of("LICENSE", APACHE)));
        assertThat(folder.resolve("out/LIBRARIES.txt")).content().contains("example:a:1, under Apache-2.0\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        ''                         | ''                    | README   | its POM names no licence
        GNU General Public License | ''                    | README   | is no accepted licence
        GPL-3.0;Apache-2.0         | ''                    | README   | is no accepted licence
        GPL-3.0                    | b-1=GPL-3.0           | README   | is no accepted licence
        GPL-3.0                    | b-1=Apache-2.0        | README   | and not under Apache-2.0
        LGPL-2.1-or-later          | ''                    | README   | the LGPL must be chosen
        LGPL-2.1-or-later          | b-1=LGPL-2.1-or-later | README   | asks for its source
        MIT                        | ''                    | README   | the text of MIT is missing
        MPL-2.0                    | ''                    | LICENSE  | the text of MPL-2.0 is missing
        Apache-2.0                 | ''                    | Sans.ttf | has no Sans-LICENSE.txt
        """)
    void refuses(String declared, String choices, String entry, String reason) throws IOException {
        Library fine = library("a", "MIT", Map.of("LICENSE", "Permission is hereby granted", "NOTICE", APACHE));
        Library refused = library("b", declared, Map.of(entry, "See our web site."));
        assertThatThrownBy(() -> write(choices, fine, refused))
                .hasMessageStartingWith("example:b:1 cannot be shipped")
                .hasMessageContaining(reason);
    }

    private void write(String choices, Library... libraries) throws IOException {
        Path additions = Files.createDirectories(folder.resolve("releng/licences"));
        Files.writeString(additions.resolve("choices.properties"), choices);
        LicenceFolder.write(List.of(libraries), folder, folder.resolve("out"));
    }

    private Library library(String artifact, String licences, Map<String, String> entries) throws IOException {
        Library library = new Library(folder.resolve("repository"), "example", artifact, "1");
        Files.createDirectories(library.file(".pom").getParent());
        Files.writeString(
                library.file(".pom"),
                Arrays.stream(licences.split(";"))
                        .filter(name -> !name.isEmpty())
                        .map(name -> "<license><name>" + name + "</name></license>")
                        .collect(Collectors.joining("", "<project><licenses>", "</licenses></project>")));
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(library.file(".jar")))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                jar.putNextEntry(new ZipEntry(entry.getKey()));
                jar.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return library;
    }
}
