package gr1.lsp;

import static gr1.lsp.WireClient.at;
import static gr1.lsp.WireClient.json;
import static gr1.lsp.WireClient.list;
import static gr1.lsp.WireClient.text;
import static gr1.lsp.WireClient.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Fixes, repairs and commands, for clients that can do more or less. */
class CodeActionTest extends ServerFixture {
  private static final String MISSPELT = LAMP.replace("GF lit", "GF litt");
  private static final String EXECUTE = "workspace/executeCommand";

  @Test
  void aRepairIsAppliedToItsVersionAndMakesTheFileRealizable() {
    start(EVERYTHING);
    String crlf = LAMP.replace("\n", "\r\n");
    String uri = searched(crlf);
    assertEquals(json("[]"), actions(uri, 1));
    int request = client.begin(EXECUTE, "%s", at(action(uri, "Assume"), "command"));
    JsonObject apply = client.await("workspace/applyEdit");
    JsonElement edit = at(apply, "params.edit.documentChanges.0");
    assertEquals(json("{uri: %s, version: 1}", uri), at(edit, "textDocument"));
    client.reply(apply, "{applied: true}");
    assertTrue(client.response(request).has("result"));

    String repaired = edited(crlf, at(edit, "edits"));
    assertFalse(repaired.replace("\r\n", "").contains("\n"), repaired);
    replaceAll(uri, 2, repaired);
    save("a.gr1", repaired);
    shown("Realizable");
  }

  @Test
  void oneWeakeningResolvesTwoConflictsInOneEdit() {
    start(EVERYTHING);
    String text =
        """
    module Doors
    env boolean call;
        env boolean fire;
        sys boolean front;
    sys boolean back;
    guarantee opens: alw call -> front; // Kept.
    guarantee shut: alw fire -> !front;
    guarantee opensToo: alw call -> back;
    guarantee shutToo: alw fire -> !back;
    """;
    String uri = open("a.gr1", text);
    awaitEnd("Searching for weakenings");
    JsonElement weaken = action(uri, 0, "Weaken");
    client.begin(EXECUTE, "%s", at(weaken, "command"));
    JsonElement edit = at(client.await("workspace/applyEdit"), "params.edit.documentChanges.0");
    assertEquals("1", text(edit, "textDocument.version"));
    assertEquals(
        2, Set.copyOf(texts(at(edit, "edits"), "range.start.line")).size(), edit::toString);

    String weakened = edited(text, at(edit, "edits"));
    assertContains("// Kept.", weakened);
    replaceAll(uri, 2, weakened);
    save("a.gr1", weakened);
    shown("Realizable");
  }

  @Test
  void aRepairIsRefusedOnceTheTextHasChanged() {
    start(EVERYTHING);
    String uri = searched(LAMP);
    JsonElement stale = at(action(uri, "Assume"), "command");
    replaceAll(uri, 2, LAMP + "guarantee G !lit;");
    assertContains("Nothing was applied", client.refusal(EXECUTE, "%s", stale));
    assertEquals(List.of("gr1.check"), texts(actions(uri, 5), "command.command"));
    assertEquals(List.of(), client.received("workspace/applyEdit"));
  }

  @Test
  void aRepairIsProvenAgainWithTheImportsAsTheyAreThen() {
    start(EVERYTHING);
    write("lib.gr1", LIBRARY);
    String uri = searched(IMPORTER);
    JsonElement repair = at(action(uri, "Assume"), "command");
    write("lib.gr1", LIBRARY.replace("p;", "p & !p;"));
    assertContains("not realizable", client.refusal(EXECUTE, "%s", repair));
    assertEquals(List.of(), client.received("workspace/applyEdit"));
  }

  @Test
  void anEditThatTheEditorDeclinesIsReported() {
    start(EVERYTHING);
    int request =
        client.begin(EXECUTE, "{command: 'gr1.repairs', arguments: [%s]}", searched(LAMP));
    JsonObject question = client.await("window/showMessageRequest");
    client.reply(question, at(question, "params.actions.0").toString());
    client.reply(client.await("workspace/applyEdit"), "{applied: false}");
    assertContains("declined", text(client.response(request), "error.message"));
  }

