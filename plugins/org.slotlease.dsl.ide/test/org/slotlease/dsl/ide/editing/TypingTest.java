package org.slotlease.dsl.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    /** Types at the |, and gives the text with a | at the cursor. A ~ stands for Enter and a < for Backspace. */
    private static String typed(String marked, String keys) {
        String text = marked.replace("|", "").replace('~', '\n');
        int cursor = marked.indexOf('|');
        for (char key : keys.replace('~', '\n').toCharArray()) {
            Edit edit =
                    key == '<' ? new Edit(new TextSpan(cursor - 1, 1), "") : Edit.insert(cursor, String.valueOf(key));
            Typing.Reaction reply = Typing.replyTo(text, edit)
                    .orElse(new Typing.Reaction(
                            edit, edit.span().offset() + edit.text().length()));
            text = Edit.apply(text, List.of(reply.edit()));
            cursor = reply.cursor();
        }
        return new StringBuilder(text).insert(cursor, '|').toString().replace('\n', '~');
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            class A |                   ; {   ; class A {|}
            class A |                   ; {~  ; class A {~  |~}
            class A |                   ; {<  ; class A |
            run { seed sweep| }         ; (   ; run { seed sweep(|) }
            topology file | { }         ; "a  ; topology file "a|" { }
            import |                    ; "a" ; import "a"|
            import |a.tdma"             ; "   ; import "|a.tdma"
            run |seed 1                 ; {   ; run {|seed 1
            class A |~  lends~}         ; {   ; class A {|~  lends~}
            a {~  b {~    c~    |~}     ; }   ; a {~  b {~    c~  }|~}
            a {~  b { c |}              ; }   ; a {~  b { c }|}
            a {~  b { c }|~}            ; ~   ; a {~  b { c }~  |~}
            a { // why|~}               ; ~   ; a { // why~  |~}
            a {~  b|  c~}               ; ~   ; a {~  b~  |c~}
            // a |                      ; ("{ ; // a ("{|
            /* a | */                   ; (   ; /* a (| */
            import "a|"                 ; (   ; import "a(|"
            a { b "{"|~}                ; ~}  ; a { b "{"~}|
            |                           ; })  ; })|
            """)
    void helpsOnlyWhereHelpIsWanted(String before, String keys, String after) {
        assertThat(typed(before, keys)).isEqualTo(after);
    }

    @ParameterizedTest
    @ValueSource(strings = {"chain", "factory", "field", "pipeline"})
    void typingAnExampleWithoutItsIndentationGivesTheExample(String name) throws IOException {
        String example = Files.readString(Path.of(System.getProperty("checkout"), "examples", name + ".tdma"))
                .replaceAll("[<~|]", "=");
        assertThat(typed("|", example.replaceAll("(?m)^ +", "")).replace('~', '\n'))
                .isEqualTo(example + "|");
    }

    @Test
    void keepsWindowsLineEnds() {
        assertThat(Typing.replyTo("a {}\r\n", Edit.insert(3, "\r\n")))
                .contains(new Typing.Reaction(Edit.insert(3, "\r\n  \r\n"), 7));
    }
}
