package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slotlease.engine.network.Network;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.simulation.NodeOutcome;
import org.slotlease.engine.simulation.Outcome;
import org.slotlease.engine.simulation.Simulation;
import org.slotlease.study.plan.Study;

class Ns3ProgramTest {
    private static final Pattern LAST_LINE =
            Pattern.compile("(?m)^generated=(\\d+) dropped=(\\d+) collisions=(\\d+)\\n\\z");

    @TempDir
    Path folder;

    private record Counts(double generated, double dropped, double collisions, String output) {}

    @BeforeEach
    void requireNs3() throws Exception {
        Tools.require("ns-3", "echo '#include <ns3/core-config.h>' | g++ -E -x c++ -");
    }

    @Test
    void lossAgreesWithTheEngineAndNothingCollides() throws Exception {
        Study study = Samples.study(Samples.FIELD);
        Network network = Samples.network(study, 1, 2);
        Outcome ours = Simulation.run(network, Lending.NONE, share -> {});
        Counts theirs = run(program(study, 1, 2), "");

        double generated = ours.total(NodeOutcome::generated);
        assertThat(theirs.collisions()).isZero();
        assertThat(theirs.generated()).isCloseTo(generated, within(4 * Math.sqrt(2 * generated)));
        double tolerance = 4 * Math.sqrt(2 * varianceOfDrops(network));
        assertThat(theirs.dropped()).isCloseTo(ours.total(NodeOutcome::dropped), within(tolerance));
        assertThat(tolerance).isLessThan(theirs.dropped() / 10);
    }

    /** Moving node 3 into node 1's slot makes them collide at node 2 in each frame in which both have a packet. */
    @Test
    void aCorruptedScheduleCollides() throws Exception {
        String program = program(Samples.awkwardChain(), 0, 0);
        String corrupted = program.replace("\"Busy\", 0, 40,", "\"Busy\", 1, 40,");
        assertThat(corrupted).isNotEqualTo(program);

        Counts counts = run(corrupted, "--duration=600 --perNode");
        double frames = 600 / 0.06;
        assertThat(counts.collisions()).isCloseTo(frames * Math.pow(1 - Math.exp(-40 * 0.06), 2), withinPercentage(2));
        for (String name : Samples.AWKWARD_NAMES) {
            assertThat(counts.output())
                    .contains("node=\"" + name.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
        }
    }

    /** ns-3's build asks for C++23 from release 3.46, and its headers then need it. */
    @Test
    void theCommandAsksForTheStandardOfTheNewestRelease() {
        assertThat(program(Samples.awkwardChain(), 0, 0)).contains("g++ -O2 -std=c++23 Chain.cc");
    }

    /** Two busy nodes can send one packet each in a frame of 20 ms, and their buffers are never empty. */
    @Test
    void aSlotCarriesNoMoreThanItsLimit() throws Exception {
        Study study = Samples.study("""
                class Busy { traffic poisson 2000 /s  buffer 5 }
                scenario Pair { topology line { spacing 5 m  nodes 2 Busy }  schedule { slot 10 ms  packets 1 } }
                """);
        Counts counts = run(program(study, 0, 0), "");
        double leftInBuffers = 10;
        assertThat(counts.generated() - counts.dropped()).isCloseTo(2 * 60 / 0.02 + leftInBuffers, within(2.0));
    }

    /** Frames are independent, and in each a node drops max(N - buffer, 0) of N Poisson arrivals. */
    private static double varianceOfDrops(Network network) {
        double perFrame = 0;
        for (int node = 0; node < network.size(); node++) {
            double mean = network.rate(node) * network.frame().seconds();
            double chance = Math.exp(-mean);
            double first = 0;
            double second = 0;
            for (int arrivals = 1; arrivals < 100; arrivals++) {
                chance *= mean / arrivals;
                int drops = Math.max(arrivals - network.buffer(node), 0);
                first += chance * drops;
                second += chance * drops * drops;
            }
            perFrame += second - first * first;
        }
        return perFrame * network.horizon() / network.frame().slots();
    }

    private static String program(Study study, int point, int replication) {
        return Exports.generate(Target.NS3, study, point, replication).files().get(study.name() + ".cc");
    }

    /** Builds it with the command in its own heading. */
    private Counts run(String program, String options) throws Exception {
        Matcher build = Pattern.compile("g\\+\\+ .* (\\w+\\.cc) .*").matcher(program);
        assertThat(build.find()).isTrue();
        Files.writeString(folder.resolve(build.group(1)), program);
        Tools.run(folder, build.group() + " -Wall -Werror");
        String output = Tools.run(folder, "./tdma " + options);
        Matcher last = LAST_LINE.matcher(output);
        assertThat(last.find()).as(output).isTrue();
        return new Counts(
                Long.parseLong(last.group(1)), Long.parseLong(last.group(2)), Long.parseLong(last.group(3)), output);
    }
}
