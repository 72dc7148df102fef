package org.slotlease.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.text.InputException;

class AddressTableTest {
    private static final String FIRST = "0x00, 0x12, 0x4b, 0x00, 0x06, 0x0d, 0xb6, 0x14";
    private static final String SECOND = "0xf4, 0xce, 0x36, 0x00, 0x00, 0x00, 0x00, 0x01";

    @TempDir
    Path folder;

    private static List<String> addresses(AddressTable table, String first, String second) {
        ExportedRun run = new ExportedRun(Samples.study("""
                class Meter { traffic poisson 1 /s }
                scenario Pair { topology explicit { node "%s" : Meter  node "%s" : Meter } }
                """.formatted(first, second)), 0, 0);
        return table.of(run).stream().map(LinkAddress::cBytes).toList();
    }

    private AddressTable table(String text) throws IOException {
        return AddressTable.read(Files.writeString(folder.resolve("motes.csv"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "00:12:4b:00:06:0d:b6:14",
                "00-12-4B-00-06-0D-B6-14",
                "0012.4b00.060d.b614",
                "00 12 4B 00 06 0D B6 14",
                "0x00124B00060DB614",
                "00124b00060db614"
            })
    void anAddressIsSpeltAsOnAnyLabel(String address) throws IOException {
        AddressTable table = table("name,address\n007,f4ce.3600.0000.0001\nNA," + address);
        assertThat(addresses(table, "NA", "007")).containsExactly(FIRST, SECOND);
    }

    @Test
    void theListOfASiteServesAsItIs() throws IOException {
        AddressTable table = table("""
                Devices in hall 3
                ID;Address;Node name;x (m);y (m);EUI-64
                1;Mill Lane 2;pump;1,5;2;00-12-4B-00-06-0D-B6-14
                2;Mill Lane 2;spare;;;00-12-4B-00-06-0D-00-01
                3;Mill Lane 4;planned;7;2;
                4;Mill Lane 4;Tür;3;2;F4-CE-36-00-00-00-00-01
                """);
        assertThat(addresses(table, "Tür", "pump")).containsExactly(SECOND, FIRST);
    }

    @Test
    void namesThatAreAddressesNeedNoTable() {
        assertThat(addresses(AddressTable.NONE, "00-12-4b-00-06-0d-b6-14", "f4ce360000000001"))
                .containsExactly(FIRST, SECOND);
        assertThat(addresses(AddressTable.NONE, "00-12-4b-00-06-0d-b6-14", "pump"))
                .isEmpty();
        assertThatThrownBy(() -> addresses(AddressTable.NONE, "f4ce.3600.0000.0001", "F4CE360000000001"))
                .hasMessageContaining("have the same address");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b,00:12:4b:00:06:0d         | motes.csv:3: error: '00:12:4b:00:06:0d' is not a device's address
            b,1.24E+13                  | motes.csv:3: error: '1.24E+13' is not a device's address
            b,ffff.ffff.ffff.ffff       | motes.csv:3: error: 'ffff.ffff.ffff.ffff' is not a device's address
            b,00124B00060DB614          | motes.csv:3: error: '00124B00060DB614' is also the address in line 2
            a,f4ce.3600.0000.0001       | motes.csv:3: error: 'a' has an address already
            B,f4ce.3600.0000.0001       | motes.csv: error: there is no address for 1 node of scenario Pair: 'b'
            """)
    void aMistakeIsNamedWithItsPlace(String row, String message) {
        assertThatThrownBy(() -> addresses(table("name,mac\na,0012.4b00.060d.b614\n" + row), "a", "b"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableWithoutTheColumnsIsRefused() {
        assertThatThrownBy(() -> table("name,x,y\na,1,2")).hasMessageContaining("the columns 'name' and 'address'");
    }
}
