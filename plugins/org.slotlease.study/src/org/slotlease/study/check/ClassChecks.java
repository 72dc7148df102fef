package org.slotlease.study.check;

import java.util.ArrayList;
import java.util.List;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Dimension;
import org.slotlease.study.settings.Notation;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/** Settings of a class that need or exclude each other. */
final class ClassChecks {
    private final String name;
    private final Block block;
    private final List<Finding> findings = new ArrayList<>();

    private ClassChecks(String name, Block block) {
        this.name = name;
        this.block = block;
    }

    static List<Finding> of(String name, Block block, boolean mayOnlyRelay) {
        ClassChecks checks = new ClassChecks(name, block);
        checks.checkRanges();
        checks.checkRole(mayOnlyRelay);
        checks.checkProcess();
        checks.checkFaults();
        checks.onlyIf(block.has(Setting.SPEED), Setting.PAUSE, "nodes with a speed");
        return checks.findings;
    }

    private void checkRanges() {
        block.values()
                .forEach((setting, value) -> value.spans().stream()
                        .filter(span -> span.low() > span.high())
                        .forEach(span -> report(
                                Code.BAD_VALUE,
                                setting,
                                "the range " + Notation.span(setting.dimension(), span)
                                        + " runs backwards; put the lower end first")));
    }

    private void checkRole(boolean mayOnlyRelay) {
        if (!block.flag(Setting.GATEWAY)) {
            if (!mayOnlyRelay) {
                need(Setting.TRAFFIC, "with nothing to relay to a gateway, class " + name);
            }
        } else if (block.has(Setting.TRAFFIC) || block.flag(Setting.LENDS)) {
            Setting wrong = block.has(Setting.TRAFFIC) ? Setting.TRAFFIC : Setting.LENDS;
            reportMisplaced(wrong, "a gateway only listens; remove " + wrong.keyword());
        }
    }

    private void checkProcess() {
        Value.Traffic traffic = block.get(Setting.TRAFFIC, Value.Traffic.class);
        String process = traffic == null ? "" : traffic.process();
        onlyIf(process.equals("periodic"), Setting.JITTER, "periodic traffic");
        onlyIf(traffic != null && !traffic.isRecorded(), Setting.AFTER, "traffic with a rate");
        for (Setting spell : List.of(Setting.ON, Setting.OFF)) {
            onlyIf(process.equals("bursts"), spell, "traffic in bursts");
            if (process.equals("bursts")) {
                need(spell, "traffic in bursts");
            }
        }
        if (process.equals("periodic")
                && block.optionalAmount(Setting.JITTER).orElse(0)
                                * traffic.rate().high()
                        > 1 + 1e-9) {
            report(
                    Code.OUT_OF_RANGE,
                    Setting.JITTER,
                    "jitter must be at most the period of "
                            + Dimension.TIME.format(1 / traffic.rate().high()));
        }
        if (block.has(Setting.AFTER)) {
            List<Value.Change> changes =
                    block.get(Setting.AFTER, Value.RateChanges.class).changes();
            if (changes.stream().map(Value.Change::time).distinct().count() < changes.size()) {
                report(Code.DUPLICATE, Setting.AFTER, "two changes have the same time; remove one");
            }
        }
    }

    private void checkFaults() {
        boolean crashes = block.has(Setting.CRASH) || block.has(Setting.CRASHES);
        onlyIf(crashes, Setting.DOWNTIME, "a class with crash or crashes");
        if (crashes) {
            need(Setting.DOWNTIME, "a class that crashes");
        }
    }

    private void need(Setting setting, String who) {
        if (!block.has(setting)) {
            findings.add(Finding.missing(setting, name, who));
        }
    }

    private void onlyIf(boolean fits, Setting setting, String what) {
        if (!fits && block.has(setting)) {
            reportMisplaced(setting, setting.keyword() + " is for " + what + "; remove it");
        }
    }

    private void report(Code code, Setting setting, String message) {
        findings.add(new Finding(code, setting, name, message));
    }

    private void reportMisplaced(Setting setting, String message) {
        findings.add(new Finding(Code.MISPLACED, setting, name, message)
                .offering(List.of(Remedy.Kind.REMOVE_STATEMENT.alone())));
    }
}
