package org.slotlease.study.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.slotlease.engine.scenario.Design;
import org.slotlease.engine.scenario.Faults;
import org.slotlease.engine.scenario.Interference;
import org.slotlease.engine.scenario.Lending;
import org.slotlease.engine.scenario.LinkLoss;
import org.slotlease.engine.scenario.Motion;
import org.slotlease.engine.scenario.Policy;
import org.slotlease.engine.scenario.Position;
import org.slotlease.engine.scenario.Radio;
import org.slotlease.engine.scenario.Range;
import org.slotlease.engine.scenario.Relaying;
import org.slotlease.engine.scenario.Schedule;
import org.slotlease.engine.scenario.Setup;
import org.slotlease.engine.scenario.Traffic;
import org.slotlease.engine.scenario.TrafficClass;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.NamedRadio;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Turns a point's settings into the engine's records. */
public final class Instantiation {
    private static final double JOULES_PER_WATT_HOUR = 3600;

    /** What a design that cannot do without acknowledgements gets, as in Contiki-NG. */
    public static final int TSCH_RETRIES = 7;

    private static final String PATH_LOSS = "pathloss";

    private Instantiation() {}

    public static Setup of(Point point) {
        Block links = point.block(Section.LINKS);
        Schedule schedule = schedule(point.block(Section.SCHEDULE));

        return new Setup(
                point.classes().entrySet().stream()
                        .map(entry -> trafficClass(entry.getKey(), entry.getValue()))
                        .toList(),
                Topologies.of(
                        point.block(Section.TOPOLOGY),
                        List.copyOf(point.classes().keySet())),
                schedule,
                point.lends() ? lending(point.block(Section.LENDING)) : Lending.NONE,
                new LinkLoss(
                        links.kind().equals(PATH_LOSS)
                                ? LinkLoss.Model.CONSTANT
                                : constant(LinkLoss.Model.class, links.kind()),
                        links.optionalAmount(Setting.LINK_LOSS).orElse(0)),
                radio(point.block(Section.RADIO)),
                point.amount(Setting.DURATION),
                (long) point.amount(Setting.SEED),
                point.amount(Setting.WARMUP),
                new Relaying(
                        constant(
                                Relaying.Routing.class,
                                point.block(Section.ROUTING).kind()),
                        schedule.design().contends() && point.forwards() && !links.has(Setting.RETRIES)
                                ? OptionalInt.of(TSCH_RETRIES)
                                : count(links, Setting.RETRIES),
                        Optional.of(links.word(Setting.FULL))
                                .filter(word -> !word.equals("native"))
                                .map(word -> constant(Relaying.Full.class, word))),
                interference(links));
    }

    private static Interference interference(Block links) {
        if (links.kind().equals(PATH_LOSS)) {
            return new Interference.PathLoss(
                    links.amount(Setting.EXPONENT),
                    links.amount(Setting.SHADOWING),
                    links.amount(Setting.SNR),
                    links.amount(Setting.CAPTURE));
        }
        double distance = links.optionalAmount(Setting.INTERFERENCE).orElse(0);
        return distance > 0 ? new Interference.Within(distance) : Interference.NEIGHBOURS;
    }

    private static OptionalInt count(Block block, Setting setting) {
        return block.has(setting) ? OptionalInt.of((int) block.amount(setting)) : OptionalInt.empty();
    }

    private static Radio radio(Block block) {
        NamedRadio named = constant(NamedRadio.class, block.kind());
        double sleep = block.optionalAmount(Setting.SLEEP).orElse(named.sleep());
        return new Radio(
                block.optionalAmount(Setting.TRANSMIT).orElse(named.transmit()),
                block.optionalAmount(Setting.RECEIVE).orElse(named.receive()),
                block.optionalAmount(Setting.IDLE).orElse(sleep),
                sleep,
                block.optionalAmount(Setting.BATTERY).orElse(0) * block.amount(Setting.VOLTAGE) * JOULES_PER_WATT_HOUR,
                (int) Math.ceil(block.amount(Setting.PAYLOAD)),
                block.optionalAmount(Setting.BITRATE),
                block.optionalAmount(Setting.GUARD));
    }

