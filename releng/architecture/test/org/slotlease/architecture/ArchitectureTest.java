package org.slotlease.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final Path PLUGINS = Path.of(System.getProperty("checkout"), "plugins");

    /** Each bundle, and the others that it may use. */
    private static final Map<String, List<String>> MAY_USE = Map.of(
            "engine", List.of(),
            "study", List.of("engine"),
            "dsl", List.of("engine", "study"),
            "dsl.ide", List.of("engine", "study", "dsl"),
            "export", List.of("engine", "study", "dsl"),
            "cli", List.of("engine", "study", "dsl", "dsl.ide", "export"),
            "ui", List.of("engine", "study", "dsl", "dsl.ide", "export"),
            "ui.branding", List.of("ui"),
            "ui.tests", List.of("engine", "study", "dsl", "dsl.ide", "export", "ui", "ui.branding"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importPaths(bundles().stream().map(ArchitectureTest::classesOf).toList());

    static Set<String> bundles() {
        return MAY_USE.keySet();
    }

    private static Path classesOf(String bundle) {
        return PLUGINS.resolve("org.slotlease." + bundle).resolve("target/classes");
    }

    /** By where the class lies, since one bundle's packages may begin with another's name. */
    private static DescribedPredicate<JavaClass> isIn(List<String> bundles) {
        return DescribedPredicate.describe(
                "are in " + bundles,
                type -> type.getSource()
                        .filter(source -> source.getUri().getScheme().equals("file"))
                        .map(source -> Path.of(source.getUri()))
                        .filter(file -> bundles.stream().anyMatch(bundle -> file.startsWith(classesOf(bundle))))
                        .isPresent());
    }

    @Test
    void everyBundleHasItsPlace() throws IOException {
        try (Stream<Path> folders = Files.list(PLUGINS)) {
            assertThat(folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                            .map(folder -> folder.getFileName().toString().replace("org.slotlease.", "")))
                    .containsExactlyInAnyOrderElementsOf(bundles());
        }
    }

    /** ArchUnit also fails a rule that finds no classes, as for a bundle that has not been built. */
    @ParameterizedTest
    @MethodSource("bundles")
    void aBundleUsesOnlyThoseThatItMay(String bundle) {
        List<String> forbidden = bundles().stream()
                .filter(other -> !other.equals(bundle) && !MAY_USE.get(bundle).contains(other))
                .toList();
        noClasses()
                .that(isIn(List.of(bundle)))
                .should()
                .dependOnClassesThat(isIn(forbidden))
                .check(PRODUCT);
    }

    @Test
    void theEngineAndTheStudyNeedNoEclipse() {
        noClasses()
                .that(isIn(List.of("engine", "study")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(PRODUCT);
    }

    /** Xtext's generated packages refer to each other as they please. */
    @Test
    void packagesFormNoCycles() {
        slices().matching("org.slotlease.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        JavaClass.Predicates.resideInAPackage("org.slotlease.dsl.[tdma|parser|serializer|services].."),
                        DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
    }

    /** Locality by construction: a node's code has no way to reach the graph or the medium. */
    @Test
    void theProtocolCannotSeeTheNetwork() {
        String[] ofNodes = Stream.concat(
                        Stream.of("..engine.mac", "..engine.routing"),
                        PRODUCT.get("org.slotlease.engine.mac.Mac").getAllSubclasses().stream()
                                .map(JavaClass::getPackageName))
                .toArray(String[]::new);
        assertThat(ofNodes).contains("org.slotlease.engine.protocol", "org.slotlease.engine.adaptive");
        noClasses()
                .that()
                .resideInAnyPackage(ofNodes)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.network", "..engine.simulation")
                .check(PRODUCT);
        noClasses()
                .that()
                .haveSimpleName("Medium")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..engine.mac", "..engine.protocol", "..engine.adaptive")
                .check(PRODUCT);
    }
}
