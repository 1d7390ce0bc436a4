package gr1.lsp;

import static gr1.lsp.WireClient.at;
import static gr1.lsp.WireClient.json;
import static gr1.lsp.WireClient.list;
import static gr1.lsp.WireClient.text;
import static gr1.lsp.WireClient.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on a folder with a space and an accent in its name, and what an editor does with it. */
abstract class ServerFixture {
  static final String EVERYTHING =
      """
      {workspace: {applyEdit: true, workspaceEdit: {documentChanges: true},
          didChangeWatchedFiles: {dynamicRegistration: true}, semanticTokens: {refreshSupport: true}},
       textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}},
          completion: {completionItem: {snippetSupport: true}}, definition: {linkSupport: true},
          documentSymbol: {hierarchicalDocumentSymbolSupport: true}, rename: {prepareSupport: true},
          publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1]}}},
       window: {workDoneProgress: true, showDocument: {support: true}}}
      """;
  static final String NOTHING = "{}";

  /** Unrealizable, with both guarantees as its only core, and quick to repair. */
  static final String LAMP =
      """
      module Lamp
      env boolean power;
      sys boolean lit;
      assumption power;
      guarantee powered: G (lit -> power);
      guarantee shines: GF lit;
      """;

  static final String IMPORTER =
      """
      import "lib.gr1"
      module Importer
      env boolean a;
      sys boolean b;
      guarantee G (b -> ok(a));
      guarantee GF b;
      """;

  /** With it the importer is unrealizable. */
  static final String LIBRARY = "module Lib\n// Says so.\npredicate ok(boolean p): p;\n";

  @TempDir Path temporary;
  Path folder;
  WireClient client;

  @BeforeEach
  void connect() throws IOException {
    folder = Files.createDirectory(temporary.resolve("mes spécs+1"));
    client = new WireClient();
  }

  @AfterEach
  void noFaultWasLogged() throws IOException {
    client.close();
    assertEquals(
        List.of(),
        client.received("window/logMessage").stream()
            .filter(log -> text(log, "params.type").equals("1"))
            .toList());
  }

  /** Returns what the server offers. */
  JsonElement start(String capabilities) {
    JsonElement result =
        client.ask(
            "initialize",
            "{rootUri: %s, capabilities: %s}",
            folder.toUri().toString(),
            json(capabilities));
    client.tell("initialized", "{}");
    return at(result, "capabilities");
  }

  /** Returns the file's URI. */
  String write(String name, String text) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.writeString(folder.resolve(name), text).toUri().toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String open(String name, String text) {
    return openUri(write(name, text), text);
  }

  String openUri(String uri, String text) {
    client.tell(
        "textDocument/didOpen",
        "{textDocument: {uri: %s, languageId: 'gr1', version: 1, text: %s}}",
        uri,
        text);
    return uri;
  }

  void replaceAll(String uri, int version, String text) {
    change(uri, version, json("{text: %s}", text));
  }

  void change(String uri, int version, JsonElement... changes) {
    client.tell(
        "textDocument/didChange",
        "{textDocument: {uri: %s, version: %s}, contentChanges: %s}",
        uri,
        version,
        changes);
  }

  void save(String name, String text) {
    client.tell("textDocument/didSave", "{textDocument: {uri: %s}}", write(name, text));
  }

  /** Waits for diagnostics of a version whose codes, or "" for a problem of the text, are these. */
  JsonElement diagnostics(String uri, int version, String... codes) {
    return at(
        client.await(
            message ->
                text(message, "method").equals("textDocument/publishDiagnostics")
                    && text(message, "params.uri").equals(uri)
                    && text(message, "params.version").equals("" + version)
                    && texts(at(message, "params.diagnostics"), "code").equals(List.of(codes))),
        "params.diagnostics");
  }

  /** Waits for a message to the user that holds these words. */
  String shown(String words) {
    return text(
        client.await(
            message ->
                text(message, "method").equals("window/showMessage")
                    && text(message, "params.message").contains(words)),
        "params.message");
  }

  JsonElement about(String method, String uri) {
    return client.ask("textDocument/" + method, "{textDocument: {uri: %s}}", uri);
  }

  JsonElement askAt(String method, String uri, int line, int character) {
    return client.ask(
        "textDocument/" + method,
        "{textDocument: {uri: %s}, position: {line: %s, character: %s}}",
        uri,
        line,
        character);
  }

  static JsonElement range(int line, int character, int endLine, int endCharacter) {
    return json(
        "{start: {line: %s, character: %s}, end: {line: %s, character: %s}}",
        line, character, endLine, endCharacter);
  }

  /** A text with the protocol's edits made, which are in order. Lines end in LF or CRLF. */
  static String edited(String text, JsonElement edits) {
    StringBuilder result = new StringBuilder(text);
    for (int i = list(edits).size() - 1; i >= 0; i--) {
      JsonElement edit = list(edits).get(i);
      result.replace(
          offset(text, at(edit, "range.start")),
          offset(text, at(edit, "range.end")),
          text(edit, "newText"));
    }
    return result.toString();
  }

  private static int offset(String text, JsonElement position) {
    int start = 0;
    for (int line = 0; line < at(position, "line").getAsInt(); line++) {
      start = text.indexOf('\n', start) + 1;
    }
    return start + at(position, "character").getAsInt();
  }

  static void assertContains(String part, String text) {
    assertTrue(text.contains(part), () -> "no \"" + part + "\" in: " + text);
  }
}
