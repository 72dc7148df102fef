package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;
import org.slotlease.study.text.Inputs;

/**
 * Reads the export as another tool would: with EMF alone, which finds the Ecore through the model's schema location.
 */
class XmiExportTest {
    private static final Path CHECKOUT = Path.of(System.getProperty("checkout"));
    private static final String SITE = """
        class Sink { gateway }
        class Sensor { traffic poisson 30..90 /min  after 1 min rate 2 /s  buffer 7  lends }
        scenario Site {
          topology explicit {
            node gw : Sink slot 2 at (0 m, 0 m)
            node "<a> & ü" : Sensor slot 0 at (1 km, 0 m)
            node b : Sensor slot 1 at (2 km, 5 m)
            link gw -- "<a> & ü" -- b
          }
          schedule { frame 60 ms }
          lending paper { alpha sweep(0.5, 2)  handshake printed }
          links { loss 25 % }
          run { seed 9000000000000000 }
        }
        """;

    @TempDir
    private Path folder;

    private EObject load(Study study, int point) throws IOException {
        new ExportFolder(folder, Inputs.NONE).write(List.of(Exports.generate(Target.XMI, study, point, 0)));
        ResourceSet files = new ResourceSetImpl();
        files.getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .putAll(Map.of("ecore", new EcoreResourceFactoryImpl(), "xmi", new XMIResourceFactoryImpl()));
        Resource model = files.getResource(
                URI.createFileURI(folder.resolve(study.name() + ".xmi").toString()), true);
        EObject scenario = model.getContents().get(0);
        EPackage metamodel = scenario.eClass().getEPackage();
        assertThat(metamodel.eResource().getURI().toFileString())
                .isEqualTo(folder.resolve("slotlease.ecore").toString());
        assertThat(Diagnostician.INSTANCE.validate(metamodel).getChildren()).isEmpty();
        assertThat(Diagnostician.INSTANCE.validate(scenario).getChildren()).isEmpty();
        return scenario;
    }

    private EObject site() throws IOException {
        return load(new SourceFile(folder.resolve("site.tdma"), SITE).studies().get(0), 1);
    }

    /** By features' names and lists' indices, as in network.nodes.0. */
    private static Object at(Object start, String path) {
        Object here = start;
        for (String step : path.split("\\.")) {
            here = here instanceof EObject object
                    ? object.eGet(object.eClass().getEStructuralFeature(step))
                    : ((List<?>) here).get(Integer.parseInt(step));
        }
        return here;
    }

    @Test
    void settingsAreTypedAndInStoredUnits() throws IOException {
        EObject site = site();
        EObject lending = (EObject) at(site, "lending");
        assertThat(lending.eClass().getName()).isEqualTo("PaperLending");
        assertThat(lending.eClass().getEStructuralFeature("lease")).isNull();
        assertThat(at(lending, "alpha")).isEqualTo(2.0);
        assertThat(at(lending, "handshake")).isInstanceOf(EEnumLiteral.class).hasToString("printed");
        assertThat(at(site, "run.seed")).isEqualTo(9_000_000_000_000_000L);
        assertThat(at(site, "classes.1.lends")).isEqualTo(true);
        assertThat(at(site, "classes.1.traffic.rate.high")).isEqualTo(1.5);
        assertThat(at(site, "classes.1.after.0.time")).isEqualTo(60.0);
        EObject schedule = (EObject) at(site, "schedule");
        assertThat(at(schedule, "frame")).isEqualTo(0.06);
        assertThat(schedule.eIsSet(schedule.eClass().getEStructuralFeature("slot")))
                .isFalse();
        assertThat(EcoreUtil.getAnnotation(
                        schedule.eClass().getEStructuralFeature("frame"), "urn:slotlease:instance:1", "unit"))
                .isEqualTo("s");
    }

    /** They follow the names of Java records, and other tools' code is written against them. */
    @Test
    void theClassesOfValuesKeepTheirNames() throws IOException {
        assertThat(site().eClass().getEPackage().getEClassifiers())
                .extracting(ENamedElement::getName)
                .contains(
                        "Traffic",
                        "Span",
                        "Change",
                        "Waypoint",
                        "Pair",
                        "Group",
                        "StatedNode",
                        "StatedLink",
                        "Reading");
    }

    @Test
    void nodesLinksAndClassesReferToEachOther() throws IOException {
        EObject site = site();
        Object middle = at(site, "network.nodes.1");
        assertThat(at(middle, "name")).isEqualTo("<a> & ü");
        assertThat(at(middle, "x")).isEqualTo(1000.0);
        assertThat(at(middle, "buffer")).isEqualTo(7);
        assertThat(at(middle, "nodeClass")).isSameAs(at(site, "classes.1"));
        assertThat(at(middle, "parent.name")).isEqualTo("gw");
        assertThat(at(site, "network.nodes.0.cells.0.slot")).isEqualTo(2);
        assertThat((double) at(site, "network.slotLength")).isCloseTo(0.02, within(1e-15));
        assertThat((List<?>) at(site, "network.links")).hasSize(2);
        assertThat(at(site, "network.links.1.ends.0")).isSameAs(middle).isSameAs(at(site, "topology.link.1.first"));
        assertThat(at(site, "network.links.1.delivery")).isEqualTo(0.75);
    }

    @Test
    void everyKindHasTheSettingsThatAreDeclaredForIt() throws IOException {
        EPackage metamodel = site().eClass().getEPackage();
        for (Section section : Section.OF_SCENARIO) {
            for (String kind : section.kindNames()) {
                EClass type = (EClass) metamodel.getEClassifiers().stream()
                        .filter(each -> each.getName().equalsIgnoreCase(kind.replace("_", "") + section.keyword()))
                        .findFirst()
                        .orElseThrow();
                assertThat(type.getEAllStructuralFeatures())
                        .extracting(EStructuralFeature::getName)
                        .containsExactlyInAnyOrderElementsOf(section.settings().stream()
                                .filter(setting -> setting.appliesTo(kind))
                                .map(Setting::keyword)
                                .toList());
            }
        }
    }

    static Stream<Path> sources() throws IOException {
        try (Stream<Path> stored = Files.walk(CHECKOUT.resolve("releng/stored-formats"));
                Stream<Path> examples = Files.list(CHECKOUT.resolve("examples"))) {
            return Stream.concat(stored, examples)
                    .filter(file -> file.toString().endsWith(".tdma"))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("sources")
    void theSamplesAndExamplesLoadWithEveryNumber(Path file) throws IOException {
        for (Study study : SourceFile.read(file).studies()) {
            int last = study.points().size() - 1;
            EObject scenario = load(study, last);
            study.points()
                    .get(last)
                    .blocks()
                    .forEach((section, block) -> block.values().forEach((setting, value) -> {
                        if (value instanceof Value.Amount amount) {
                            assertThat(((Number) at(scenario, section.keyword() + "." + setting.keyword()))
                                            .doubleValue())
                                    .isEqualTo(amount.value());
                        }
                    }));
        }
    }
}
