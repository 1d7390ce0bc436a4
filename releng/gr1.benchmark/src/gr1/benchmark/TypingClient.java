package gr1.benchmark;

import gr1.lang.source.SourceFile;
import gr1.lsp.Gr1Server;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor that types at the end of a file, joined by pipes to a language server. */
@SuppressWarnings("FutureReturnValueIgnored") // A failure shows as diagnostics that never come.
final class TypingClient implements LanguageClient {
  private static final int PATIENCE_SECONDS = 120;

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final LanguageServer server;
  private int version;
  private int searches;
  private Object searchToken = "";

  TypingClient() throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    new Thread(
            Gr1Server.connect(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    Duration.ZERO)
                ::serve)
        .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()));
    launcher.startListening();
    server = launcher.getRemoteProxy();
    WindowClientCapabilities window = new WindowClientCapabilities();
    window.setWorkDoneProgress(true);
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities(null, null, window, null));
    params.setInitializationOptions(Map.of("checkOnSave", false));
    server.initialize(params).join();
  }

  /** Returns the file's URI once its first diagnostics are there. */
  String open(Path file) throws IOException, InterruptedException {
    String uri = file.toAbsolutePath().toUri().toString();
    TextDocumentItem item =
        new TextDocumentItem(uri, "gr1", ++version, SourceFile.read(file).text() + "\n");
    server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
    awaitDiagnostics();
    return uri;
  }

  void close(String uri) {
    server
        .getTextDocumentService()
        .didClose(new DidCloseTextDocumentParams(new TextDocumentIdentifier(uri)));
  }

  /** Returns the milliseconds until the diagnostics of the new version are there. */
  double type(String uri, String key) throws InterruptedException {
    Position end = new Position(Integer.MAX_VALUE, 0);
    long start = System.nanoTime();
    server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, ++version),
                List.of(new TextDocumentContentChangeEvent(new Range(end, end), key))));
    awaitDiagnostics();
    return (System.nanoTime() - start) / 1e6;
  }

  private void awaitDiagnostics() throws InterruptedException {
    Integer seen;
    do {
      seen =
          Objects.requireNonNull(
                  published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "no diagnostics")
              .getVersion();
    } while (seen == null || seen != version);
  }

  /** Starts a search on every core if none is running, and returns its number. */
  int keepSearching(String uri) throws InterruptedException {
    if (runningSearch() == 0) {
      if (searches == 0) {
        startSearch("gr1.check", uri);
      }
      startSearch("gr1.searchLonger", uri);
    }
    int running = runningSearch();
    return running != 0 ? running : keepSearching(uri);
  }

  private synchronized void startSearch(String command, String uri) throws InterruptedException {
    int before = searches;
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);

    server.getWorkspaceService().executeCommand(new ExecuteCommandParams(command, List.of(uri)));
    while (searches == before) {
      if (System.nanoTime() - deadline > 0) {
        throw new IllegalArgumentException("No search starts for " + uri);
      }
      TimeUnit.SECONDS.timedWait(this, 1);
    }
  }

  /** The number of the search that is running, or 0. */
  synchronized int runningSearch() {
    return searchToken.equals("") ? 0 : searches;
  }

  @Override
  public synchronized void notifyProgress(ProgressParams progress) {
    WorkDoneProgressNotification value = progress.getValue().getLeft();
    if (value instanceof WorkDoneProgressBegin begin && begin.getTitle().startsWith("Searching")) {
      searchToken = progress.getToken().get();
      searches++;
      notifyAll();
    } else if (value instanceof WorkDoneProgressEnd
        && progress.getToken().get().equals(searchToken)) {
      searchToken = "";
    }
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
    published.add(diagnostics);
  }

  @Override
  public void logMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public void showMessage(MessageParams message) {
    logMessage(message);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(
      ShowMessageRequestParams question) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void telemetryEvent(Object event) {
    // The server sends none.
  }
}
