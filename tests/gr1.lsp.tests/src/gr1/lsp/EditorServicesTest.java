package gr1.lsp;

import static gr1.lsp.WireClient.at;
import static gr1.lsp.WireClient.json;
import static gr1.lsp.WireClient.list;
import static gr1.lsp.WireClient.text;
import static gr1.lsp.WireClient.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The language's services in the protocol's terms, across imports and unsaved documents. */
class EditorServicesTest extends ServerFixture {
  private static final String RENAME =
      "{textDocument: {uri: %s}, position: {line: 4, character: 19}, newName: %s}";

  @Test
  void aTemplateIsASnippetWithLinkedFields() {
    start(EVERYTHING);
    JsonElement item = at(askAt("completion", open("a.gr1", "module M\nmoni"), 1, 4), "0");
    assertEquals("2", text(item, "insertTextFormat"));
    assertEquals(range(1, 0, 1, 4), at(item, "textEdit.range"));
    assertEquals(
        "monitor boolean ${1:name} {\n  !${1:name};\n  G next(${1:name}) <-> ${2:formula};\n}",
        text(item, "textEdit.newText"));
  }

  @Test
  void aPlainClientGetsPlainForms() {
    assertEquals("true", text(start(NOTHING), "renameProvider"));
    String library = write("lib.gr1", LIBRARY);
    write("$5.gr1", LIBRARY);
    String uri = open("main.gr1", IMPORTER);
    assertEquals(
        List.of("next()"),
        texts(askAt("completion", open("n.gr1", "guarantee G nex"), 0, 15), "textEdit.newText"));
    assertEquals("$5.gr1", texts(askAt("completion", uri, 0, 8), "textEdit.newText").get(1));
    assertEquals(
        json("[{uri: %s, range: %s}]", library, range(2, 10, 2, 12)),
        askAt("definition", uri, 4, 19));
    assertEquals(uri, text(about("documentSymbol", uri), "1.location.uri"));
    assertEquals(
        Set.of(uri, library),
        at(client.ask("textDocument/rename", RENAME, uri, "fine"), "changes")
            .getAsJsonObject()
            .keySet());
  }

  @Test
  void namesComeFromAnImportThatWasNeverSaved() {
    start(EVERYTHING);
    String uri = open("main.gr1", IMPORTER);
    String library = openUri(folder.resolve("lib.gr1").toUri().toString(), "\n" + LIBRARY);
    assertContains("Says so.", text(askAt("hover", uri, 4, 19), "contents.value"));
    JsonElement link = at(askAt("definition", uri, 4, 19), "0");
    assertEquals(library, text(link, "targetUri"));
    assertEquals(range(3, 10, 3, 12), at(link, "targetRange"));
    assertTrue(texts(askAt("completion", uri, 4, 19), "textEdit.newText").contains("ok(${1:p})"));
    assertEquals(library, text(askAt("definition", uri, 0, 9), "0.targetUri"));
    assertNull(askAt("hover", uri, 99, 99));
  }

