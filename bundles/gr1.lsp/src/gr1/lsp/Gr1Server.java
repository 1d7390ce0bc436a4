package gr1.lsp;

import gr1.lsp.analysis.CodeActions;
import gr1.lsp.analysis.CommandRunner;
import gr1.lsp.analysis.PendingEdits;
import gr1.lsp.analysis.Publisher;
import gr1.lsp.analysis.ServerCommand;
import gr1.lsp.analysis.ServerHost;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.client.ScratchFolder;
import gr1.lsp.document.Documents;
import gr1.lsp.document.Workspace;
import gr1.lsp.language.TokenColours;
import gr1.lsp.rpc.Connection;
import gr1.lsp.rpc.Threads;
import gr1.service.Service;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SaveOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Puts the parts together for one client, and says what they offer. */
public final class Gr1Server implements LanguageServer {
  /** So that a search through the workspace leaves room for a completion. */
  private static final int REQUEST_THREADS = 2;

  private final ScratchFolder scratch = new ScratchFolder();
  private final ExecutorService requests = Threads.pool("request", REQUEST_THREADS);
  private final Client client;
  private final ServerHost host;
  private final Service service;
  private final Workspace workspace;
  private final Publisher publisher;
  private final TextDocumentMethods textDocumentMethods;
  private final WorkspaceMethods workspaceMethods;

  private Gr1Server(Client client, Duration time) {
    this.client = client;
    host = new ServerHost(client, time);
    service = new Service(host);
    Documents documents = new Documents(service, scratch::holds);
    workspace = new Workspace(documents, client, scratch);
    publisher = new Publisher(client, documents, service.analyses());
    PendingEdits pending = new PendingEdits(client, workspace, service);
    service.analyses().addListener(publisher);
    documents.addListener(pending);
    documents.addListener(publisher);
    textDocumentMethods =
        new TextDocumentMethods(
            documents, new CodeActions(client, workspace, service, pending), requests);
    workspaceMethods =
        new WorkspaceMethods(
            host,
            workspace,
            new CommandRunner(client, documents, service, pending, scratch),
            requests);
  }

  /**
   * A server on a pair of streams.
   *
   * @param time the limit of each check and each search, until the client sets another; 0 for none
   */
  public static Connection connect(InputStream in, OutputStream out, Duration time) {
    return new Connection(
        in,
        out,
        (remote, params) -> new Gr1Server(new Client(remote, params.getCapabilities()), time));
  }

  @Override
  @SuppressWarnings("deprecation") // A client without folders still sends its root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    Optional.ofNullable(params.getRootUri()).ifPresent(workspace::addFolder);
    Stream.ofNullable(params.getWorkspaceFolders())
        .flatMap(List::stream)
        .forEach(folder -> workspace.addFolder(folder.getUri()));
    host.configure(params.getInitializationOptions());
    service.start();
    service.warmUp();
    ServerInfo info =
        new ServerInfo("gr1", Gr1Server.class.getPackage().getImplementationVersion());
    return CompletableFuture.completedFuture(new InitializeResult(capabilities(), info));
  }

  private ServerCapabilities capabilities() {
    ServerCapabilities offered = new ServerCapabilities();
    offered.setPositionEncoding(PositionEncodingKind.UTF16);
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(new SaveOptions(false));
    offered.setTextDocumentSync(sync);
    CodeActionOptions actions = new CodeActionOptions(List.of(CodeActionKind.QuickFix));
    actions.setResolveProvider(!client.has(Capability.APPLY_EDIT));
    offered.setCodeActionProvider(
        client.has(Capability.ACTION_LITERALS) ? Either.forRight(actions) : Either.forLeft(true));
    offered.setRenameProvider(
        client.has(Capability.PREPARE_RENAME)
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setCodeLensProvider(new CodeLensOptions(false));
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(ServerCommand.ids()));
    offered.setCompletionProvider(new CompletionOptions(false, List.of()));
    offered.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(TokenColours.legend(), true));
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setFoldingRangeProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setDocumentRangeFormattingProvider(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    return offered;
  }

  @Override
  public void initialized(InitializedParams params) {
    FileSystemWatcher files = new FileSystemWatcher(Either.forLeft("**/*.{gr1,spectra}"));
    Registration watch =
        new Registration(
            "specifications",
            "workspace/didChangeWatchedFiles",
            new DidChangeWatchedFilesRegistrationOptions(List.of(files)));
    client.askIf(
        Capability.WATCH_FILES,
        remote -> remote.registerCapability(new RegistrationParams(List.of(watch))));
  }

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    host.cancel(String.valueOf(params.getToken().get()));
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is nothing to add to the client's own trace of the messages.
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    stopAnalyses();
    return CompletableFuture.completedFuture(null);
  }

  private void stopAnalyses() {
    publisher.close();
    service.stop();
    host.close();
  }

  @Override
  public void exit() {
    stopAnalyses();
    Threads.finish(requests);
    scratch.delete();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return textDocumentMethods;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspaceMethods;
  }
}
