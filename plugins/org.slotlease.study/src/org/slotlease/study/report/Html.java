package org.slotlease.study.report;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.stream.Collectors;

/** Small pieces of HTML. Whatever they are given is text, and is escaped. */
final class Html {
    private Html() {}

    static String text(String plain) {
        return HtmlEscapers.htmlEscaper().escape(plain);
    }

    static String element(String tag, String plain) {
        return "<" + tag + ">" + text(plain) + "</" + tag + ">\n";
    }

    static String table(List<String> header, List<List<String>> rows) {
        return "<div class=\"scroll\"><table>\n" + row("th", header)
                + rows.stream().map(cells -> row("td", cells)).collect(Collectors.joining()) + "</table></div>\n";
    }

    private static String row(String tag, List<String> cells) {
        return cells.stream()
                .map(cell -> element(tag, cell).strip())
                .collect(Collectors.joining("", "<tr>", "</tr>\n"));
    }
}
