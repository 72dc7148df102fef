package org.slotlease.study.report;

import com.google.common.html.HtmlEscapers;
import java.util.List;
import java.util.stream.Collectors;
import org.slotlease.study.text.ProductVersion;

/** Small pieces of HTML. Whatever they are given is text, and is escaped. */
final class Html {
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #22272e; background: #fff;
                   max-width: 1000px; margin: 2em auto; padding: 0 1em }
            h2 { margin-top: 1.8em; border-bottom: 1px solid #e1e4e8 }
            .scroll { overflow-x: auto }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums }
            th, td { padding: .25em 1.6em .25em 0; text-align: left; white-space: nowrap;
                     border-bottom: 1px solid #eef0f2 }
            .figures { display: grid; gap: 1em; grid-template-columns: repeat(auto-fit, minmax(340px, 1fr)) }
            .map { max-width: 640px }
            .failed { color: #b42318; font-weight: bold }
            .warning { padding: .4em .8em; background: #fff8e5; border-left: 4px solid #e69f00 }
            .legend { font-size: 13px; color: #57606a }
            summary { cursor: pointer; margin: .8em 0 }
            """;

    private Html() {}

    /** A whole page that needs no script, font or network. The body is HTML. */
    static String page(String title, String body) {
        return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + element("title", title + " - SlotLease")
                + "<style>\n" + STYLE + "</style>\n</head>\n<body>\n"
                + element("h1", title) + body + element("p", "SlotLease " + ProductVersion.VERSION)
                + "</body>\n</html>\n";
    }

    static String text(String plain) {
        return HtmlEscapers.htmlEscaper().escape(plain);
    }

    static String element(String tag, String plain) {
        return "<" + tag + ">" + text(plain) + "</" + tag + ">\n";
    }

    static String warnings(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> "<p class=\"warning\">" + text(sentence) + "</p>\n")
                .collect(Collectors.joining());
    }

    static String legend(List<String> lines) {
        return lines.isEmpty()
                ? ""
                : lines.stream()
                        .map(Html::text)
                        .collect(Collectors.joining("<br>\n", "<p class=\"legend\">", "</p>\n"));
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
