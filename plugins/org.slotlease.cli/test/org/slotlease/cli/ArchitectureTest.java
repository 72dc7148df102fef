package org.slotlease.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Xtext's generated packages refer to each other as they please. */
    private static final Pattern LEFT_OUT =
            Pattern.compile(".*(/test-classes/|/dsl/(tdma|parser|serializer|services)/).*");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(location -> !location.matches(LEFT_OUT))
            .importPackages("org.slotlease");

    @Test
    void eachBundleDependsOnlyOnThoseAboveIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy("org.slotlease.engine..", "org.slotlease.policy")
                .layer("study")
                .definedBy("org.slotlease.study..")
                .layer("language")
                .definedBy("org.slotlease.dsl..")
                .layer("exports")
                .definedBy("org.slotlease.export..")
                .layer("commands")
                .definedBy("org.slotlease.cli..")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("study")
                .mayOnlyAccessLayers("engine")
                .whereLayer("language")
                .mayOnlyAccessLayers("engine", "study")
                .whereLayer("exports")
                .mayOnlyAccessLayers("engine", "study", "language")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAnyPackage("org.slotlease.engine..", "org.slotlease.study..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.eclipse..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("org.slotlease.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** Locality by construction: a node's code has no way to reach the graph or the medium. */
    @Test
    void theProtocolCannotSeeTheNetwork() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "..engine.mac",
                        "..engine.plain",
                        "..engine.protocol",
                        "..engine.adaptive",
                        "..engine.routing",
                        "..engine.roaming",
                        "..engine.weighted",
                        "..engine.orchestra",
                        "..engine.msf")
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
