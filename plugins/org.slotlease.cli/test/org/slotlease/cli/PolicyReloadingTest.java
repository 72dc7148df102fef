package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.slotlease.engine.advice.CustomPolicies;
import org.slotlease.policy.LeasePolicy;
import org.slotlease.study.results.ResultReader;
import org.slotlease.study.run.PolicyReloading;

/** One process that runs a policy again after its jar was built again, as the workbench does. */
class PolicyReloadingTest extends StudyFixture {
    private static final String CUSTOM = STUDY.replace("paper { alpha sweep(0.5, 1) }", "custom { policy mine }");
    private static final String POLICY = """
        public class Mine implements org.slotlease.policy.LeasePolicy {
          public String name() { return "mine"; }
          public double leaseSeconds(Situation node) { return %s; }
          public double priority(Situation node) { return 0; }
        }
        """;

    @AfterEach
    void forgetThePolicy() {
        System.clearProperty(CustomPolicies.VARIABLE);
    }

    private void build(String seconds) throws IOException {
        Path source = Files.writeString(folder.resolve("Mine.java"), POLICY.formatted(seconds));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-d", folder.toString(), source.toString()))
                .isZero();
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("mine.jar")))) {
            jar.putNextEntry(new JarEntry("Mine.class"));
            Files.copy(folder.resolve("Mine.class"), jar);
            jar.putNextEntry(new JarEntry("META-INF/services/" + LeasePolicy.class.getName()));
            jar.write("Mine".getBytes(StandardCharsets.UTF_8));
        }
    }

    private double leases() throws IOException {
        PolicyReloading.refresh();
        run(CUSTOM, "out").exits(ExitCode.FINE);
        return ResultReader.read(folder.resolve("out/S"))
                .estimate(0, "network.leases")
                .mean();
    }

    @Test
    void aPolicyIsLoadedAgainBetweenRunsAndNotDuringOne() throws IOException {
        System.setProperty(CustomPolicies.VARIABLE, folder.resolve("mine.jar").toString());
        assertThat(run(CUSTOM, "out").exits(ExitCode.BAD_INPUT).err()).contains("no policy");
        build("0");
        assertThat(leases()).isZero();

        PolicyReloading.beginRun();
        try {
            build("Math.min(1, node.parameter())");
            PolicyReloading.refresh();
            assertThat(CustomPolicies.named("mine").get().leaseSeconds(null)).isZero();
        } finally {
            PolicyReloading.endRun();
        }
        assertThat(leases()).isPositive();
    }
}
