package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClassifier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.dsl.tdma.TdmaPackage;

/** A name means one thing in the whole product. */
class TypeNamesTest {
    private static final Pattern NESTED_TYPE =
            Pattern.compile("(?m)^ +(?:(?:@\\w+|[a-z-]+) )*(?:class|record|enum|interface) ([A-Z]\\w*)");

    /** These nested types may repeat a top-level name. Any other has to get a name of its own. */
    private static final Set<String> ALLOWED = Set.of(
            // The same thing at another stage: as written, as a setting's value, and in the engine.
            "Value.Group",
            "Value.Population",
            "Value.Traffic",
            "Value.Word",
            "Topology.Group",
            // Cases that read with their owner's name.
            "Interference.Neighbours",
            "LeaseMessage.Claim",
            "LinkLoss.Model",
            "Traffic.Poisson",
            // Private to one class of the engine.
            "Acquaintances.Entry");

    private static final List<Type> TYPES = new ArrayList<>();

    /** The owner is the bundle of a top-level type, and the top-level type around a nested one. */
    private record Type(String owner, String name, boolean nested) {
        @Override
        public String toString() {
            return owner + "." + name;
        }
    }

    @BeforeAll
    static void readTypes() throws IOException {
        for (EClassifier rule : TdmaPackage.eINSTANCE.getEClassifiers()) {
            TYPES.add(new Type("grammar", rule.getName(), false));
        }
        for (ProductSource source : ProductSource.all()) {
            TYPES.add(new Type(source.bundle(), source.name(), false));
            // A template's text is another language's code.
            NESTED_TYPE
                    .matcher(source.text().replaceAll("(?s)'''.*?'''", ""))
                    .results()
                    .forEach(found -> TYPES.add(new Type(source.name(), found.group(1), true)));
        }
    }

    @Test
    void noTopLevelTypeSharesItsName() {
        Map<String, List<Type>> byName = TYPES.stream()
                .filter(type -> !ALLOWED.contains(type.toString()))
                .collect(Collectors.groupingBy(Type::name, TreeMap::new, Collectors.toList()));
        assertThat(byName).containsKeys("Perspective", "Scenario", "SimJsonGenerator");
        assertThat(byName.values())
                .filteredOn(types -> types.size() > 1 && !types.stream().allMatch(Type::nested))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"Node", "Link", "Run", "Field", "Placement", "Colouring", "Release", "Handshake", "Scenario"})
    void aWordOfTheFieldNamesOneTypeAtMost(String word) {
        assertThat(TYPES).filteredOn(type -> type.name().equals(word)).hasSizeLessThanOrEqualTo(1);
    }

    @Test
    void everyExceptionIsStillNeeded() {
        Set<String> declared = TYPES.stream().map(Type::toString).collect(Collectors.toSet());
        assertThat(ALLOWED).filteredOn(type -> !declared.contains(type)).isEmpty();
    }
}
