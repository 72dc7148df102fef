package org.slotlease.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Talks to the command in a process of its own, in the protocol's bytes. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LspCommandTest {
    private static final String CLASSES = "class B\u00FCro { traffic poisson 1 /s }\n";
    private static final String USER = """
            import "classes.tdma"
            scenario S {
              topology grid { spacing 10 m  nodes 4 B\u00FCro }
                schedule { slot 1 }
            }
            """.replace("\n", "\r\n");

    @TempDir
    Path folder;

    private Process server;
    private int requests;
    private String user;

    @AfterEach
    void stop() {
        server.destroyForcibly();
    }

    private void send(Map<String, Object> message) throws IOException {
        JsonObject json = new Gson().toJsonTree(message).getAsJsonObject();
        json.addProperty("jsonrpc", "2.0");
        byte[] body = json.toString().getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(body);
        server.getOutputStream().flush();
    }

    private JsonObject receive(Predicate<JsonObject> wanted) throws IOException {
        while (true) {
            StringBuilder header = new StringBuilder();
            while (header.indexOf("\r\n\r\n") < 0) {
                int next = server.getInputStream().read();
                assertThat(next).as("the server's output").isNotNegative();
                header.append((char) next);
            }
            assertThat(header).startsWith("Content-Length: ");
            byte[] body = server.getInputStream()
                    .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
            JsonObject message = JsonParser.parseString(new String(body, StandardCharsets.UTF_8))
                    .getAsJsonObject();
            if (wanted.test(message)) {
                return message;
            }
        }
    }

    /** The result or the error, with single quotes for easier reading. */
    private String request(String method, Map<String, Object> params) throws IOException {
        send(Map.of("id", ++requests, "method", method, "params", params));
        JsonObject answer = receive(message -> message.has("id"));
        return text(answer.has("error") ? answer.get("error") : answer.get("result"));
    }

    private String ask(String method, Map<String, Object> params) throws IOException {
        Map<String, Object> all = new HashMap<>(params);
        all.put("textDocument", Map.of("uri", user));
        return request("textDocument/" + method, all);
    }

    private static String text(JsonElement json) {
        return json.toString().replace('"', '\'');
    }

    private static Map<String, Object> at(int line, int character) {
        return Map.of("line", line, "character", character);
    }

    private void open(String uri, String text) throws IOException {
        send(Map.of(
                "method",
                "textDocument/didOpen",
                "params",
                Map.of("textDocument", Map.of("uri", uri, "languageId", "tdma", "version", 1, "text", text))));
    }

    private String usersDiagnostics() throws IOException {
        return text(receive(message -> message.has("params")
                        && message.getAsJsonObject("params")
                                .get("uri")
                                .getAsString()
                                .equals(user))
                .getAsJsonObject("params")
                .get("diagnostics"));
    }

    @Test
    void servesASessionFromStartToExit() throws Exception {
        Path project = Files.createDirectory(folder.toRealPath().resolve("my project"));
        String classes = Files.writeString(project.resolve("classes.tdma"), CLASSES)
                .toUri()
                .toString();
        user = project.resolve("user.tdma").toUri().toString();
        Path errors = folder.resolve("stderr");
        server = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp",
                        "--stdio")
                .redirectError(errors.toFile())
                .start();
        Map<String, Object> snippets =
                Map.of("textDocument", Map.of("completion", Map.of("completionItem", Map.of("snippetSupport", true))));
        assertThat(request("initialize", Map.of("capabilities", snippets))).contains("'renameProvider':true");
        send(Map.of("method", "initialized", "params", Map.of()));

        open(user, USER);
        assertThat(usersDiagnostics()).contains("'code':'unit'", "'start':{'line':3,'character':20}");
        assertThat(ask(
                        "codeAction",
                        Map.of(
                                "range",
                                Map.of("start", at(3, 20), "end", at(3, 20)),
                                "context",
                                Map.of("diagnostics", List.of()))))
                .contains("'newText':' ms'");
        assertThat(ask("completion", Map.of("position", at(4, 0)))).contains("run { duration ${1:");
        send(Map.of(
                "method",
                "textDocument/didChange",
                "params",
                Map.of(
                        "textDocument",
                        Map.of("uri", user, "version", 2),
                        "contentChanges",
                        List.of(Map.of("text", USER.replace("slot 1", "slot 1 ms"))))));
        assertThat(usersDiagnostics()).isEqualTo("[]");

        askAboutTheMendedText(classes);

        open(classes, CLASSES.replace("B\u00FCro", "Unsaved"));
        assertThat(usersDiagnostics()).contains("'code':'unknown-name'");

        send(Map.of("id", 0, "method", "shutdown"));
        receive(message -> message.has("id"));
        send(Map.of("method", "exit"));
        assertThat(server.waitFor()).isZero();
        assertThat(errors).isEmptyFile();
    }

    private void askAboutTheMendedText(String classes) throws IOException {
        assertThat(ask("hover", Map.of("position", at(2, 20)))).contains("4 nodes, 4 links");
        assertThat(ask("definition", Map.of("position", at(2, 41))))
                .contains(classes, "'start':{'line':0,'character':6}");
        assertThat(ask("rename", Map.of("position", at(2, 41), "newName", "Desk")))
                .contains(classes, user, "'newText':'Desk'");
        assertThat(ask("rename", Map.of("position", at(2, 41), "newName", "network")))
                .contains("does not fit");
        assertThat(ask("documentSymbol", Map.of())).contains("'name':'scenario S'", "'name':'slot 1 ms'");
        assertThat(ask("foldingRange", Map.of())).isEqualTo("[{'startLine':1,'endLine':4}]");
        assertThat(ask("formatting", Map.of("options", Map.of("tabSize", 2, "insertSpaces", true))))
                .contains("'end':{'line':3,'character':4}},'newText':'\\r\\n  '");
        assertThat(ask("semanticTokens/full", Map.of())).startsWith("{'data':[0,0,6,0,0,0,7,14,4,0,1,0,8,0,0,");
    }
}
