package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.scenario.Policy;

/** Code asks a policy what it needs to know, or matches all its kinds, so that a new kind cannot be overlooked. */
class PolicyKindsTest {
    @Test
    void nothingTestsForAKindsType() throws IOException {
        String kinds = Arrays.stream(Policy.class.getDeclaredClasses())
                .filter(Policy.class::isAssignableFrom)
                .map(Class::getSimpleName)
                .collect(Collectors.joining("|"));
        assertThat(kinds).contains("Paper", "Adaptive");
        assertThat(filesWith("instanceof\\s+Policy\\.(" + kinds + ")\\b|\\bPolicy\\.(" + kinds + ")\\.class"
                        + "|import [\\w. ]+\\.Policy\\.(" + kinds + ")\\b"))
                .isEmpty();
    }

    @Test
    void onlyTheirDeclarationsAndOneTranslationNameTheKindsInWords() throws IOException {
        assertThat(filesWith("\"(paper|bounded|learned)\""))
                .containsExactlyInAnyOrder("Section", "Setting", "Instantiation");
    }

    private static List<String> filesWith(String pattern) throws IOException {
        Pattern wanted = Pattern.compile(pattern);
        return ProductSource.all().stream()
                .filter(source -> wanted.matcher(source.text()).find())
                .map(ProductSource::name)
                .toList();
    }
}
