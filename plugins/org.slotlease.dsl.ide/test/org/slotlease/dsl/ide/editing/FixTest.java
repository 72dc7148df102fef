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
            5 % | 5 | Add '%'
            network.loss | network.lsos | Change to 'network.loss'
            network.loss | netwrok.loss | Change to 'network.loss'
            network.loss | loss | Change to 'network.loss'
            lending none | run { precision 5 %  metric network.lsos } | Write metric network.loss
            lending none | run { seed 1 apples } | Remove 'apples'
            < 5 % | < 5 %  run { seed sweep(1, 2) } expect collisions == 0 when sede == 1 | Change to 'seed'
            topology grid { spacing 10 m  nodes 4 Busy } | "" | Add a random topology
            topology grid { spacing 10 m  nodes 4 Busy } | "" | Make the scenario abstract
            lending none | # note | Change to '//'
            """)
    void mendsTheMistake(String right, String wrong, String title) {
        assertMends(VALID.replace(right, wrong), title);
    }

    /** The first fix of the only diagnostic must say what was meant. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            run { seed 10_000 } | run { seed 10000 }
            run { seed 10 000 } | run { seed 10000 }
            run { seed 10,000 } | run { seed 10000 }
            run { seed 10k } | run { seed 10000 }
            run { duration 1.5k s } | run { duration 1500 s }
            run { duration 0,5 h } | run { duration 0.5 h }
            run { duration sweep(1,5, 2,7) s } | run { duration sweep(1.5, 2.7) s }
            run { duration sweep(1,5; 2,7) s } | run { duration sweep(1.5, 2.7) s }
            run { seed sweep(1,500, 2,700) } | run { seed sweep(1500, 2700) }
            expect network.loss = 0 | expect network.loss == 0
            expect network.loss =< 0 | expect network.loss <= 0
            expect loss = 0 | expect loss == 0
            links { loss = 0 } | links { loss  0 }
            links { loss 1 } | links { loss 1 % }
            topology random { area 200x200 m } | topology random { area 200 x 200 m }
            topology random { area 200mx1km } | topology random { area 200 m x 1 km }
            topology random { area 200 * 200 m } | topology random { area 200 x 200 m }
            topology star { nodes 2k Busy } | topology star { nodes 2000 Busy }
            topology random { centered } | topology random { centred }
            topology random { connected centered } | topology random { connected centred }
            topology clusters { clusters 3 centered } | topology clusters { clusters 3 centred }
            class A { traffic periodic every 10 s } | class A { traffic periodic 10 s }
            class A { every 10 s } | class A { traffic periodic 10 s }
            class A { traffic poisson every 10 s } | class A { traffic poisson 6 /min }
            class A { traffic poisson 2 h } | class A { traffic poisson 12 /d }
            class A { traffic poisson 5 packets/min } | class A { traffic poisson 5 /min }
            class A { traffic poisson 5 per hour } | class A { traffic poisson 5 /hour }
            class A { traffic poisson 5-9 /s } | class A { traffic poisson 5..9 /s }
            class A { buffer 8 packets } | class A { buffer 8 }
            """)
    void aFixKeepsTheMeaning(String typed, String meant) {
        String frame = Marked.CLASSES + (typed.startsWith("class") ? "%s" : "abstract scenario S { %s }");
        SourceFile source = Marked.parse(frame.formatted(typed));
        assertThat(source.diagnostics()).hasSize(1);
        Fix fix = Fix.of(source, source.diagnostics().get(0)).get(0);
        assertThat(Edit.apply(source.text(), List.of(fix.edit()))).isEqualTo(frame.formatted(meant));
    }

    @Test
    void closesAnOpenBlockAfterAComment() {
        assertMends(VALID.substring(0, VALID.lastIndexOf('}')) + "// the end", "Add the missing '}'");
    }

    @Test
    void aFixDoesNotDependOnTheWording() {
        SourceFile broken = Marked.parse(VALID.replace("spacing", "spacng"));
        Diagnostic found = broken.diagnostics().get(0);
        Diagnostic reworded = new Diagnostic(
                true,
                found.code(),
                "did you mean 'range'?",
                found.offset(),
                found.length(),
                found.line(),
                found.column(),
                found.remedies());
        assertThat(Fix.of(broken, reworded))
                .extracting(Fix::title)
                .containsExactly("Change to 'spacing'", "Remove 'spacng 10 m'");
    }

    @Test
    void whatIsInheritedGetsNoFixAtTheHeirsName() {
        SourceFile broken = Marked.parse("abstract scenario Base { expect network.lsos < 1 % }\n"
                + VALID.replace("scenario S", "scenario S extends Base"));
        assertThat(broken.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.message()).contains("did you mean 'loss'");
            assertThat(Fix.of(broken, found)).isEmpty();
        });
    }

    @Test
    void aNodeThatNeedsQuotesKeepsThem() {
        assertMends(Marked.CLASSES + """
        scenario S { topology explicit { node "gw-1" : Busy  node b : Busy  link "gw_1" -- b } }
        """, "Change to '\"gw-1\"'");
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
