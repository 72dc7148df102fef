package org.slotlease.dsl.validation;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.validation.Check;
import org.slotlease.dsl.resolve.DataFiles;
import org.slotlease.dsl.resolve.Entries;
import org.slotlease.dsl.resolve.MergedBlock;
import org.slotlease.dsl.resolve.SourcePlace;
import org.slotlease.dsl.resolve.ValueReader;
import org.slotlease.dsl.scoping.Inheritance;
import org.slotlease.dsl.tdma.BlockDeclaration;
import org.slotlease.dsl.tdma.Entry;
import org.slotlease.dsl.tdma.NodeClass;
import org.slotlease.dsl.tdma.Scenario;
import org.slotlease.dsl.tdma.Sweep;
import org.slotlease.dsl.tdma.TdmaPackage;
import org.slotlease.dsl.tdma.Term;
import org.slotlease.dsl.tdma.Text;
import org.slotlease.dsl.tdma.Word;
import org.slotlease.study.check.Code;
import org.slotlease.study.check.Remedy;
import org.slotlease.study.data.Hint;
import org.slotlease.study.settings.Section;
import org.slotlease.study.settings.Setting;
import org.slotlease.study.text.Words;

/** Each block and each statement in it, against the settings' declarations. */
public class BlockValidator extends TopicValidator {
    private static final List<Remedy> REMOVAL = List.of(Remedy.Kind.REMOVE_STATEMENT.alone());

    @Check
    public void checkClass(NodeClass nodeClass) {
        checkEntries(Section.CLASS, List.of(""), nodeClass.getEntries());
    }

    @Check
    public void checkBlocks(Scenario scenario) {
        Set<Section> seen = EnumSet.noneOf(Section.class);
        for (BlockDeclaration block : scenario.getBlocks()) {
            SourcePlace keyword = SourcePlace.of(block, TdmaPackage.Literals.BLOCK_DECLARATION__KEYWORD);
            Optional<Section> section = Section.ofScenario(block.getKeyword());
            if (section.isEmpty()) {
                List<String> known =
                        Section.OF_SCENARIO.stream().map(Section::keyword).toList();
                report(
                        Code.UNKNOWN_NAME,
                        keyword,
                        "there is no block '" + block.getKeyword() + "'; " + Words.suggest(block.getKeyword(), known),
                        Remedy.respellings(block.getKeyword(), known));
            } else if (!seen.add(section.get())) {
                report(
                        Code.DUPLICATE,
                        keyword,
                        "the scenario already has a " + block.getKeyword() + " block; merge the two");
            } else {
                Optional<Term> kind = Inheritance.kind(Inheritance.upTo(block));
                if (checkKind(section.get(), block, kind, keyword)) {
                    checkFile(block);
                    checkEntries(section.get(), MergedBlock.kindNames(section.get(), kind), block.getEntries());
                }
            }
        }
    }

    @Check
    public void checkHints(Text path) {
        attempt(() -> DataFiles.hints(path));
    }

    private boolean checkKind(Section section, BlockDeclaration block, Optional<Term> kind, SourcePlace keyword) {
        if (kind.isEmpty() && section.needsKind()) {
            report(
                    Code.MISSING,
                    keyword,
                    section.keyword() + " needs a kind after it; use " + Words.anyOf(section.kindNames()),
                    Remedy.Kind.APPEND.withEach(section.kindNames()));
            return false;
        }
        if (block.getKind() == null) {
            return true;
        }
        if (section.kinds().isEmpty()) {
            report(
                    Code.BAD_VALUE,
                    SourcePlace.of(block.getKind()),
                    section.keyword() + " has no kinds; its settings follow in { }");
            return false;
        }
        if (section == Section.TOPOLOGY && block.getKind() instanceof Sweep) {
            report(
                    Code.BAD_VALUE,
                    SourcePlace.of(block.getKind()),
                    "the kind of topology cannot be swept; write a scenario for each");
            return false;
        }
        return attempt(() -> new ValueReader().kind(section, block.getKind()));
    }

    private void checkFile(BlockDeclaration block) {
        boolean takesFile =
                block.getKind() instanceof Word word && word.getText().equals("file");
        if (takesFile && block.getFile() == null) {
            report(
                    Code.MISSING,
                    SourcePlace.of(block.getKind()),
                    "the file's path follows in quotes, as in topology file \"lab.csv\"");
        } else if (!takesFile && block.getFile() != null) {
            report(
                    Code.MISPLACED,
                    SourcePlace.of(block.getFile()),
                    "only 'topology file' takes a path; remove it",
                    List.of(Remedy.Kind.DELETE.alone()));
        }
    }

    private void checkEntries(Section section, List<String> kinds, List<Entry> entries) {
        Set<Setting> seen = EnumSet.noneOf(Setting.class);
        for (Entry entry : entries) {
            SourcePlace keyword = Entries.keywordPlace(entry);
            Setting setting = section.setting(Entries.keyword(entry)).orElse(null);
            if (setting == null || setting == Setting.COLUMNS && kinds.contains("file")) {
                reportStranger(section, kinds, entry);
            } else if (kinds.stream().noneMatch(setting::appliesTo)) {
                List<String> fitting =
                        section.kindNames().stream().filter(setting::appliesTo).toList();
                report(
                        Code.MISPLACED,
                        keyword,
                        section.keyword() + " " + Words.anyOf(kinds) + " has no use for " + setting.keyword()
                                + "; remove it, or use " + Words.anyOf(fitting),
                        REMOVAL);
            } else if (!seen.add(setting) && !setting.form().repeats()) {
                report(
                        Code.DUPLICATE,
                        keyword,
                        setting.keyword() + " is already set in this block; remove one",
                        REMOVAL);
            } else if (setting.alternative().filter(seen::contains).isPresent()) {
                report(
                        Code.MISPLACED,
                        keyword,
                        "give " + setting.alternative().get().keyword() + " or " + setting.keyword() + ", not both",
                        REMOVAL);
            } else {
                attempt(() -> new ValueReader().read(setting, section.keyword(), List.of(entry)));
            }
        }
    }

    private void reportMisplacedHint(Entry entry, Hint hint) {
        report(
                Code.MISPLACED,
                Entries.keywordPlace(entry),
                hint.keyword() + " is about a file; write it after the path, as in \"FILE\" " + hint.example());
    }

    private void reportStranger(Section section, List<String> kinds, Entry entry) {
        String word = Entries.keyword(entry);
        List<String> homes = Arrays.stream(Section.values())
                .filter(other -> other.setting(word).isPresent())
                .map(Section::keyword)
                .toList();
        List<String> known = section.settings().stream()
                .filter(setting -> kinds.stream().anyMatch(setting::appliesTo))
                .map(Setting::keyword)
                .toList();
        Optional<Hint> hint = Hint.named(word).filter(stated -> section == Section.CLASS || kinds.contains("file"));
        if (hint.isPresent()) {
            reportMisplacedHint(entry, hint.get());
        } else if (homes.isEmpty()) {
            report(
                    Code.UNKNOWN_NAME,
                    Entries.keywordPlace(entry),
                    section.keyword() + " has no setting '" + word + "'; "
                            + (known.isEmpty() ? "remove it" : Words.suggest(word, known)),
                    Stream.concat(Remedy.respellings(word, known).stream(), REMOVAL.stream())
                            .toList());
        } else {
            report(
                    Code.MISPLACED,
                    Entries.keywordPlace(entry),
                    word + " is no setting of " + section.keyword() + "; move it to the " + Words.anyOf(homes)
                            + " block",
                    REMOVAL);
        }
    }
}
