package org.slotlease.study.data;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.slotlease.study.text.InputException;
import org.slotlease.study.text.Numbers;
import org.slotlease.study.text.Words;

/** Picks one of the sheets, graphs or sites of a file. */
public final class Parts {
    private Parts() {}

    /** The stated part, or the only one. Parts that share a name are told apart by their numbers. */
    public static <T> T choose(DataFile source, List<Map.Entry<String, T>> found, String noun) {
        Map<String, T> parts = new LinkedHashMap<>();
        for (Map.Entry<String, T> part : found) {
            boolean usable = !part.getKey().isEmpty() && !parts.containsKey(part.getKey());
            parts.put(usable ? part.getKey() : (part.getKey() + " " + (parts.size() + 1)).strip(), part.getValue());
        }
        Optional<String> stated = source.pending(Hint.PART);
        Optional<String> name = stated.flatMap(wanted -> match(wanted, parts.keySet()));
        if (name.isPresent()) {
            source.stated(Hint.PART);
            source.note("from the " + noun + " " + Words.quote(name.get()));
            return parts.get(name.get());
        }
        if (parts.size() == 1) {
            return found.get(0).getValue();
        }
        throw stated.isPresent()
                ? absent(source, stated.get(), parts.keySet())
                : source.error(
                        1,
                        "the file holds " + Numbers.counted(parts.size(), noun) + ": " + Words.quote(parts.keySet())
                                + "; to pick one, "
                                + Hint.PART.advice(parts.keySet().iterator().next()));
    }

    /** Letter case counts only where two names differ by it. */
    public static Optional<String> match(String wanted, Collection<String> names) {
        return names.contains(wanted)
                ? Optional.of(wanted)
                : names.stream().filter(wanted::equalsIgnoreCase).findFirst();
    }

    public static InputException absent(DataFile source, String wanted, Collection<String> names) {
        return source.error(
                1,
                "the file has no part " + Words.quote(wanted) + "; "
                        + (names.isEmpty() ? "correct or remove it" : "it has " + Words.quote(names)));
    }
}
