package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.advice.CustomPolicies;
import org.slotlease.study.trace.Event;
import org.slotlease.study.trace.Trace;
import org.slotlease.study.trace.TraceReader;

/** Tuning, verification and a user's own policy. */
class ResearchTest extends StudyFixture {
    /** Longer leases help the borrowers, so the bound on the lenders' wait is what holds the lease down. */
    @Test
    void tuneFindsSettingsThatPassWhenPasted() throws IOException {
        String bounded = STUDY.replace("paper { alpha sweep(0.5, 1) }", "fixed { lease 100 s }")
                .replace("collisions == 0", "lenders.wait < 100 ms  expect lenders.loss < 1 %")
                .replace("duration 5 s", "duration 30 s");
        run(bounded, "out").exits(ExitCode.EXPECTATION_FAILED);
        String printed = Invocation.of("tune", file(bounded), "--out", folder)
                .exits(ExitCode.FINE)
                .out();
        // A sleep of T in a cycle of T + 1 s makes a mean wait of T^2 / 2 (T + 1 s), which is 100 ms at T = 0.56 s.
        assertThat(printed).contains("on a fresh seed").containsPattern("\nlending fixed \\{ lease [3-5]\\d0 ms }");
        run(bounded.replace("lending fixed { lease 100 s }", printed), "out").exits(ExitCode.FINE);
        assertThat(Files.readString(folder.resolve("S-tuning.html"))).contains("<svg");

        Invocation.of("tune", file(bounded.replace("< 100 ms", "< 1 us")), "--out", folder)
                .exits(ExitCode.EXPECTATION_FAILED);
    }

    @Test
    void verifyFindsThePrintedCollisionAndWritesItsTrace() {
        Path chain = Invocation.CHECKOUT.resolve("examples/chain.tdma");
        assertThat(Invocation.of("verify", chain, "--scenario", "Locked", "--frames", 6)
                        .exits(ExitCode.FINE)
                        .out())
                .containsPattern("no collision in [\\d,]+ states");
        assertThat(Invocation.of("verify", chain, "--scenario", "Printed", "--out", folder)
                        .exits(ExitCode.EXPECTATION_FAILED)
                        .out())
                .contains("x and y collide at m");
        Trace trace = TraceReader.read(folder.resolve("Printed-collision.trace.csv"));
        assertThat(trace.events())
                .filteredOn(event -> event.type() == Event.Type.COLLISION)
                .singleElement()
                .matches(event -> trace.nodes().get(event.node()).name().equals("m"));
        Invocation.of("verify", chain, "--scenario", "Locked", "--without", "locks", "--out", folder)
                .exits(ExitCode.EXPECTATION_FAILED);
        Invocation.of("verify", Invocation.CHECKOUT.resolve("examples/paper.tdma"))
                .exits(ExitCode.BAD_INPUT);
    }

    @Test
    void theExamplePolicyCompilesAndKeepsItsPromise() throws IOException {
        Path example = Invocation.CHECKOUT.resolve("examples/policy");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        int status = javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-Xlint:all,-path,-classfile",
                        "-Werror",
                        "-d",
                        classes.toString(),
                        example.resolve("src/example/CautiousPolicy.java").toString());
        assertThat(status).isZero();
        assertThat(Invocation.of("check", example.resolve("cautious.tdma"))
                        .exits(ExitCode.BAD_INPUT)
                        .err())
                .contains("no policy \"cautious\"");
        System.setProperty(CustomPolicies.VARIABLE, classes + File.pathSeparator + example.resolve("src"));
        try {
            Invocation.of("run", example.resolve("cautious.tdma"), "--out", folder)
                    .exits(ExitCode.FINE);
        } finally {
            System.clearProperty(CustomPolicies.VARIABLE);
        }
    }
}