  @Test
  void referencesAndRenameReachClosedAndUnsavedFiles() {
    start(EVERYTHING);
    String library = open("lib.gr1", LIBRARY);
    String uri = open("main.gr1", IMPORTER);
    String deep = IMPORTER.replace("lib.gr1", "../lib.gr1").replace("\n", "\r\n");
    String closed = write("deep/other.gr1", deep);
    write("stranger.gr1", LIBRARY);
    replaceAll(library, 7, "\n\n" + LIBRARY);

    String references =
        "{textDocument: {uri: %s}, position: {line: 4, character: 19}, context: {includeDeclaration: %s}}";
    assertEquals(
        List.of(uri, closed, library),
        texts(client.ask("textDocument/references", references, uri, true), "uri"));
    assertEquals(
        List.of(uri, closed),
        texts(client.ask("textDocument/references", references, uri, false), "uri"));
    assertEquals(range(4, 18, 4, 20), askAt("prepareRename", uri, 4, 19));
    JsonElement edits =
        at(client.ask("textDocument/rename", RENAME, uri, "fine"), "documentChanges");
    assertEquals(List.of("1", "", "7"), texts(edits, "textDocument.version"));
    assertTrue(at(edits, "1.textDocument").getAsJsonObject().get("version").isJsonNull());
    assertEquals(
        "\n\n" + LIBRARY.replace("ok", "fine"), edited("\n\n" + LIBRARY, at(edits, "2.edits")));
    assertEquals(deep.replace("ok", "fine"), edited(deep, at(edits, "1.edits")));
    assertEquals(
        "-32803 'env' is a keyword.", client.refusal("textDocument/rename", RENAME, uri, "env"));
    assertEquals(
        List.of("3", "4", "5"), texts(askAt("documentHighlight", uri, 5, 13), "range.start.line"));
    assertEquals(
        List.of("Importer", "Importer"),
        texts(client.ask("workspace/symbol", "{query: 'imtr'}"), "name"));
  }

  @Test
  void aBuiltInPatternLeadsToACopyThatCannotBeRenamed() throws IOException {
    start(EVERYTHING);
    String text =
        IMPORTER.replace("lib.gr1", "patterns").replace("G (b -> ok(a))", "        response(a, b)");
    String uri = open("main.gr1", text);
    JsonElement link = at(askAt("definition", uri, 4, 19), "0");
    List<String> copy = Files.readAllLines(Path.of(URI.create(text(link, "targetUri"))));
    assertContains("pattern response", copy.get(at(link, "targetRange.start.line").getAsInt()));
    assertContains("built-in", client.refusal("textDocument/rename", RENAME, uri, "fine"));
  }

  @Test
  void symbolsFoldsAndTokensOfOneText() {
    JsonElement types = at(start(EVERYTHING), "semanticTokensProvider.legend.tokenTypes");
    String uri = open("a.gr1", "/* 😀\r\n\r\n two */ env {ON,\r\n OFF} key;\r\nimport \"\"");
    JsonElement symbols = about("documentSymbol", uri);
    assertEquals(List.of("key"), texts(symbols, "name"));
    assertEquals(List.of("ON", "OFF"), texts(at(symbols, "0.children"), "name"));
    assertEquals(
        json("[{startLine: 0, endLine: 2}, {startLine: 2, endLine: 3}]"),
        about("foldingRange", uri));
    List<JsonElement> data = list(at(about("semanticTokens/full", uri), "data"));
    List<String> tokens = new ArrayList<>();
    for (int i = 0; i < 30; i += 5) {
      tokens.add(data.subList(i, i + 3) + " " + text(types, data.get(i + 3).toString()));
    }
    assertEquals(
        List.of(
            "[0, 0, 5] comment",
            "[2, 0, 7] comment",
            "[0, 8, 3] keyword",
            "[0, 5, 2] enumMember",
            "[1, 1, 3] enumMember",
            "[0, 5, 3] parameter"),
        tokens);
  }

  @Test
  void formattingKeepsLineEndsAndStaysInItsRange() {
    start(EVERYTHING);
    String messy = "module M\r\nenv  boolean a ; sys boolean b;\r\n\r\n\r\nguarantee G(a->b);\r\n";
    String uri = open("a.gr1", messy);
    String params =
        "{textDocument: {uri: %s}, range: %s, options: {tabSize: 2, insertSpaces: true}}";
    assertEquals(
        "module M\r\nenv boolean a;\r\nsys boolean b;\r\n\r\nguarantee G (a -> b);\r\n",
        edited(messy, client.ask("textDocument/formatting", params, uri, range(0, 0, 0, 0))));
    assertEquals(
        messy.replace("G(a->b)", "G (a -> b)"),
        edited(messy, client.ask("textDocument/rangeFormatting", params, uri, range(4, 1, 4, 18))));
  }
}
