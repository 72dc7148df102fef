package org.slotlease.dsl.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slotlease.dsl.TdmaStandaloneSetup;
import org.slotlease.engine.network.Graph;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Topology;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.study.plan.Axis;
import org.slotlease.study.plan.Expectation;
import org.slotlease.study.plan.Instantiation;
import org.slotlease.study.plan.Study;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.TextFile;

/** From text to study: units, sweeps, inheritance, imports and encodings. */
class ResolutionTest {
    private static final String BASE = """
            class A { traffic poisson 60..120 /min  lends  borrows }
            abstract scenario Base {
              topology grid { spacing 1km  nodes 9 A }
              schedule { frame 20ms }
              lending paper { alpha sweep(0.1, 0.2) }
              run { duration 2 min  seed 7 }
              expect collisions == 0
              expect network.loss < 5 % when alpha == 0.2
            }
            """;

    @TempDir
    private Path folder;

    private Study study(String text) {
        SourceFile source = new SourceFile(folder.resolve("main.tdma"), text);
        assertThat(source.diagnostics()).noneMatch(Diagnostic::isError);
        return SourceFile.generate(source.studies().get(0)).study();
    }

    @ParameterizedTest
    @CsvSource({
        "periodic 10 s, 0.1, 0.1",
        "every 10 sec, 0.1, 0.1",
        "periodic 4..8 seconds, 0.125, 0.25",
        "'periodic sweep(500, 100) ms', 2, 2",
        "periodic 2 Hz, 2, 2",
        "periodic 360 /hour, 0.1, 0.1"
    })
    void aPeriodIsARate(String traffic, double low, double high) {
        Study study = study("class A { traffic " + traffic + " } scenario S { topology star { nodes 2 A } }");
        Traffic read = Instantiation.of(study.points().get(0)).classes().get(0).traffic();
        assertThat(read.process()).isInstanceOf(Traffic.Periodic.class);
        assertThat(read.rate()).isEqualTo(new Range(low, high));
    }

    @ParameterizedTest
    @CsvSource({"'', 50", "range 30 m, 30"})
    void aFilesRangeHoldsUnlessOneIsStated(String stated, double range) throws IOException {
        Files.writeString(folder.resolve("a.csc"), """
                <simconf><simulation><radiomedium><transmitting_range>50</transmitting_range></radiomedium>
                <mote><interface_config>Position<x>0</x></interface_config></mote></simulation></simconf>""");
        Study study = study(BASE + "scenario S { topology file \"a.csc\" { default A " + stated + " } }");
        assertThat(study.points().get(0).amount(Setting.RANGE)).isEqualTo(range);
    }

    private static List<String> labels(Study study) {
        return IntStream.range(0, study.points().size()).mapToObj(study::label).toList();
    }

    @Test
    void aChildKeepsWhatItDoesNotSet() {
        Study study = study(BASE
                + "scenario S extends Base { schedule { slot 100 \u00B5s } lending bounded  run { "
                + "seed 8 } expect collisions < 1 }");
        Setup second = Instantiation.of(study.points().get(1));
        assertThat(second.classes().get(0).rate()).isEqualTo(new Range(1, 2));
        assertThat(second.topology())
                .isEqualTo(new Topology.Grid(3, 1000, 1000, true, List.of(new Topology.Group(0, 9))));
        assertThat(second.schedule()).isEqualTo(new Schedule(Schedule.Stated.SLOT, 1e-4, 1, Schedule.UNLIMITED));
        assertThat(second.lending().policy()).isEqualTo(new Policy.BoundedByAlpha(0.2));
        assertThat(List.of(second.duration(), (double) second.seed())).containsExactly(120.0, 8.0);
        assertThat(study.expectations())
                .extracting(line -> line.text() + " " + line.points())
                .containsExactly("network.loss < 5 % [1]", "collisions < 1 [0, 1]");
    }

    @Test
    void anotherPolicyDropsTheSweepAndTheLinesAboutIt() {
        Study study = study(BASE + "scenario S extends Base { lending adaptive { loss 0.1 %  wait 2 s } }");
        assertThat(study.axes()).isEmpty();
        assertThat(study.expectations()).extracting(Expectation::metric).containsExactly("collisions");
    }

    @Test
    void sweepsMultiplyWhateverTheOrderOfTheText() {
        Study study = study(
                BASE + "scenario S extends Base { run { seed sweep(1, 2) } lending sweep(none, fixed) { lease 1 s } }");
        assertThat(labels(study))
                .containsExactly(
                        "lending none, seed 1",
                        "lending none, seed 2",
                        "lending fixed, seed 1",
                        "lending fixed, seed 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep(0.1..0.3 step 0.1) s",
                "sweep(100, 200 ms, 0.3 s)",
                "sweep(100 ms..0.35 s step 100 ms)",
                "sweep(1e2, 200..300 step 100 ms)"
            })
    void stepsAreExactAndUnitsCarryLeftwards(String sweep) {
        Study study = study(BASE + "scenario S extends Base { lending fixed { lease " + sweep + " } }");
        assertThat(study.points())
                .extracting(point -> point.amount(Setting.LEASE))
                .containsExactly(0.1, 0.2, 0.3);
    }

    @Test
    void aColumnIsQualifiedOnlyWhereItsNameIsTaken() {
        Study study = study("""
                class A { traffic poisson sweep(1, 2)..sweep(3, 4) /s  buffer sweep(5, 6) }
                class B { traffic poisson sweep(1, 2) /s }
                scenario S { topology star { nodes sweep(1, 2) A, 1 B } }
                """);
        assertThat(study.axes())
                .extracting(Axis::column)
                .containsExactly("A.traffic.low", "A.traffic.high", "buffer", "B.traffic", "A.nodes");
    }

