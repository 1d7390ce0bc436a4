package gr1.lsp.client;

import com.google.common.base.Splitter;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;

/** What a client may or may not be able to do, each with its place in ClientCapabilities. */
public enum Capability {
  APPLY_EDIT("workspace.applyEdit"),
  VERSIONED_EDITS("workspace.workspaceEdit.documentChanges"),
  WATCH_FILES("workspace.didChangeWatchedFiles.dynamicRegistration"),
  REFRESH_LENSES("workspace.codeLens.refreshSupport"),
  REFRESH_TOKENS("workspace.semanticTokens.refreshSupport"),
  ACTION_LITERALS("textDocument.codeAction.codeActionLiteralSupport"),
  RESOLVE_EDITS("textDocument.codeAction.resolveSupport.properties.edit"),
  SNIPPETS("textDocument.completion.completionItem.snippetSupport"),
  DEFINITION_LINKS("textDocument.definition.linkSupport"),
  NESTED_SYMBOLS("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport"),
  PREPARE_RENAME("textDocument.rename.prepareSupport"),
  RELATED_INFORMATION("textDocument.publishDiagnostics.relatedInformation"),
  DIAGNOSTIC_TAGS("textDocument.publishDiagnostics.tagSupport"),
  PROGRESS("window.workDoneProgress"),
  SHOW_DOCUMENT("window.showDocument.support");

  private final String path;

  Capability(String path) {
    this.path = path;
  }

  /** Whether the path leads to true, to an object, or to a member of a list. */
  boolean isIn(JsonElement capabilities) {
    JsonElement value = capabilities;
    for (String key : Splitter.on('.').split(path)) {
      if (value instanceof JsonArray list) {
        return list.contains(new JsonPrimitive(key));
      }
      value = value instanceof JsonObject object ? object.get(key) : null;
    }
    return value instanceof JsonObject || new JsonPrimitive(true).equals(value);
  }
}
