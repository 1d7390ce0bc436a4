package gr1.lsp;

import gr1.lsp.analysis.CommandRunner;
import gr1.lsp.analysis.ServerHost;
import gr1.lsp.document.Uris;
import gr1.lsp.document.Workspace;
import gr1.lsp.language.Outlines;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The methods under "workspace/". */
final class WorkspaceMethods implements WorkspaceService {
  private final ServerHost host;
  private final Workspace workspace;
  private final CommandRunner commands;
  private final Executor requests;

  WorkspaceMethods(
      ServerHost host, Workspace workspace, CommandRunner commands, Executor requests) {
    this.host = host;
    this.workspace = workspace;
    this.commands = commands;
    this.requests = requests;
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    return commands.execute(params);
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return CompletableFutures.computeAsync(
        requests, cancel -> Either.forLeft(Outlines.search(workspace, params.getQuery(), cancel)));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    if (host.configure(params.getSettings())) {
      commands.service().checkOnSaveChanged();
      commands.service().limitsChanged();
    }
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    params.getChanges().forEach(event -> commands.documents().touched(Uris.toPath(event.getUri())));
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    params.getEvent().getRemoved().forEach(folder -> workspace.removeFolder(folder.getUri()));
    params.getEvent().getAdded().forEach(folder -> workspace.addFolder(folder.getUri()));
  }
}
