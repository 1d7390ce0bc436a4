package gr1.lsp.analysis;

import com.google.gson.JsonArray;
import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.ProblemFix;
import gr1.lang.ide.Range;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.document.Documents;
import gr1.lsp.document.Snapshot;
import gr1.lsp.document.Workspace;
import gr1.service.Service;
import gr1.service.analysis.FileAnalysis;
import gr1.service.edit.Offer;
import gr1.service.findings.OfferList;
import gr1.service.findings.RepairMenu;
import gr1.service.findings.SearchStatus;
import gr1.service.findings.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The quick fixes of a selection: the fixes for its problems, the repairs and weakenings, and next
 * steps.
 */
public record CodeActions(
    Client client, Workspace workspace, Service service, PendingEdits pending) {
  public List<Either<Command, CodeAction>> at(Snapshot snapshot, CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    if (only != null
        && !only.contains(CodeActionKind.QuickFix)
        && !only.contains(CodeActionKind.Empty)) {
      return List.of();
    }
    Range selection = snapshot.positions().offsets(params.getRange());
    List<CodeAction> actions = new ArrayList<>();
    for (ProblemFix fix :
        Diagnosis.fixesAt(snapshot.typed().diagnoses(), snapshot.text(), selection)) {
      actions.add(fix(snapshot, fix));
    }
    if (service.analyses().callsForRepair(snapshot.document(), selection)) {
      service
          .repairMenu(snapshot.document(), selection.offset())
          .ifPresent(menu -> addRepairs(snapshot, menu, actions));
    }
    actions.forEach(action -> action.setKind(CodeActionKind.QuickFix));
    return actions.stream().map(this::inClientsForm).toList();
  }

  /** Gives an action its edit, if it was offered without a command. */
  public CompletableFuture<CodeAction> resolve(CodeAction action, Documents documents) {
    if (!(action.getData() instanceof JsonArray data)) {
      return CompletableFuture.completedFuture(action);
    }
    Arguments arguments = new Arguments(data.asList());
    return pending
        .resolve(arguments.document(documents), arguments.key())
        .thenApply(
            edit -> {
              action.setEdit(edit);
              return action;
            });
  }

  /** If the client cannot check an edit's version, the server does when the fix is picked. */
  private CodeAction fix(Snapshot snapshot, ProblemFix fix) {
    boolean deferrable = client.has(Capability.APPLY_EDIT) || client.has(Capability.RESOLVE_EDITS);
    if (!client.has(Capability.ACTION_LITERALS)
        || (deferrable && !client.has(Capability.VERSIONED_EDITS))) {
      return deferred(fix.label(), snapshot, pending.add(snapshot, fix));
    }
    CodeAction action = new CodeAction(fix.label());
    action.setEdit(workspace.combine(List.of(snapshot.edit(List.of(fix.edit())))));
    return action;
  }

  private void addRepairs(Snapshot snapshot, RepairMenu menu, List<CodeAction> actions) {
    for (Offer offer : menu.offers()) {
      actions.add(deferred(RepairMenu.label(offer), snapshot, pending.add(snapshot, offer)));
    }
    String uri = snapshot.uri();
    FileAnalysis analysis = service.analyses().get(snapshot.document());
    int all = analysis.outdated() ? 0 : OfferList.of(analysis).all().size();
    if (all > menu.offers().size()) {
      actions.add(running(ServerCommand.REPAIRS.titled("Show all " + all + " offers", uri)));
    }
    SearchStatus status = SearchStatus.of(analysis);
    Optional<Step> step = Optional.ofNullable(status.step());
    String title =
        step.map(next -> ServerCommand.label(next) + ": ").orElse("") + status.sentence();
    actions.add(
        running(
            step.flatMap(ServerCommand::taking).orElse(ServerCommand.REPAIRS).titled(title, uri)));
    if (!analysis.outdated()) {
      actions.add(running(ServerCommand.COUNTERSTRATEGY.titled("Show the counterstrategy", uri)));
    }
  }

  /** A command is preferred: some clients resolve an action as soon as it is pointed at. */
  private CodeAction deferred(String title, Snapshot snapshot, String key) {
    if (client.has(Capability.APPLY_EDIT)
        || !client.has(Capability.RESOLVE_EDITS)
        || !client.has(Capability.ACTION_LITERALS)) {
      return running(ServerCommand.APPLY.titled(title, snapshot.uri(), key));
    }
    CodeAction action = new CodeAction(title);
    action.setData(List.of(snapshot.uri(), key));
    return action;
  }

  private static CodeAction running(Command command) {
    CodeAction action = new CodeAction(command.getTitle());
    action.setCommand(command);
    return action;
  }

  private Either<Command, CodeAction> inClientsForm(CodeAction action) {
    return client.has(Capability.ACTION_LITERALS)
        ? Either.forRight(action)
        : Either.forLeft(action.getCommand());
  }
}