    private static <T extends Enum<T>> T constant(Class<T> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    private static TrafficClass trafficClass(String name, Block block) {
        Range buffer = range(block, Setting.BUFFER).orElseThrow();
        Faults faults = new Faults(
                block.optionalAmount(Setting.CRASHES).orElse(0),
                range(block, Setting.CRASH),
                range(block, Setting.DOWNTIME).orElse(Range.of(0)),
                range(block, Setting.LEAVES),
                range(block, Setting.JOINS));
        return new TrafficClass(
                name,
                block.has(Setting.TRAFFIC)
                        ? traffic(block)
                        : new Traffic(new Traffic.Poisson(), Range.of(0), List.of()),
                buffer,
                range(block, Setting.FORWARD).orElse(buffer),
                block.flag(Setting.LENDS),
                block.flag(Setting.BORROWS),
                block.flag(Setting.GATEWAY),
                faults,
                block.flag(Setting.LISTENS),
                motion(block));
    }

    private static Motion motion(Block block) {
        if (block.has(Setting.MOVES)) {
            Map<String, List<Motion.Waypoint>> tracks = new TreeMap<>();
            block.get(Setting.MOVES, Value.Tracks.class)
                    .tracks()
                    .forEach((name, track) -> tracks.put(
                            name,
                            track.stream()
                                    .map(place -> new Motion.Waypoint(
                                            place.time(), new Position(place.x(), place.y(), place.z())))
                                    .toList()));
            return new Motion.Recorded(tracks);
        }
        return range(block, Setting.SPEED)
                .<Motion>map(speed ->
                        new Motion.Wandering(speed, range(block, Setting.PAUSE).orElse(Range.of(0))))
                .orElse(Motion.STILL);
    }

    private static Traffic traffic(Block block) {
        Value.Traffic traffic = block.get(Setting.TRAFFIC, Value.Traffic.class);
        Traffic.Process process = switch (traffic.process()) {
            case "periodic" ->
                new Traffic.Periodic(block.optionalAmount(Setting.JITTER).orElse(0));
            case "bursts" -> new Traffic.Bursts(block.amount(Setting.ON), block.amount(Setting.OFF));
            case "file" -> new Traffic.Recorded(traffic.times());
            default -> new Traffic.Poisson();
        };
        List<Value.Change> changes = block.has(Setting.AFTER)
                ? block.get(Setting.AFTER, Value.RateChanges.class).changes()
                : List.of();
        return new Traffic(
                process,
                range(traffic.rate()),
                changes.stream()
                        .map(change -> new Traffic.Change(change.time(), range(change.rate())))
                        .sorted(Comparator.comparingDouble(Traffic.Change::time))
                        .toList());
    }

    private static Optional<Range> range(Block block, Setting setting) {
        return Optional.ofNullable(block.get(setting, Value.Span.class)).map(Instantiation::range);
    }

    private static Range range(Value.Span span) {
        return new Range(span.low(), span.high());
    }

    private static Schedule schedule(Block block) {
        boolean byFrame = block.has(Setting.FRAME);
        return new Schedule(
                byFrame ? Schedule.Stated.FRAME : Schedule.Stated.SLOT,
                block.amount(byFrame ? Setting.FRAME : Setting.SLOT),
                (int) block.amount(Setting.SLOTS),
                (int) block.optionalAmount(Setting.PACKETS).orElse(Schedule.UNLIMITED),
                count(block, Setting.CHANNELS),
                design(block));
    }

    private static Design design(Block block) {
        return switch (block.kind()) {
            case "weighted" -> new Design.Weighted((int) block.amount(Setting.STRETCH));
            case "orchestra" ->
                new Design.Orchestra(
                        (int) block.amount(Setting.PERIOD),
                        constant(Design.Cells.class, block.word(Setting.CELLS)),
                        (int) block.amount(Setting.ROOT));
            case "msf" -> new Design.Msf((int) block.amount(Setting.SLOTFRAME), (int) block.amount(Setting.WINDOW));
            default ->
                new Design.Coloured(block.optionalAmount(Setting.CLEARANCE).orElse(0));
        };
    }

    private static Lending lending(Block block) {
        Policy policy = switch (block.kind()) {
            case "paper" -> new Policy.Paper(block.amount(Setting.ALPHA));
            case "fixed" -> new Policy.Fixed(block.amount(Setting.LEASE));
            case "bounded" ->
                block.has(Setting.RISK)
                        ? new Policy.BoundedByRisk(block.amount(Setting.RISK))
                        : new Policy.BoundedByAlpha(block.amount(Setting.ALPHA));
            case "adaptive", "learned" ->
                new Policy.Adaptive(
                        block.amount(Setting.LOSS),
                        block.amount(Setting.WAIT),
                        constant(Policy.Source.class, block.word(Setting.FROM)),
                        block.kind().equals("learned"));
            case "custom" -> new Policy.Custom(block.word(Setting.POLICY), block.amount(Setting.PARAMETER));
            default -> throw new IllegalArgumentException("no such policy: " + block.kind());
        };
        return new Lending(
                policy,
                block.has(Setting.HANDSHAKE)
                        ? constant(Lending.HandshakeKind.class, block.word(Setting.HANDSHAKE))
                        : Lending.HandshakeKind.LOCKED);
    }
}
