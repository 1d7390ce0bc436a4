package gr1.lsp;

import static gr1.lsp.WireClient.at;
import static gr1.lsp.WireClient.json;
import static gr1.lsp.WireClient.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The base protocol and the life of a server, after sections of the specification. */
class ProtocolTest extends ServerFixture {
  @Test
  void requestsWaitForInitializeAndEndWithShutdown() {
    assertContains("-32002", client.refusal("workspace/symbol", "{query: ''}"));
    String early = open("early.gr1", LAMP);
    assertEquals("utf-16", text(start(NOTHING), "positionEncoding"));
    assertNull(about("documentSymbol", early));
    assertContains("-32600", client.refusal("initialize", "{capabilities: {}}"));

    assertNull(client.ask("shutdown", "null"));
    assertContains("-32600", client.refusal("workspace/symbol", "{query: ''}"));
    client.tell("exit", "null");
    assertTrue(client.ended());
  }

  @Test
  void anExitWithoutShutdownIsAFailure() {
    start(NOTHING);
    client.tell("exit", "null");
    assertFalse(client.ended());
  }

  @Test
  void itEndsWithTheClientsProcessThoughItsInputStaysOpen() throws IOException {
    Process editor = new ProcessBuilder("cat").start();
    client.ask("initialize", "{processId: %s, capabilities: {}}", editor.pid());
    editor.destroy();
    assertFalse(client.ended());
  }

  @Test
  void unknownMethodsAndBadParamsGetTheirErrors() {
    start(NOTHING);
    client.tell("no/such", "{}");
    client.tell("$/setTrace", "{value: 'off'}");
    client.tell("$/cancelRequest", "{id: 999}");
    client.tell("textDocument/didOpen", "{textDocument: {uri: 'file:///a.gr1'}}");
    client.tell("textDocument/didChange", "null");
    assertContains(
        "textDocument/didOpen", text(client.await("window/logMessage"), "params.message"));
    assertContains("-32601", client.refusal("no/such", "{}"));
    assertContains("-32601", client.refusal("$/unknown", "{}"));
    assertContains(
        "-32601", client.refusal("textDocument/documentColor", "{textDocument: {uri: 'a'}}"));
    assertContains("-32602", client.refusal("textDocument/hover", "null"));
    assertContains("-32602", client.refusal("textDocument/hover", "{textDocument: {uri: 'a'}}"));
    assertContains(
        "-32602", client.refusal("textDocument/hover", "{textDocument: 3, position: 'x'}"));
    assertContains("-32602", client.refusal("workspace/executeCommand", "{command: 'gr1.check'}"));
    assertContains("-32602", client.refusal("workspace/executeCommand", "{command: 'gr1.dance'}"));
  }

  @Test
  void aMalformedMessageIsAnsweredAndTheNextIsRead() {
    start(NOTHING);
    assertSurvives("-32700", () -> client.send("{\"jsonrpc\": ]" + "\n\n filler".repeat(5000)));
    assertSurvives("-32700", () -> client.send(""));
    assertSurvives("-32700", () -> client.send("[".repeat(100_000)));
    assertSurvives("-32600", () -> client.send("[1, 2]"));
    assertSurvives("-32600", () -> client.send("{}"));
    assertSurvives("-32700", () -> client.write("Content-Length: many\r\n\r\n{}"));
    assertSurvives("-32700", () -> client.write("Content-Length: 99999999999\r\n\r\n"));
    assertSurvives("-32700", () -> client.write("Content-Length: 3\r\n\r\n{\"cut\": \"short\"}"));
  }

  private void assertSurvives(String code, Runnable malformed) {
    malformed.run();
    JsonObject error = client.await(message -> message.has("error"));
    assertEquals(code, text(error, "error.code"));
    assertTrue(error.get("id").isJsonNull());
    assertEquals(json("[]"), client.ask("workspace/symbol", "{query: ''}"));
  }

  @Test
  void changesAreIncrementalAndCountUtf16() {
    start(EVERYTHING);
    String uri = open("a.gr1", "module M\r\n/* 😀é */ sys boolean lit;\rguarantee GF lit;\r\n");
    change(
        uri,
        2,
        json("{range: %s, text: 'lamp'}", range(1, 22, 1, 25)),
        json("{range: %s, text: %s}", range(0, 99, 1, 0), "\n\n"),
        json("{range: %s, text: '/* 😀 */ guarantee lamp & dark;'}", range(99, 0, 99, 0)));
    JsonElement errors = diagnostics(uri, 2, "", "");
    assertEquals(range(3, 13, 3, 16), at(errors, "0.range"));
    assertEquals(range(4, 26, 4, 30), at(errors, "1.range"));
  }

  @Test
  void aFileIsOneDocumentHoweverItsUriIsEscaped() {
    start(EVERYTHING);
    write("lib.gr1", LIBRARY);
    String escaped = write("main.gr1", IMPORTER);
    String bare = "file://" + folder.resolve("main.gr1");
    assertContains("mes%20sp%C3%A9cs", escaped);
    diagnostics(openUri(bare, IMPORTER), 1, "unrealizable", "core", "core");
    for (String uri :
        List.of(
            escaped,
            escaped.replace("%C3%A9", "%c3%a9").replace("+", "%2B"),
            escaped.replace("///", "/"),
            escaped.replace("///", "//localhost/"))) {
      assertEquals(bare, text(askAt("definition", uri, 5, 13), "0.targetUri"));
    }
  }
}
