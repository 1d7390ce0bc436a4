package gr1.lsp;

import static gr1.lsp.WireClient.at;
import static gr1.lsp.WireClient.json;
import static gr1.lsp.WireClient.text;
import static gr1.lsp.WireClient.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Errors as you type, and verdicts on open and save. */
class VerdictTest extends ServerFixture {
  /** Its fixpoint takes a billion rounds, so only a limit or a cancellation ends its check. */
  private static final String ENDLESS =
      """
      module Endless
      sys Int(0..1000000000) count;
      guarantee count = 0;
      guarantee G (next(count) = count + 1 | next(count) = 0);
      guarantee GF count = 1000000000;
      """;

  @Test
  void theMembersOfACoreLinkToEachOther() {
    start(EVERYTHING);
    String uri = open("a.gr1", LAMP);
    JsonElement found = diagnostics(uri, 1, "unrealizable", "core", "core");
    assertEquals(range(0, 0, 0, 11), at(found, "0.range"));
    assertEquals(List.of("1", "2", "2"), texts(found, "severity"));
    assertEquals(
        List.of("4", "5"), texts(at(found, "0.relatedInformation"), "location.range.start.line"));
    assertEquals(
        List.of("5"), texts(at(found, "1.relatedInformation"), "location.range.start.line"));
    assertEquals(uri, text(found, "2.relatedInformation.0.location.uri"));
    assertEquals(
        "Unrealizable because of powered, shines", text(about("codeLens", uri), "0.command.title"));
  }

  @Test
  void aVerdictFollowsTheTypingUntilASaveReplacesItAndACloseClearsIt() {
    start(EVERYTHING);
    String uri = open("a.gr1", LAMP);
    diagnostics(uri, 1, "unrealizable", "core", "core");
    replaceAll(uri, 2, "\n" + LAMP + "guarantee GF lt;");
    JsonElement typed = diagnostics(uri, 2, "", "unrealizable", "core", "core");
    assertEquals(List.of("7", "1", "5", "6"), texts(typed, "range.start.line"));
    assertContains("Edited since", text(typed, "1.message"));

    String fair = LAMP + "assumption GF power;\nenv boolean idle;";
    replaceAll(uri, 3, fair);
    save("a.gr1", fair);
    assertEquals("a.gr1: Realizable.", shown("Realizable"));
    assertEquals(json("[1]"), at(diagnostics(uri, 3, ""), "0.tags"));
    client.tell("textDocument/didClose", "{textDocument: {uri: %s}}", uri);
    client.await(message -> json("{uri: %s, diagnostics: []}", uri).equals(at(message, "params")));
  }

  @Test
  void errorsFollowAnUnsavedImportAndTheVerdictFollowsItsSave() {
    start(EVERYTHING);
    String library = open("lib.gr1", LIBRARY);
    String uri = open("main.gr1", IMPORTER);
    diagnostics(uri, 1, "unrealizable", "core", "core");
    replaceAll(library, 2, LIBRARY.replace("ok", "fine"));
    JsonElement broken = diagnostics(uri, 1, "", "unrealizable", "core", "core", "unsaved-import");
    assertContains("'ok'", text(broken, "0.message"));
    assertContains("lib.gr1", text(broken, "4.message"));
    client.await("workspace/semanticTokens/refresh");

    String lax = LIBRARY.replace("p;", "p | !p;");
    replaceAll(library, 3, lax);
    diagnostics(uri, 1, "unrealizable", "core", "core", "unsaved-import");
    save("lib.gr1", lax);
    shown("main.gr1: Realizable");
  }

  @Test
  void aChangeOnTheDiskIsCheckedWithoutASave() {
    start(EVERYTHING);
    client.await("client/registerCapability");
    String uri = open("main.gr1", IMPORTER);
    client.await(message -> message.toString().contains("there is no file"));
    client.tell(
        "workspace/didChangeWatchedFiles",
        "{changes: [{uri: %s, type: 1}]}",
        write("lib.gr1", LIBRARY));
    diagnostics(uri, 1, "unrealizable", "core", "core");

    String reloaded = IMPORTER + "assumption GF a;\n";
    client.tell(
        "workspace/didChangeWatchedFiles",
        "{changes: [{uri: %s, type: 2}]}",
        write("main.gr1", reloaded));
    replaceAll(uri, 2, reloaded);
    shown("main.gr1: Realizable");
  }

  @Test
  void anUntitledDocumentIsCheckedOnCommand() {
    start(NOTHING);
    String uri = openUri("untitled:Untitled-1", "");
    replaceAll(uri, 2, LAMP);
    client.ask("workspace/executeCommand", "{command: 'gr1.check', arguments: [%s]}", uri);
    assertNull(at(diagnostics(uri, 2, "unrealizable", "core", "core"), "0.relatedInformation"));
    assertEquals(List.of(), client.received("\\$/progress|.*/create|.*/refresh|client/.*"));
  }

  @Test
  void aFileOfSlugsGetsAVerdictAndNoEditorServices() {
    start(EVERYTHING);
    String uri = open("a.slugsin", "[INPUT]\na\n[OUTPUT]\nb\n[SYS_LIVENESS]\n& a b\n");
    assertEquals("5", text(diagnostics(uri, 1, "unrealizable", "core"), "1.range.start.line"));
    assertNull(about("semanticTokens/full", uri));
  }

  @Test
  void aCheckShowsProgressIsCancelledAndHoldsUpNoTyping() {
    start(EVERYTHING);
    String uri = open("a.gr1", ENDLESS);
    JsonObject begin =
        client.await(message -> text(message, "params.value.title").equals("Checking a.gr1"));
    assertEquals("true", text(begin, "params.value.cancellable"));
    replaceAll(uri, 2, ENDLESS + "oops");
    diagnostics(uri, 2, "");
    client.tell("window/workDoneProgress/cancel", "{token: %s}", at(begin, "params.token"));
    assertContains("cancelled", text(diagnostics(uri, 2, "", "gave-up"), "1.message"));
    client.await(
        message ->
            text(message, "params.value.kind").equals("end")
                && at(message, "params.token").equals(at(begin, "params.token")));
  }

  @Test
  void aBlownUpBddEndsOnlyItsOwnCheck() {
    start(EVERYTHING);
    configure("{memoryMegabytes: 4}");
    String uri =
        open(
            "a.gr1",
            "module Product\nenv Int(0..65535) a;\nsys Int(0..65535) b;\nsys Int(0..2000000000) c;\nguarantee G a * b = c;\n");
    assertContains("memory", text(diagnostics(uri, 1, "gave-up"), "0.message"));
    diagnostics(open("b.gr1", LAMP), 1, "unrealizable", "core", "core");
  }

  @Test
  void settingsTakeEffectAndSenselessOnesAreNamed() {
    start(NOTHING);
    configure("{checkOnSave: false, checkSeconds: 0.05, strategy: 'luck', searchSeconds: -1}");
    assertContains("one of hybrid", shown("gr1.strategy"));
    shown("gr1.searchSeconds");
    String uri = open("a.gr1", ENDLESS);
    assertEquals("Not checked", text(about("codeLens", uri), "0.command.title"));
    configure("{checkOnSave: true}");
    assertContains("time", text(diagnostics(uri, 1, "gave-up"), "0.message"));
  }

  private void configure(String settings) {
    client.tell("workspace/didChangeConfiguration", "{settings: {gr1: %s}}", json(settings));
  }
}