  @Test
  void aFixComesWithItsVersionedEdit() {
    start(EVERYTHING);
    String uri = open("a.gr1", MISSPELT);
    JsonElement edit = at(actions(uri, 5), "0.edit.documentChanges.0");
    assertEquals("1", text(edit, "textDocument.version"));
    assertEquals(LAMP, edited(MISSPELT, at(edit, "edits")));
    assertEquals(
        json("[]"),
        client.ask(
            "textDocument/codeAction",
            "{textDocument: {uri: %s}, range: %s, context: {diagnostics: [], only: ['source']}}",
            uri,
            range(5, 0, 5, 0)));
  }

  @Test
  void forAClientWithoutVersionsTheServerChecksThem() {
    start("{workspace: {applyEdit: true}}");
    String uri = open("a.gr1", MISSPELT);
    JsonElement command = at(actions(uri, 5), "0");
    client.begin(EXECUTE, "%s", command);
    JsonElement changes = at(client.await("workspace/applyEdit"), "params.edit.changes");
    assertEquals(LAMP, edited(MISSPELT, changes.getAsJsonObject().get(uri)));
    replaceAll(uri, 2, "\n" + MISSPELT);
    assertContains("has changed", client.refusal(EXECUTE, "%s", command));
  }

  @Test
  void aClientThatTakesNoEditsResolvesARepair() {
    start(
        """
        {window: {workDoneProgress: true}, textDocument: {codeAction: {resolveSupport: {properties: ['edit']},
          codeActionLiteralSupport: {codeActionKind: {valueSet: []}}}}}
        """);
    String uri = searched(LAMP);
    JsonElement resolved = client.ask("codeAction/resolve", "%s", action(uri, "Assume"));
    assertNull(at(resolved, "command"));
    assertContains(
        "GF power", edited(LAMP, at(resolved, "edit.changes").getAsJsonObject().get(uri)));
  }

  @Test
  void theCounterstrategyIsWrittenShownAndDeletedAtTheEnd() throws IOException {
    start(EVERYTHING);
    String uri = searched(LAMP);
    String picture =
        client
            .ask(EXECUTE, "%s", at(action(uri, "Show the counterstrategy"), "command"))
            .getAsString();
    JsonObject show = client.await("window/showDocument");
    assertEquals(picture, text(show, "params.uri"));
    Path file = Path.of(URI.create(picture));
    assertTrue(Files.readString(file).matches("(?s).*<svg.*power.*</svg>\\s*"));
    client.reply(show, "{success: false}");
    shown(file.toString());

    replaceAll(uri, 2, LAMP + " ");
    assertContains(
        "has changed",
        client.refusal(EXECUTE, "{command: 'gr1.counterstrategy', arguments: [%s]}", uri));
    client.close();
    assertFalse(Files.exists(file));
  }

  /** Opens a file, and waits until its search has reported progress and ended. */
  private String searched(String text) {
    String uri = open("a.gr1", text);
    awaitProgress(awaitEnd("Searching for repairs"), "report");
    return uri;
  }

  /** Returns the token of the work with this title. */
  private JsonElement awaitEnd(String title) {
    JsonElement token =
        at(
            client.await(message -> text(message, "params.value.title").startsWith(title)),
            "params.token");
    awaitProgress(token, "end");
    return token;
  }

  private void awaitProgress(JsonElement token, String kind) {
    client.await(
        message ->
            token.equals(at(message, "params.token"))
                && text(message, "params.value.kind").equals(kind));
  }

  private JsonElement action(String uri, String title) {
    return action(uri, 5, title);
  }

  private JsonElement action(String uri, int line, String title) {
    JsonElement actions = actions(uri, line);
    return list(actions).stream()
        .filter(action -> text(action, "title").startsWith(title))
        .findFirst()
        .orElseThrow(() -> new AssertionError(actions));
  }

  private JsonElement actions(String uri, int line) {
    return client.ask(
        "textDocument/codeAction",
        "{textDocument: {uri: %s}, range: %s, context: {diagnostics: []}}",
        uri,
        range(line, 0, line, 0));
  }
}
