package org.slotlease.dsl.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;

class FixTest {
    private static final String VALID = Marked.CLASSES + """
            scenario S {
              topology grid { spacing 10 m  nodes 4 Busy }
              schedule { slot 1 ms }
              lending none
              expect network.loss < 5 %
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            4 Busy | 4 Bsuy | Change to 'Busy'
            4 Busy | 4 Camera | Declare class Camera
            spacing | spacng | Change to 'spacing'
            schedule | schedul | Change to 'schedule'
            lending none | lending nome | Change to 'none'
            lending none | lending | Add 'none'
            lending none | lending fixed | Add 'lease 1 s'
            1 ms | 1 | Add 'ms'
            1 ms | 1 km | Change to 'ms'
            1 ms | 1 ms; | Remove ';'
            slot 1 | slot = 1 | Remove '='
            1 ms | 1 ms  slot 2 ms | Remove 'slot 2 ms'
            10 m | 10 m  area 1 m x 1 m | Remove 'area 1 m x 1 m'
            spacing 10 m | "" | Add 'spacing 100 m'
            5 % | 5 | Write 5 %
            network.loss | network.lsos | Change to 'loss'
            network.loss | netwrok.loss | Change to 'network'
            topology grid { spacing 10 m  nodes 4 Busy } | "" | Add a random topology
            topology grid { spacing 10 m  nodes 4 Busy } | "" | Make the scenario abstract
            lending none | # note | Start the comment with //
            """)
    void mendsTheMistake(String right, String wrong, String title) {
        assertMends(VALID.replace(right, wrong), title);
    }

    @Test
    void closesAnOpenBlockAfterAComment() {
        assertMends(VALID.substring(0, VALID.lastIndexOf('}')) + "// the end", "Add the missing '}'");
    }

    private static void assertMends(String text, String title) {
        SourceFile broken = Marked.parse(text);
        List<Fix> fixes = broken.diagnostics().stream()
                .filter(Diagnostic::isError)
                .flatMap(error -> Fix.of(broken, error).stream())
                .toList();
        assertThat(fixes).as("%s", broken.diagnostics()).extracting(Fix::title).contains(title);
        Fix fix = fixes.stream()
                .filter(each -> each.title().equals(title))
                .findFirst()
                .orElseThrow();
        assertThat(Marked.parse(Edit.apply(text, List.of(fix.edit()))).diagnostics())
                .noneMatch(Diagnostic::isError);
    }
}
