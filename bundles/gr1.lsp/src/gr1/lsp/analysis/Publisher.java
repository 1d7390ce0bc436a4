package gr1.lsp.analysis;

import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.document.Snapshot;
import gr1.lsp.rpc.Threads;
import gr1.service.AnalysisStore;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.SpecDocument;
import gr1.service.findings.VerdictLine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;

/**
 * Keeps the client's diagnostics and verdicts up to date, on one thread of its own. It does not
 * wait for a pause in typing: keystrokes that come while it works are taken together.
 */
public final class Publisher implements Documents.Listener, AnalysisStore.Listener {
  private final ExecutorService thread = Threads.pool("publisher", 1);
  private final Set<OpenDocument> waiting = ConcurrentHashMap.newKeySet();
  private final Map<OpenDocument, Shown> shown = new HashMap<>();
  private final Client client;
  private final Documents documents;
  private final AnalysisStore analyses;

  /** What the client was last told. A search changes the analysis far more often than that. */
  private record Shown(PublishDiagnosticsParams diagnostics, VerdictLine verdict, long stamp) {}

  public Publisher(Client client, Documents documents, AnalysisStore analyses) {
    this.client = client;
    this.documents = documents;
    this.analyses = analyses;
  }

  @Override
  public void changed(SpecDocument file) {
    // In the server, every document of the service is one of these.
    changed((OpenDocument) file);
  }

  @Override
  public void changed(OpenDocument document) {
    if (documents.isChecked(document) && waiting.add(document)) {
      thread.execute(() -> update(document));
    }
  }

  @Override
  public void importChanged(OpenDocument document) {
    changed(document);
    client.askIf(Capability.REFRESH_TOKENS, LanguageClient::refreshSemanticTokens);
  }

  public void close() {
    thread.shutdownNow();
  }

  private void update(OpenDocument document) {
    waiting.remove(document);
    try {
      if (!document.isGone()) {
        publish(document, document.snapshot());
      } else if (shown.remove(document) != null) {
        client.remote().publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
      }
    } catch (RuntimeException | VirtualMachineError e) {
      client.log("Reading " + document.name() + " failed", e);
    }
  }

  private void publish(OpenDocument document, Snapshot snapshot) {
    FileAnalysis analysis = analyses.get(document);
    List<Diagnostic> diagnostics = new DiagnosticList(client, documents, snapshot, analysis).all();
    if (document.snapshot().version() != snapshot.version()) {
      return; // Its places would be wrong, and the newer text is waiting.
    }
    Shown now =
        new Shown(
            new PublishDiagnosticsParams(snapshot.uri(), diagnostics, snapshot.version()),
            VerdictLine.of(analysis, analysis.outdated()),
            document.stamp());
    Shown before = shown.put(document, now);
    boolean newVerdict =
        before == null || !before.verdict().equals(now.verdict()) || before.stamp() != now.stamp();
    if (before == null || !before.diagnostics().equals(now.diagnostics())) {
      client.remote().publishDiagnostics(now.diagnostics());
    }
    if (newVerdict) {
      announce(document, analysis, now.verdict());
    }
  }

  /** Good news is no diagnostic, so a client that shows no live lens gets it as a message. */
  private void announce(OpenDocument document, FileAnalysis analysis, VerdictLine verdict) {
    client.askIf(Capability.REFRESH_LENSES, LanguageClient::refreshCodeLenses);
    boolean good = analysis.status() == FileAnalysis.Status.REALIZABLE && !analysis.outdated();
    if (good && !(document.hasLenses() && client.has(Capability.REFRESH_LENSES))) {
      client.inform(document.name() + ": " + VerdictLenses.words(verdict) + ".");
    }
  }
}
