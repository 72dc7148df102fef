package org.slotlease.export;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.slotlease.study.check.Limits;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.Table;
import org.slotlease.study.data.Titles;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** Tells which device is which node: a user's table of names and link-layer addresses, or else the names alone. */
public final class AddressTable {
    /** Knows only the nodes that are named after their addresses. */
    public static final AddressTable NONE = new AddressTable(Optional.empty(), Map.of());

    /** In the order of preference, as a topology file has them. */
    private static final List<Pattern> NAME_TITLES = List.of(
            Pattern.compile("(node|mote|device|sensor)?(name|label)"),
            Pattern.compile("(node|mote|device|sensor)(id)?|id"));

    /** A site's list may have a street's address too. */
    private static final List<Pattern> ADDRESS_TITLES = List.of(
            Pattern.compile("(mac|(dev)?eui(64)?|ieee|link(layer)?|ll|extended)(addr|address)?"),
            Pattern.compile("addr(ess)?"));

    private static final String WANTED = "the columns 'name' and 'address'";

    private final Optional<Path> file;
    private final Map<String, LinkAddress> byName;

    private AddressTable(Optional<Path> file, Map<String, LinkAddress> byName) {
        this.file = file;
        this.byName = byName;
    }

    /** @throws InputException with the file, the line and the cause */
    public static AddressTable read(Path file) {
        DataFile source = new DataFile(file, Map.of(), Limits.TOPOLOGY_MEBIBYTES);
        Header header = Header.find(Table.of(source, AddressTable::isHeader, WANTED), AddressTable::isHeader, List.of())
                .orElseThrow(() -> source.error(1, "a table of addresses needs a header with " + WANTED));
        int names = column(header.titles(), NAME_TITLES);
        int addresses = column(header.titles(), ADDRESS_TITLES);
        Map<String, LinkAddress> byName = new HashMap<>();
        Map<LinkAddress, Integer> lines = new HashMap<>();
        for (Table.Row row : header.rows()) {
            String name = row.cell(names);
            String cell = row.cell(addresses);
            // A spare device or a place without one yet. A node that needs the row is reported as missing.
            if (name.isEmpty() || cell.isEmpty()) {
                continue;
            }
            LinkAddress address = LinkAddress.parse(cell)
                    .orElseThrow(() -> source.error(
                            row.line(),
                            Words.quote(cell) + " is not a device's address; write its 8 bytes, "
                                    + "as in 00:12:4b:00:06:0d:b6:14"));
            if (byName.put(name, address) != null) {
                throw source.error(row.line(), Words.quote(name) + " has an address already; remove one of its rows");
            }
            Integer earlier = lines.put(address, row.line());
            if (earlier != null) {
                throw source.error(row.line(), Words.quote(cell) + " is also the address in line " + earlier);
            }
        }
        return new AddressTable(Optional.of(file), byName);
    }

    private static boolean isHeader(List<String> titles) {
        return column(titles, NAME_TITLES) >= 0 && column(titles, ADDRESS_TITLES) >= 0;
    }

    private static int column(List<String> titles, List<Pattern> wanted) {
        return wanted.stream()
                .flatMapToInt(pattern -> IntStream.range(0, titles.size())
                        .filter(at ->
                                pattern.matcher(Titles.letters(titles.get(at))).matches()))
                .findFirst()
                .orElse(-1);
    }

    /** One for each node in turn. Empty if there is no table, and some name is not an address. */
    List<LinkAddress> of(ExportedRun run) {
        List<String> names = run.nodes().stream().map(Mote::name).toList();
        List<String> missing =
                names.stream().filter(name -> find(name).isEmpty()).toList();
        if (missing.isEmpty()) {
            requireDistinct(names, file.map(Path::toString).orElse("scenario " + run.name()));
            return names.stream().flatMap(name -> find(name).stream()).toList();
        }
        if (file.isEmpty()) {
            return List.of();
        }
        throw new InputException(
                file.get().toString(),
                "there is no address for " + Numbers.counted(missing.size(), "node") + " of scenario " + run.name()
                        + ": " + Words.quote(missing) + "; give each node a row"
                        + (missing.stream().allMatch(CharMatcher.ascii()::matchesAllOf) ? "" : ", and save as UTF-8"));
    }

    private Optional<LinkAddress> find(String name) {
        return Optional.ofNullable(byName.get(name)).or(() -> LinkAddress.parse(name));
    }

    /** Two names may spell one address in different ways. */
    private void requireDistinct(List<String> names, String place) {
        Map<LinkAddress, String> owners = new HashMap<>();
        for (String name : names) {
            String other = owners.put(find(name).orElseThrow(), name);
            if (other != null) {
                throw new InputException(
                        place, Words.quote(other) + " and " + Words.quote(name) + " have the same address");
            }
        }
    }
}
