package org.slotlease.study.settings;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.slotlease.study.text.Numbers;

/** What a number measures, and the units that it may be written in. Stored values are in the unit whose size is 1. */
public enum Dimension {
    NUMBER("a number"),
    COUNT("a whole number"),
    TIME(
            "a time",
            unit("us", "1e-6"),
            unit("ms", "1e-3"),
            unit("s", "1"),
            unit("min", "60"),
            unit("h", "3600"),
            unit("d", "86400")),
    LENGTH("a length", unit("m", "1"), unit("km", "1000")),
    RATE("a rate", per("/d", 86_400), per("/h", 3600), per("/min", 60), per("/s", 1)),
    RATIO("a share", unit("%", "0.01")),
    POWER("a power", unit("nW", "1e-9"), unit("uW", "1e-6"), unit("mW", "1e-3"), unit("W", "1")),
    ENERGY("an energy", unit("uJ", "1e-6"), unit("mJ", "1e-3"), unit("J", "1"), unit("kJ", "1000")),
    CHARGE("a charge", unit("mAh", "1e-3"), unit("Ah", "1")),
    VOLTAGE("a voltage", unit("V", "1")),
    SIZE("a size", unit("B", "1")),
    BIT_RATE("a bit rate", unit("bps", "1"), unit("kbps", "1e3"), unit("Mbps", "1e6")),
    SPEED("a speed", unit("m/s", "1")),
    LEVEL("a level", unit("dB", "1"));

    private final String noun;
    private final List<Unit> units;

    /** A unit, with its size in the stored unit. */
    public record Unit(String symbol, BigDecimal size) {}

    Dimension(String noun, Unit... units) {
        this.noun = noun;
        this.units = List.of(units);
    }

    private static Unit unit(String symbol, String size) {
        return new Unit(symbol, new BigDecimal(size));
    }

    private static Unit per(String symbol, int seconds) {
        return new Unit(symbol, BigDecimal.ONE.divide(BigDecimal.valueOf(seconds), MathContext.DECIMAL128));
    }

    public String noun() {
        return noun;
    }

    public List<String> symbols() {
        return units.stream().map(Unit::symbol).toList();
    }

    /** A share may also be written as a bare fraction of 1. */
    public boolean needsUnit() {
        return !units.isEmpty() && this != RATIO;
    }

    /** Micro may be written u or with either of Unicode's letters for it. */
    public Optional<Unit> unit(String symbol) {
        String plain = symbol.replace('\u00B5', 'u').replace('\u03BC', 'u');
        return among(units, plain).or(() -> among(otherUnits(), plain));
    }

    private static Optional<Unit> among(List<Unit> choices, String symbol) {
        return choices.stream().filter(unit -> unit.symbol().equals(symbol)).findFirst();
    }

    /** Those that are understood, but never written. */
    public List<Unit> otherUnits() {
        return switch (this) {
            case TIME ->
                spelt(
                        "msec=1e-3",
                        "sec secs second seconds=1",
                        "mins minute minutes=60",
                        "hr hrs hour hours=3600",
                        "day days=86400",
                        "week weeks=604800");
            case LENGTH -> spelt("mm=0.001", "cm=0.01", "ft=0.3048", "metre metres meter meters=1");
            case RATE ->
                List.of(
                        per("Hz", 1),
                        per("hz", 1),
                        per("pps", 1),
                        unit("kHz", "1000"),
                        per("/sec", 1),
                        per("/second", 1),
                        per("/minute", 60),
                        per("/hr", 3600),
                        per("/hour", 3600),
                        per("/day", 86_400),
                        per("/week", 604_800));
            case SPEED ->
                List.of(new Unit("km/h", BigDecimal.TEN.divide(BigDecimal.valueOf(36), MathContext.DECIMAL128)));
            case RATIO -> spelt("percent=0.01");
            case SIZE -> spelt("byte bytes=1");
            default -> List.of();
        };
    }

    /** Each is some symbols, and the size that they share. */
    private static List<Unit> spelt(String... groups) {
        return Stream.of(groups)
                .map(group -> group.split("="))
                .flatMap(sides -> Stream.of(sides[0].split(" ")).map(symbol -> unit(symbol, sides[1])))
                .toList();
    }

    /** The rate of one event in so many seconds, in a unit in which it is a short number if there is one. */
    public static Optional<String> oneEvery(BigDecimal seconds) {
        if (seconds.signum() <= 0) {
            return Optional.empty();
        }
        return RATE.units.stream()
                .map(unit -> BigDecimal.ONE
                                .divide(seconds.multiply(unit.size()), MathContext.DECIMAL64)
                                .stripTrailingZeros()
                                .toPlainString()
                        + " " + unit.symbol())
                .min(Comparator.comparingInt(text -> text.indexOf(' ')));
    }

    /** The unit in which a stored value reads best: the largest that it fills. */
    public Unit unitFor(double value) {
        double size = value == 0 ? 1 : Math.abs(value);
        Unit best = units.isEmpty() ? new Unit("", BigDecimal.ONE) : units.get(0);
        for (Unit unit : units) {
            if (size >= unit.size().doubleValue()) {
                best = unit;
            }
        }
        return best;
    }

    /** A stored value as a user would write it. */
    public String format(double value, int digits) {
        Unit unit = unitFor(value);
        return (Numbers.rounded(value / unit.size().doubleValue(), digits) + " " + unit.symbol()).strip();
    }

    /** With enough digits for a setting. */
    public String format(double value) {
        return format(value, 6);
    }
}
