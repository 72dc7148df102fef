package org.slotlease.dsl.ide.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.slotlease.study.text.InputException;

class RenameTest {
    private static final String USER = """
            import "classes.tdma"
            scenario S { // Busy
              topology explicit { node a : Busy  node b : Quiet  link a -- b }
              expect Busy.loss < 5 %
            }
            scenario T extends S { run { precision 5 %  metric Busy.loss } }
            """;

    @TempDir
    Path folder;

    private Map<String, String> rename(String userText, String at, String newName) throws IOException {
        Files.writeString(folder.resolve("classes.tdma"), Marked.CLASSES);
        Path stranger = Files.writeString(folder.resolve("stranger.tdma"), Marked.CLASSES);
        Path user = folder.resolve("user.tdma");
        OpenFiles open = OpenFiles.NONE.with(user, userText);
        Symbol symbol = Symbol.at(open.parse(user), userText.indexOf(at)).orElseThrow();
        Map<String, String> changed = new HashMap<>();
        Rename.of(symbol, newName, List.of(user, stranger), open)
                .forEach((file, edits) ->
                        changed.put(file.getFileName().toString(), Edit.apply(open.text(file), edits)));
        return changed;
    }

    @Test
    void aClassChangesInItsUsersAndTheirMetricsButNotInCommentsOrNamesakes() throws IOException {
        assertThat(rename(USER, "Busy.loss", "Camera"))
                .isEqualTo(Map.of(
                        "classes.tdma", Marked.CLASSES.replace("Busy", "Camera"),
                        "user.tdma", USER.replace(": Busy", ": Camera").replace("Busy.loss", "Camera.loss")));
    }

    @Test
    void aNodeChangesInItsLinksAndAScenarioInItsChildren() throws IOException {
        assertThat(rename(USER, "b }", "sink")).isEqualTo(Map.of("user.tdma", USER.replace(" b ", " sink ")));
        assertThat(rename(USER, "S { //", "Base")).isEqualTo(Map.of("user.tdma", USER.replace(" S ", " Base ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Quiet", "network", "two words", "", "{"})
    void refusesANameThatWouldBreakAFile(String name) {
        assertThatThrownBy(() -> rename(USER, "Busy.loss", name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("does not fit");
    }

    @Test
    void refusesWhileAUserCannotBeRead() {
        assertThatThrownBy(() -> rename(USER + ";", "Busy.loss", "Camera")).hasMessageContaining("user.tdma:7:1");
    }

    @Test
    void refusesANodeThatATopologyFileNames() throws IOException {
        Files.writeString(folder.resolve("lab.csv"), "id,x,y\nnear,0,0\nfar,5,0\n");
        String user = "import \"classes.tdma\" scenario S { topology file \"lab.csv\" {"
                + " range 8 m  default Busy  node far : Quiet } }";
        assertThatThrownBy(() -> rename(user, "far", "other")).hasMessageContaining("does not fit");
    }

    @Test
    void anUnrelatedErrorDoesNotStandInTheWay() throws IOException {
        assertThat(rename(USER.replace("< 5 %", "< 5 km"), "Busy.loss", "Camera"))
                .hasSize(2);
    }
}
