package org.slotlease.dsl.resolve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.dsl.tdma.Term;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.settings.Block;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.settings.Value;

/**
 * The statements that count for one block after inheritance: for each setting, the youngest.
 *
 * @param owner the class's name, or the block's keyword
 */
public record MergedBlock(Section section, String owner, Optional<Term> kind, Map<Setting, List<Entry>> entries) {
    static MergedBlock of(NodeClass nodeClass) {
        return new MergedBlock(
                Section.CLASS, nodeClass.getName(), Optional.empty(), bySetting(Section.CLASS, nodeClass.getEntries()));
    }

    /** Merges blocks given oldest first. Inherited settings that the final kind has no use for are dropped. */
    static MergedBlock of(Section section, List<BlockDeclaration> blocks) {
        Optional<Term> kind = Inheritance.kind(blocks);
        List<String> kinds = kindNames(section, kind);
        Map<Setting, List<Entry>> merged = new EnumMap<>(Setting.class);
        for (BlockDeclaration block : blocks) {
            Map<Setting, List<Entry>> own = bySetting(section, block.getEntries());
            own.keySet().removeIf(setting -> kinds.stream().noneMatch(setting::appliesTo));
            own.keySet().forEach(setting -> setting.alternative().ifPresent(merged::remove));
            if (block.getFile() != null) {
                merged.remove(Setting.NODE);
            }
            if (own.containsKey(Setting.NODE) || block.getFile() != null) {
                merged.remove(Setting.LINK);
            }
            merged.putAll(own);
        }
        return new MergedBlock(section, section.keyword(), kind, merged);
    }

    /** Every kind that the block takes over its sweep. */
    public static List<String> kindNames(Section section, Optional<Term> kind) {
        if (kind.isEmpty()) {
            return List.of(section.defaultKind());
        }
        List<Term> words = kind.get() instanceof Sweep sweep
                ? sweep.getItems().stream().map(item -> item.getFirst()).toList()
                : List.of(kind.get());
        return words.stream()
                .filter(Word.class::isInstance)
                .map(word -> ((Word) word).getText())
                .toList();
    }

    private static Map<Setting, List<Entry>> bySetting(Section section, List<Entry> entries) {
        Map<Setting, List<Entry>> grouped = new EnumMap<>(Setting.class);
        for (Entry entry : entries) {
            section.setting(Entries.keyword(entry))
                    .ifPresent(setting -> grouped.computeIfAbsent(setting, absent -> new ArrayList<>())
                            .add(entry));
        }
        return grouped;
    }

    Block read(ValueReader reader) {
        String kindName = kind.map(term -> reader.kind(section, term)).orElse(section.defaultKind());
        Map<Setting, Value> values = new EnumMap<>(Setting.class);
        entries.forEach((setting, statements) -> values.put(setting, reader.read(setting, owner, statements)));
        return Block.withDefaults(section, kindName, values);
    }
}
