package gr1.lsp.analysis;

import gr1.export.picture.GraphFormat;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.client.ScratchFolder;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.rpc.Failures;
import gr1.service.Service;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.Request;
import gr1.service.findings.NoGraphReason;
import gr1.service.findings.OfferList;
import gr1.service.findings.RepairMenu;
import gr1.service.findings.SearchStatus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;

/** Executes the {@link ServerCommand}s. It returns at once, and the answer follows. */
public record CommandRunner(
    Client client,
    Documents documents,
    Service service,
    PendingEdits pending,
    ScratchFolder scratch) {
  public CompletableFuture<Object> execute(ExecuteCommandParams params) {
    ServerCommand command =
        ServerCommand.withId(params.getCommand())
            .orElseThrow(
                () -> Failures.invalidParams("There is no command " + params.getCommand() + "."));
    Arguments arguments =
        new Arguments(Objects.requireNonNullElse(params.getArguments(), List.of()));
    OpenDocument document = arguments.document(documents);
    return switch (command) {
      case CHECK -> done(() -> documents.check(document));
      case SEARCH -> done(() -> service.search(document));
      case SEARCH_LONGER -> done(() -> service.searchLonger(document));
      case STOP_SEARCH -> done(() -> service.stopSearch(document));
      case REPAIRS -> chooseRepair(document);
      case COUNTERSTRATEGY -> showCounterstrategy(document);
      case APPLY -> pending.apply(document, arguments.key());
    };
  }

  private static CompletableFuture<Object> done(Runnable action) {
    action.run();
    return CompletableFuture.completedFuture(null);
  }

  /** Says how the search stands, and lets the user pick from all that it has found. */
  private CompletableFuture<Object> chooseRepair(OpenDocument document) {
    FileAnalysis analysis = service.analyses().get(document);
    String status = SearchStatus.of(analysis).sentence();
    Map<String, String> keys = new LinkedHashMap<>();
    if (!analysis.outdated()) {
      OfferList.of(analysis)
          .all()
          .forEach(
              offer ->
                  keys.put(
                      (keys.size() + 1) + ". " + RepairMenu.label(offer),
                      pending.add(document.snapshot(), offer)));
    }
    if (keys.isEmpty()) {
      return done(() -> client.inform(status));
    }
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(keys.keySet().stream().map(MessageActionItem::new).toList());
    question.setType(MessageType.Info);
    question.setMessage(status);
    return client
        .remote()
        .showMessageRequest(question)
        .thenCompose(
            choice -> {
              String key = choice == null ? null : keys.get(choice.getTitle());
              return key == null
                  ? CompletableFuture.completedFuture(null)
                  : pending.apply(document, key);
            });
  }

  /** Answers with the URI of the picture. */
  @SuppressWarnings("FutureReturnValueIgnored") // The caller gets the failure from the answer.
  private CompletableFuture<Object> showCounterstrategy(OpenDocument document) {
    FileAnalysis analysis = service.analyses().get(document);
    NoGraphReason.of(analysis)
        .ifPresent(
            why -> {
              throw Failures.refused(why);
            });
    CompletableFuture<String> svg = new CompletableFuture<>();
    Runnable cancel =
        service.submit(
            "Drawing the counterstrategy of " + document.name(),
            Request.explain(analysis)
                .map(explanation -> GraphFormat.SVG.write(explanation.graph())),
            svg::complete,
            why -> svg.completeExceptionally(Failures.refused(NoGraphReason.gaveUp(why))));
    CompletableFuture<Object> answer =
        svg.thenApply(text -> show(scratch.write(document.name() + "-counterstrategy.svg", text)));
    answer.whenComplete((uri, failure) -> cancel.run());
    return answer;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failure is handled as a refusal is.
  private String show(Path picture) {
    String uri = picture.toUri().toString();
    Runnable name = () -> client.inform("The counterstrategy is in " + picture);
    if (client.has(Capability.SHOW_DOCUMENT)) {
      ShowDocumentParams params = new ShowDocumentParams(uri);
      // An editor would show the picture's source text.
      params.setExternal(true);

      client
          .remote()
          .showDocument(params)
          .whenComplete(
              (shown, failure) -> {
                if (shown == null || !shown.isSuccess()) {
                  name.run();
                }
              });
    } else {
      name.run();
    }
    return uri;
  }
}
