package org.slotlease.study.topology;

import java.util.Iterator;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slotlease.study.data.DataFile;
import org.slotlease.study.text.Words;

/** The DIMACS format for graph colouring: a problem line, then a line for each edge. Nodes count from 1. */
final class Dimacs {
    static final Pattern PROBLEM = Pattern.compile("(?im)^\\h*+p\\h++(?:edges?|col)\\h++(\\d{1,9})\\h++(\\d{1,9})\\b");

    private Dimacs() {}

    static void read(DataFile source, Draft draft) {
        Matcher problem = PROBLEM.matcher(source.text());
        if (!problem.find()) {
            throw source.error(1, "a DIMACS file needs a line 'p edge NODES EDGES'");
        }
        int problemLine = source.lineAt(problem.start());
        int nodes = Integer.parseInt(problem.group(1));
        for (int node = 1; node <= nodes; node++) {
            draft.declare(String.valueOf(node), problemLine);
        }
        int listed = 0;
        Iterator<String> lines = source.text().lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String[] words =
                    DataFile.trim(lines.next()).toLowerCase(Locale.ROOT).split("\\h+");
            if (words[0].equals("e") && words.length >= 3) {
                draft.links().add(end(source, words[1], nodes, line), end(source, words[2], nodes, line), line);
                listed++;
            } else if (line > problemLine && !words[0].matches("|c.*|[ndvx]")) {
                throw source.error(line, "expected an edge, as in 'e 1 2', or a comment that starts with 'c'");
            }
        }
        // Published files count an edge once or twice, however often they list it.
        int promised = Integer.parseInt(problem.group(2));
        if (listed < promised && 2 * listed != promised) {
            throw source.error(
                    problemLine,
                    "this line promises " + promised + " edges, but the file has " + listed + "; is it cut short?");
        }
    }

    private static int end(DataFile source, String word, int nodes, int line) {
        int node = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
        if (node < 1 || node > nodes) {
            throw source.error(line, "there is no node " + Words.quote(word) + "; they count from 1 to " + nodes);
        }
        return node - 1;
    }
}
