package gr1.lsp.analysis;

import com.google.common.hash.Hashing;
import gr1.lang.ide.ProblemFix;
import gr1.lang.problem.TextEdit;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.document.Snapshot;
import gr1.lsp.document.Workspace;
import gr1.lsp.rpc.Failures;
import gr1.service.Service;
import gr1.service.edit.Offer;
import gr1.service.edit.Proof;
import gr1.service.findings.RepairMenu;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * The fixes and repairs that have been offered. Each becomes an edit when the user picks it, and
 * only if the text is still the one that it was offered for.
 */
public final class PendingEdits implements Documents.Listener {
  private static final String NOT_APPLIED = " Nothing was applied.";
  private static final String CHANGED =
      "The text has changed since this was offered." + NOT_APPLIED;

  private final Map<OpenDocument, Map<String, Pending>> offered = new ConcurrentHashMap<>();
  private final Client client;
  private final Workspace workspace;
  private final Service service;

  private record Pending(String title, Supplier<CompletableFuture<TextDocumentEdit>> edit) {}

  public PendingEdits(Client client, Workspace workspace, Service service) {
    this.client = client;
    this.workspace = workspace;
    this.service = service;
  }

  @Override
  public void changed(OpenDocument document) {
    offered.remove(document);
  }

  @Override
  public void importChanged(OpenDocument document) {
    // A repair knows for which reading of its imports it was found.
  }

  /** Returns the key by which it is picked. */
  String add(Snapshot snapshot, ProblemFix fix) {
    return add(
        snapshot,
        fix.edit().offset() + " " + fix.label(),
        new Pending(
            fix.label(),
            () ->
                CompletableFuture.completedFuture(
                    edit(snapshot.document(), snapshot.text(), List.of(fix.edit())))));
  }

  String add(Snapshot snapshot, Offer offer) {
    String title = RepairMenu.label(offer);
    // Two offers may read alike, as when two guarantees share a line.
    String name =
        Hashing.sha256()
            .hashUnencodedChars(offer.change().editsOf(offer.loaded()).toString())
            .toString();
    return add(snapshot, name, new Pending(title, () -> prove(snapshot.document(), offer)));
  }

  /** Clients ask at each move of the caret, so the same offer must get the same key. */
  private String add(Snapshot snapshot, String name, Pending pending) {
    String key = snapshot.version() + " " + name;
    offered
        .computeIfAbsent(snapshot.document(), document -> new ConcurrentHashMap<>())
        .put(key, pending);
    offered.keySet().removeIf(OpenDocument::isGone);
    return key;
  }

  /** For a client that makes the edit itself. */
  CompletableFuture<WorkspaceEdit> resolve(OpenDocument document, String key) {
    return find(document, key).edit().get().thenApply(edit -> workspace.combine(List.of(edit)));
  }

  /** Asks the client to make the edit, unless the request has been cancelled by then. */
  @SuppressWarnings("FutureReturnValueIgnored") // Each outcome is handed to the answer.
  CompletableFuture<Object> apply(OpenDocument document, String key) {
    Pending pending = find(document, key);
    if (!client.has(Capability.APPLY_EDIT)) {
      throw Failures.refused(
          "This editor takes no edits from a server. By hand: " + pending.title());
    }
    CompletableFuture<Object> answer = new CompletableFuture<>();

    pending
        .edit()
        .get()
        .thenCompose(
            edit ->
                answer.isCancelled()
                    ? CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(false))
                    : client
                        .remote()
                        .applyEdit(
                            new ApplyWorkspaceEditParams(
                                workspace.combine(List.of(edit)), pending.title())))
        .whenComplete(
            (response, failure) -> {
              if (failure != null) {
                answer.completeExceptionally(failure);
              } else if (response != null && response.isApplied()) {
                answer.complete(null);
              } else {
                answer.completeExceptionally(
                    Failures.refused("The editor declined the edit." + NOT_APPLIED));
              }
            });
    return answer;
  }

  private Pending find(OpenDocument document, String key) {
    Pending pending = offered.getOrDefault(document, Map.of()).get(key);
    if (pending == null) {
      throw Failures.refused(CHANGED);
    }
    return pending;
  }

  private CompletableFuture<TextDocumentEdit> prove(OpenDocument document, Offer offer) {
    CompletableFuture<Proof> answer = new CompletableFuture<>();
    service.prove(offer, answer::complete);
    return answer.thenApply(
        proof -> {
          if (proof instanceof Proof.Proven proven && service.analyses().isCurrent(offer)) {
            return edit(document, offer.loaded().text(), proven.edits());
          }
          throw Failures.refused(
              (proof instanceof Proof.Refused refused ? refused : Proof.STALE).reason()
                  + NOT_APPLIED);
        });
  }

  private static TextDocumentEdit edit(OpenDocument document, String text, List<TextEdit> edits) {
    Snapshot now = document.snapshot();
    if (document.isGone() || !now.text().equals(text)) {
      throw Failures.refused(CHANGED);
    }
    return now.edit(edits);
  }
}
