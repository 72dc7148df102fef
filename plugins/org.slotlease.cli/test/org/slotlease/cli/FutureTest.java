package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.dsl.source.Diagnostic;
import org.slotlease.dsl.source.SourceFile;
import org.slotlease.study.pictures.NodeMap;
import org.slotlease.study.pictures.Picture;
import org.slotlease.study.pictures.Shading;
import org.slotlease.study.pictures.TopologyPicture;
import org.slotlease.study.plan.Study;

/** The examples of the paper's five open questions, in short. Their own expect lines hold the full runs' figures. */
class FutureTest {
    private static final Path FOLDER = Invocation.CHECKOUT.resolve("examples/future");

    @TempDir
    private Path out;

    @ParameterizedTest
    @ValueSource(strings = {"failures", "movement", "density", "interference", "learning"})
    void isValidAndFormattedAndDeclaresAChart(String name) throws IOException {
        SourceFile source = SourceFile.read(FOLDER.resolve(name + ".tdma"));
        assertThat(source.diagnostics()).noneMatch(Diagnostic::isError);
        assertThat(source.formatted()).hasValue(Files.readString(FOLDER.resolve(name + ".tdma")));
        assertThat(source.studies().get(0).charts()).isNotEmpty();
    }

    /**
     * The cart leaves the post's range at 5 s, comes to the other's at 25 s with the same colour, and a guest joins at
     * 20 s.
     */
    private Study yard() throws IOException {
        Files.writeString(out.resolve("cart.csv"), "time,node,x,y\n0,cart,5,0\n30,cart,35,0\n");
        Path file = Files.writeString(out.resolve("yard.tdma"), """
                class Post { traffic poisson 20 /s }
                class Cart { traffic poisson 20 /s  moves "cart.csv" }
                class Guest { traffic poisson 20 /s  joins 20 s }
                scenario Yard {
                  topology explicit {
                    range 10 m
                    node post : Post slot 0 at (0 m, 0 m)
                    node cart : Cart slot 1 at (5 m, 0 m)
                    node other : Post slot 1 at (40 m, 0 m)
                    node guest : Guest at (0 m, 5 m)
                  }
                  run { duration 40 s }
                }
                """);
        return SourceFile.read(file).studies().get(0);
    }

    @Test
    void theMapShowsWhereNodesAreAndWhomTheyHear() throws IOException {
        NodeMap map = NodeMap.of(yard(), 0, 0, Shading.SLOT, share -> {});
        BiFunction<Double, Integer, String> told = (seconds, node) -> new TopologyPicture(map.at(seconds))
                .tooltips(new Picture.Size(600, 400), 4)
                .get(node)
                .text();
        assertThat(told.apply(0.0, 1)).contains("1 neighbour", "at (5 m, 0 m)").doesNotContain("slot");
        assertThat(told.apply(15.0, 1)).contains("0 neighbours", "at (20 m, 0 m)");
        assertThat(told.apply(15.0, 3)).contains("yet to join", "0 neighbours");
        assertThat(told.apply(28.0, 1)).contains("1 neighbour", "at (33 m, 0 m)");
        assertThat(told.apply(28.0, 3)).contains("1 neighbour").doesNotContain("yet to join");
    }

    @Test
    void aNewColourIsNotTracedAsBorrowed() throws IOException {
        yard();
        Path file = out.resolve("trace.csv");
        Invocation.of("trace", out.resolve("yard.tdma"), "--length", "40s", "--out", file)
                .exits(ExitCode.FINE);
        assertThat(Files.readString(file)).contains("collision,", "hello").doesNotContain("borrowed_slot");
    }

    @Test
    void verifyDoesNotVouchForNodesThatMove() throws IOException {
        yard();
        assertThat(Invocation.of("verify", out.resolve("yard.tdma")).err()).contains("nodes that stay");
    }

    @Test
    void walkersGetTheirPacketsThrough() throws IOException {
        String text = Files.readString(FOLDER.resolve("movement.tdma"))
                .replace("\"../", "\"" + FOLDER + "/../")
                .replaceFirst("speed sweep\\(.*\\)", "speed sweep(1)")
                .replaceFirst("lending sweep\\(.*\\)", "lending sweep(adaptive)")
                .replaceFirst("replications 3", "replications 1");
        Invocation run = Invocation.of(
                "run", Files.writeString(out.resolve("movement.tdma"), text), "--scenario", "WalkA", "--out", out);
        assertThat(run.exits(ExitCode.FINE).out()).contains("network.repair_time", "Expectations met: 1 of 1");
    }
}
