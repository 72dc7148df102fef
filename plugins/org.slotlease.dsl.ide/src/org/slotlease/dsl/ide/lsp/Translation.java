package org.slotlease.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.slotlease.dsl.ide.editing.Highlight;
import org.slotlease.dsl.ide.editing.Outline;
import org.slotlease.dsl.ide.editing.Proposal;
import org.slotlease.dsl.ide.editing.Symbol;
import org.slotlease.dsl.ide.editing.TextSpan;
import org.slotlease.dsl.source.Diagnostic;

/** Puts what the editing services find into the protocol's terms. */
final class Translation {
    /** In the order of {@link Highlight.Style}. */
    static final List<String> TOKEN_TYPES = List.of(
            SemanticTokenTypes.Keyword,
            SemanticTokenTypes.Property,
            SemanticTokenTypes.EnumMember,
            SemanticTokenTypes.Number,
            SemanticTokenTypes.String,
            SemanticTokenTypes.Comment);

    private Translation() {}

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic found, Lines lines) {
        return new org.eclipse.lsp4j.Diagnostic(
                lines.range(new TextSpan(found.offset(), found.length())),
                found.message(),
                found.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "slotlease",
                found.code());
    }

    static CompletionItem completion(Proposal proposal, int rank, Lines lines, boolean snippets) {
        CompletionItem item = new CompletionItem(proposal.label());
        item.setDetail(proposal.detail());
        item.setDocumentation(proposal.description());
        item.setSortText(String.format(Locale.ROOT, "%05d", rank));
        item.setKind(proposal.fields().isEmpty() ? CompletionItemKind.Keyword : CompletionItemKind.Snippet);
        item.setInsertTextFormat(snippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        item.setInsertTextMode(InsertTextMode.AsIs);
        item.setTextEdit(Either.forLeft(new TextEdit(
                lines.range(proposal.edit().span()),
                snippets ? snippet(proposal) : proposal.edit().text())));
        return item;
    }

    private static String snippet(Proposal proposal) {
        String text = proposal.edit().text();
        StringBuilder snippet = new StringBuilder();
        int done = 0;
        int number = 1;
        for (TextSpan field : proposal.fields()) {
            snippet.append(escaped(text.substring(done, field.offset())))
                    .append("${" + number++ + ":" + escaped(field.in(text)) + "}");
            done = field.end();
        }
        return snippet + escaped(text.substring(done));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }

    static DocumentSymbol symbol(Outline outline, Lines lines, boolean newerKinds) {
        SymbolKind kind = switch (outline.kind()) {
            case IMPORT -> SymbolKind.File;
            case CLASS -> SymbolKind.Class;
            case SCENARIO -> SymbolKind.Module;
            case BLOCK, CHART -> newerKinds ? SymbolKind.Struct : SymbolKind.Namespace;
            case SETTING -> SymbolKind.Property;
            case EXPECTATION -> SymbolKind.Boolean;
        };
        DocumentSymbol symbol =
                new DocumentSymbol(outline.label(), kind, lines.range(outline.whole()), lines.range(outline.name()));
        symbol.setChildren(outline.children().stream()
                .map(child -> symbol(child, lines, newerKinds))
                .toList());
        return symbol;
    }

    /** For a client that takes no tree, and so needs the older type. The topmost has no container. */
    static Stream<SymbolInformation> flat(DocumentSymbol tree, String uri, String container) {
        return Stream.concat(
                Stream.of(new SymbolInformation(
                        tree.getName(), tree.getKind(), new Location(uri, tree.getRange()), container)),
                tree.getChildren().stream().flatMap(child -> flat(child, uri, tree.getName())));
    }

    static SymbolKind kind(Symbol.Kind kind) {
        return switch (kind) {
            case CLASS -> SymbolKind.Class;
            case SCENARIO -> SymbolKind.Module;
            case NODE -> SymbolKind.Variable;
        };
    }

    /** A token may not span lines, so a long comment becomes several. */
    static SemanticTokens tokens(String text) {
        Lines lines = new Lines(text);
        Pattern withinLine = Pattern.compile("[^\r\n]+");
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Highlight highlight : Highlight.of(text)) {
            Matcher piece = withinLine
                    .matcher(text)
                    .region(highlight.span().offset(), highlight.span().end());
            while (piece.find()) {
                Position start = lines.position(piece.start());
                int down = start.getLine() - last.getLine();
                data.addAll(List.of(
                        down,
                        start.getCharacter() - (down == 0 ? last.getCharacter() : 0),
                        piece.end() - piece.start(),
                        highlight.role().ordinal(),
                        0));
                last = start;
            }
        }
        return new SemanticTokens(data);
    }
}
