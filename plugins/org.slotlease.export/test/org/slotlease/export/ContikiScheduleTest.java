package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the schedule against a stand-in for Contiki-NG, which prints what a device is asked to do. */
class ContikiScheduleTest {
    private static final Path STAND_IN =
            Path.of(System.getProperty("checkout")).resolve("plugins/org.slotlease.export/test/contiki-stand-in");

    /** The routes are west - a - b and c - d - east, and the link between b and c is on none of them. */
    private static final String TWO_GATEWAYS = """
            class Sink { gateway }
            class Sensor { traffic poisson 1 /s }
            scenario Site {
              topology explicit {
                node west : Sink slot 0  node a : Sensor slot 1  node b : Sensor slot 2
                node c : Sensor slot 3  node d : Sensor slot 4  node east : Sink slot 5
                link west -- a -- b -- c -- d -- east
              }
              schedule { slot 10 ms }
            }
            """;

    private static final String ADDRESSES = """
            name,address
            east,0012.4b00.060d.0001
            d,0012.4b00.060d.0002
            c,0012.4b00.060d.b1cf
            b,0012.4b00.060d.b435
            a,0012.4b00.060d.b1e7
            west,0012.4b00.060d.b614
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void requireCompiler() throws InterruptedException {
        Tools.require("gcc", "gcc --version");
    }

    @Test
    void aDeviceIsTheNodeThatHasItsAddress() throws Exception {
        build("10 ms", true, "");
        assertThat(start("00124b00060db1e7")).contains("id 2\n", "sends in 1\n", "parent 00124b00060db614\n");
        // By its last two bytes, which Contiki-NG makes its node_id, this one would be the first node.
        assertThat(start("00124b00060d0001")).contains("id 6\n", "sends in 5\n");
        assertThat(start("00124b00060d0003")).contains("no node of the network").doesNotContain("sends");
    }

    @Test
    void withoutAddressesNodeIdCounts() throws Exception {
        build("10 ms", false, "");
        assertThat(start("00124b00060d0003")).contains("id 3\n", "sends in 2\n");
        assertThat(start("00124b00060db1e7")).contains("no node of the network");
    }

    @Test
    void theTimeReachesTheTreeOfTheSecondGateway() throws Exception {
        build("10 ms", true, "");
        assertThat(start("00124b00060db614")).contains("coordinator");
        assertThat(start("00124b00060d0001")).doesNotContain("coordinator");
        assertThat(start("00124b00060db435")).contains("listens in 1\n", "listens in 3\n");
        assertThat(start("00124b00060db1cf")).contains("listens in 2\n", "listens in 4\n");
    }

    @Test
    void aLongerSlotKeepsThePlatformsOffsets() throws Exception {
        build("20 ms", true, "-DCONTIKI_TARGET_SKY -DPLATFORM_OFFSET=4000 -DPLATFORM_SLOT=15000");
        assertThat(start("00124b00060db614")).contains("offset 4000, slot 20000\n", "sends in 0\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SKY", "Z1"})
    void slowMotesRefuseAShortSlotWhenBuilt(String platform) throws Exception {
        String command = buildCommand("10 ms", true, "-DCONTIKI_TARGET_" + platform);
        assertThat(Tools.run(folder, "sh -c '! " + command + "'")).contains("Sky and Z1 motes need 15 ms");
    }

    @Test
    void anyOtherSlowRadioRefusesItWhenStarted() throws Exception {
        build("15 ms", true, "-DPLATFORM_SLOT=40000");
        assertThat(start("00124b00060db614"))
                .contains("this radio has slots of 40000 us, and the schedule needs 15000 us")
                .doesNotContain("sends");
    }

    @Test
    void aLongChainMayJoinFurtherThanUsual() {
        String line = """
                class Meter { traffic poisson 1 /s }
                scenario Line { topology line { spacing 5 m  nodes %d Meter } }
                """;
        assertThat(contiki(line.formatted(5)).files().get("Line-contiki/slotlease-conf.h"))
                .doesNotContain("JOIN_PRIORITY");
        assertThat(contiki(line.formatted(40)).files().get("Line-contiki/slotlease-conf.h"))
                .contains("TSCH_CONF_MAX_JOIN_PRIORITY 254");
        assertThat(contiki(line.formatted(254)).warnings()).noneMatch(warning -> warning.contains("never join"));
        assertThat(contiki(line.formatted(255)).warnings()).anyMatch(warning -> warning.contains("never join"));
    }

    private static Export contiki(String text) {
        return Exports.generate(Target.CONTIKI, Samples.study(text), 0, 0);
    }

    private void build(String slot, boolean addressed, String platform) throws Exception {
        Tools.run(folder, buildCommand(slot, addressed, platform));
    }

    private String buildCommand(String slot, boolean addressed, String platform) throws IOException {
        AddressTable addresses = addressed
                ? AddressTable.read(Files.writeString(folder.resolve("motes.csv"), ADDRESSES))
                : AddressTable.NONE;
        Samples.save(
                Exports.generate(Target.CONTIKI, Samples.study(TWO_GATEWAYS.replace("10 ms", slot)), 0, 0, addresses),
                folder);
        return "gcc -Wall -Werror %s -I\"%s\" \"%2$s/device.c\" -ISite-contiki Site-contiki/*.c -o device"
                .formatted(platform, STAND_IN);
    }

    private String start(String address) throws Exception {
        return Tools.run(folder, "./device " + address);
    }
}
