package org.slotlease.study.topology;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Words;

/** Turns a K7 trace's time stamps into seconds from its first. Stamps that are no times count as evenly spaced. */
final class K7Clock {
    private final Map<String, Double> seconds = new LinkedHashMap<>();
    private final Optional<InputException> undated;
    private final double end;

    /** The stamps in the file's order, each with the line on which it first stands. */
    K7Clock(DataFile source, Map<String, Integer> stamps, String stop) {
        stamps.keySet().forEach(stamp -> seconds.put(stamp, parse(stamp)));
        undated = stamps.keySet().stream()
                .filter(stamp -> seconds.get(stamp).isNaN())
                .findFirst()
                .map(stamp -> source.error(
                        stamps.get(stamp),
                        "with channels the run follows the trace in time, but the datetime " + Words.quote(stamp)
                                + " is no time; write it like 2020-01-31T12:00:00"));
        if (undated.isPresent()) {
            int place = 0;
            for (String stamp : stamps.keySet()) {
                seconds.put(stamp, (double) place++);
            }
        }
        double first = seconds.values().stream().min(Double::compare).orElse(0.0);
        seconds.replaceAll((stamp, time) -> time - first);
        double last = seconds.values().stream().max(Double::compare).orElse(0.0);
        double stated = undated.isPresent() ? Double.NaN : parse(stop) - first;
        // Without a later stop, the last rows hold for the mean time between stamps.
        end = stated > last ? stated : last > 0 ? last + last / (seconds.size() - 1) : 1;
    }

    private static double parse(String stamp) {
        if (stamp.matches("\\d{1,12}(\\.\\d+)?")) {
            return Double.parseDouble(stamp);
        }
        try {
            TemporalAccessor parsed = DateTimeFormatter.ISO_DATE_TIME.parse(stamp.replace(' ', 'T'));
            Instant instant = LocalDateTime.from(parsed)
                    .toInstant(
                            parsed.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : ZoneOffset.UTC);
            return instant.getEpochSecond() + instant.getNano() / 1e9;
        } catch (DateTimeException other) {
            return Double.NaN;
        }
    }

    double secondsOf(String stamp) {
        return seconds.get(stamp);
    }

    double end() {
        return end;
    }

    /** Why a run cannot follow these stamps. */
    Optional<InputException> undated() {
        return undated;
    }
}