    @Test
    void noWordIsReserved() {
        Study study = study("""
                class range { traffic poisson 1 /s }
                scenario run { topology explicit {
                  node m : range at (0 m, 0 m) slot 3  node s : range  node x : range  node slot : range
                  node 7 : range  node "10.0.0.1" : range
                  link m -- s -- x -- slot -- 7 -- "10.0.0.1"
                } expect range.loss == 0 }
                """);
        Network network = new Network(Instantiation.of(study.points().get(0)), 0);
        assertThat(IntStream.range(0, 6).mapToObj(network::name))
                .containsExactly("m", "s", "x", "slot", "7", "10.0.0.1");
        assertThat(network.graph().linkCount()).isEqualTo(5);
        assertThat(network.colour(0)).isEqualTo(3);
    }

    /** A keyword of the grammar that is not also a name would break the files that use it as one. */
    @Test
    void theGrammarKnowsEverySettingAndReservesNone() {
        Grammar grammar = new TdmaStandaloneSetup()
                .createInjectorAndDoEMFRegistration()
                .getInstance(IGrammarAccess.class)
                .getGrammar();
        Set<String> keywords = GrammarUtil.getAllKeywords(grammar);
        assertThat(keywords)
                .containsAll(
                        Arrays.stream(Setting.values()).map(Setting::keyword).toList());
        String classes = keywords.stream()
                .filter(word -> word.matches("[a-z]+"))
                .map(word -> "class " + word + " { }")
                .collect(Collectors.joining(" "));
        assertThat(new SourceFile(folder.resolve("main.tdma"), classes).diagnostics())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-32LE, true",
        "windows-1252, false"
    })
    void encodingAndLineEndsChangeNothing(String charset, boolean mark) throws IOException {
        String main = "// Caf\u00E9\nimport \"lib\\base.tdma\"\nscenario \u00C9t\u00E9 extends Base { }\n";
        Path library = Files.createDirectory(folder.resolve("lib")).resolve("base.tdma");
        Files.writeString(library, BASE);
        Study clean = study(main);
        TextFile saved = new TextFile("", Charset.forName(charset), mark);
        Files.write(library, saved.encode(BASE.replace("\n", "\r\n")));
        Path file = Files.write(folder.resolve("main.tdma"), saved.encode(main.replace("\n", "\r\n")));
        assertThat(SourceFile.read(file).studies()).containsExactly(clean);
    }

    @Test
    void aTopologyFileBringsItsClassesAndHeights() throws IOException {
        Files.writeString(folder.resolve("lab.csv"), "name;x;y;z;class\na;0;0;0;BUSY\nb;3;0;4,1;\nc;0;3;0;busy\n");
        Study study = study("class Busy { traffic poisson 1 /s } class Calm { traffic poisson 1 /h } class Sink { "
                + "gateway } scenario S { topology file \"lab.csv\" { range 5 m  default Calm  node c : Sink } }");
        Network network = new Network(Instantiation.of(study.points().get(0)), 0);
        assertThat(IntStream.range(0, 3)
                        .mapToObj(node -> network.trafficClass(node).name()))
                .containsExactly("Busy", "Calm", "Sink");
        assertThat(network.graph().neighbours(0)).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "line { spacing 1 m  range 2 m|11|4",
                "star {|6|6",
                "tree { fanout 2|6|3",
                "clusters { area 9 km x 9 km  clusters 2  radius 1 m  range 2 m|9|3"
            })
    void generatorsGiveTheirGraphs(String topology, long links, int maxDegree) {
        Study study = study("class A { traffic poisson 1 /s } scenario S { topology " + topology + " nodes 7 A } }");
        Graph graph = new Network(Instantiation.of(study.points().get(0)), 0).graph();
        assertThat(List.of(graph.linkCount(), (long) graph.maxDegree())).containsExactly(links, (long) maxDegree);
    }

    @Test
    void aConnectedFieldIsConnectedInEveryReplication() {
        String text = "class A { traffic poisson 1 /s } scenario S { topology random { area 1 km x 1 km  range "
                + "280 m  nodes 20 A %s } }";
        Function<String, Long> split = flag -> {
            Setup setup = Instantiation.of(study(text.formatted(flag)).points().get(0));
            return IntStream.range(0, 20)
                    .filter(replication -> Arrays.stream(
                                    new Network(setup, replication).graph().hopsFrom(node -> node == 0))
                            .anyMatch(hops -> hops < 0))
                    .count();
        };
        assertThat(split.apply("")).isPositive();
        assertThat(split.apply("connected")).isZero();
    }

    @Test
    void theFormatterKeepsCommentsAndTheChoiceOfLines() {
        String messy = "/* a\n   b */class A{traffic poisson 1 .. 2/ min lends}// c\n\n\n\nscenario S\n{ topology "
                + "star{nodes 1 A ,// d\n2 A}\n// e\nrun{seed sweep (1,2)duration 1.5s}\n\n}";
        String tidy = """
                /* a
                   b */
                class A { traffic poisson 1..2 /min  lends } // c

                scenario S {
                  topology star {
                    nodes 1 A, // d
                      2 A
                  }
                  // e
                  run { seed sweep(1, 2)  duration 1.5 s }
                }
                """;
        assertThat(new SourceFile(folder.resolve("a.tdma"), messy).formatted()).hasValue(tidy);
        assertThat(new SourceFile(folder.resolve("a.tdma"), tidy).formatted()).hasValue(tidy);
    }
}
