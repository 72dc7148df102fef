package org.slotlease.study.topology;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.slotlease.study.data.Header;
import org.slotlease.study.data.TimeColumns;
import org.slotlease.study.data.Titles;
import org.slotlease.study.data.Units;

/** What a column or an attribute can mean, with the titles that people give it. */
enum Meaning {
    NAME("name", "(node|mote|sensor|device|host|station)?(name|label)"),
    ID("id", "(node|mote|sensor|device|host|station|vertex)(id|no|nr|number)?|id|uid|mac|eui64|address"),
    CLASS("class", "(node|traffic)?class(name)?"),
    SLOT("slot", "(time)?slot"),
    X("x", length("x|east|easting")),
    Y("y", length("y|north|northing")),
    Z("z", length("z|alt|altitude|elevation")),
    LATITUDE("lat", angle("lat|latitude")),
    LONGITUDE("lon", angle("lon|lng|long|longitude")),
    SOURCE("source", "(source|src|from|first|tx|sender|transmitter|child)(node|mote)?(id)?|node[1a]|u"),
    TARGET("target", "(target|dst|dest|destination|to|second|rx|receiver)(node|mote)?(id)?|node[2b]|v"),
    PARENT("parent", "(preferred)?(parent|nexthop|neighbou?r)(node)?(id)?"),
    DELIVERY(
            "delivery",
            share("pdr|prr|psr|reliability|delivery(ratio|rate)?|(reception|success)(ratio|rate|probability)")),
    LOSS("loss", share("plr|per|packetloss|(loss|error)(ratio|rate|probability)"));

    private final String role;
    private final Pattern titles;

    Meaning(String role, String titles) {
        this.role = role;
        this.titles = Pattern.compile(titles);
    }

    /** A title as written, with its meaning and the units that it names. */
    record Title(Meaning field, String text, Optional<Units.Unit> unit, boolean degrees) {
        Title(Meaning field) {
            this(field, field.word(), Optional.empty(), false);
        }
    }

    static Optional<Title> titled(String title) {
        String letters = Titles.letters(title);
        for (Meaning field : values()) {
            Matcher match = field.titles.matcher(letters);
            if (match.matches()) {
                return Optional.of(
                        field.isLength()
                                ? new Title(
                                        field,
                                        title,
                                        Units.LENGTH.named(match.group("unit")),
                                        Units.ANGLE.in(title).isPresent())
                                : field.under(title));
            }
        }
        return Optional.empty();
    }

    /** The roles that a scenario can give to columns. */
    static List<String> roles() {
        return Stream.concat(
                        Arrays.stream(values())
                                .filter(field -> field != ID && field != PARENT)
                                .map(Meaning::role),
                        Stream.of(TimeColumns.TIME, TimeColumns.DATE, Header.PART))
                .toList();
    }

    static Optional<Meaning> ofRole(String role) {
        return Arrays.stream(values()).filter(field -> field.role.equals(role)).findFirst();
    }

    /** With this meaning, whatever the title says but for its unit. */
    Title under(String title) {
        if (isLength()) {
            return titled(title)
                    .filter(known -> known.field.isLength())
                    .map(known -> new Title(this, title, known.unit, known.degrees))
                    .orElseGet(() -> new Title(
                            this,
                            title,
                            Units.LENGTH.in(title),
                            Units.ANGLE.in(title).isPresent()));
        }
        return new Title(this, title, isQuality() ? Units.SHARE.in(title) : Optional.empty(), false);
    }

    boolean isLength() {
        return this == X || this == Y || this == Z;
    }

    boolean isQuality() {
        return this == DELIVERY || this == LOSS;
    }

    String role() {
        return role;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static String length(String axis) {
        String noise = "(pos|position|loc|location|coord|coords|coordinates?)?";
        return noise + "(" + axis + ")" + noise
                + "(in(?=.))?(?<unit>|m|metres|meters|km|dm|cm|mm|ft|feet|in|inch|inches|yd|mi|miles|deg|degrees)";
    }

    private static String angle(String axis) {
        return "(gps|geo|pos|position|loc|location|coords?|coordinates?|decimal)?(" + axis
                + ")(in)?(deg|degrees|dd|wgs84)?";
    }

    private static String share(String names) {
        return "(mean|avg|average|link)?(packet)?(" + names + ")(mean|avg)?(in)?(pct|percent)?";
    }
}
