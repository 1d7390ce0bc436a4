package gr1.lsp;

import gr1.formats.Formats;
import gr1.lang.ide.Formatter;
import gr1.lsp.analysis.CodeActions;
import gr1.lsp.analysis.VerdictLenses;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.document.Documents;
import gr1.lsp.document.OpenDocument;
import gr1.lsp.document.Snapshot;
import gr1.lsp.language.CompletionItems;
import gr1.lsp.language.Navigation;
import gr1.lsp.language.Outlines;
import gr1.lsp.language.TokenColours;
import gr1.lsp.rpc.Failures;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The methods under "textDocument/". Notifications take effect at once, and in their order. */
final class TextDocumentMethods implements TextDocumentService {
  private final Documents documents;
  private final CodeActions actions;
  private final Client client;
  private final Executor requests;

  TextDocumentMethods(Documents documents, CodeActions actions, Executor requests) {
    this.documents = documents;
    this.actions = actions;
    this.client = actions.client();
    this.requests = requests;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    documents.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    find(params.getTextDocument())
        .ifPresent(
            document -> {
              int version =
                  Objects.requireNonNullElse(
                      params.getTextDocument().getVersion(), document.snapshot().version() + 1);
              documents.change(document, version, params.getContentChanges());
            });
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    find(params.getTextDocument()).ifPresent(documents::save);
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    find(params.getTextDocument()).ifPresent(documents::close);
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        find(params.getTextDocument()).filter(documents::isChecked),
        (snapshot, cancel) -> actions.at(snapshot, params));
  }

  @Override
  public CompletableFuture<CodeAction> resolveCodeAction(CodeAction action) {
    return actions.resolve(action, documents);
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return answer(
        find(params.getTextDocument()).filter(documents::isChecked),
        (snapshot, cancel) ->
            VerdictLenses.of(
                snapshot.document(), actions.service().analyses().get(snapshot.document())));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return about(
        params.getTextDocument(),
        snapshot ->
            Either.forLeft(
                CompletionItems.at(
                    snapshot, params.getPosition(), client.has(Capability.SNIPPETS))));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(params, (name, cancel) -> name.hover());
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(params, (name, cancel) -> name.definition(client.has(Capability.DEFINITION_LINKS)));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(params, (name, cancel) -> name.highlights());
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return at(
        params,
        (name, cancel) -> name.references(params.getContext().isIncludeDeclaration(), cancel));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(params, (name, cancel) -> Either3.forFirst(name.renamed()));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(params, (name, cancel) -> name.rename(params.getNewName(), cancel));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return about(
        params.getTextDocument(),
        snapshot -> Outlines.of(snapshot, client.has(Capability.NESTED_SYMBOLS)));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return about(params.getTextDocument(), Outlines::folds);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return about(params.getTextDocument(), TokenColours::of);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return about(
        params.getTextDocument(),
        snapshot ->
            format(
                snapshot,
                new gr1.lang.ide.Range(0, snapshot.text().length()),
                params.getOptions()));
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> rangeFormatting(
      DocumentRangeFormattingParams params) {
    return about(
        params.getTextDocument(),
        snapshot ->
            format(snapshot, snapshot.positions().offsets(params.getRange()), params.getOptions()));
  }

  private static List<TextEdit> format(
      Snapshot snapshot, gr1.lang.ide.Range range, FormattingOptions options) {
    String level = options.isInsertSpaces() ? " ".repeat(Math.max(1, options.getTabSize())) : "\t";
    List<TextEdit> edits =
        snapshot.positions().edits(Formatter.format(snapshot.text(), range, level));
    // These edits cannot carry a version.
    if (snapshot.document().snapshot().version() != snapshot.version()) {
      throw Failures.outdated();
    }
    return edits;
  }

  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Navigation, CancelChecker, @Nullable T> work) {
    return answer(
        inOurLanguage(params.getTextDocument()),
        (snapshot, cancel) ->
            work.apply(
                new Navigation(actions.workspace(), snapshot, params.getPosition()), cancel));
  }

  private <T> CompletableFuture<T> about(TextDocumentIdentifier id, Function<Snapshot, T> work) {
    return answer(inOurLanguage(id), (snapshot, cancel) -> work.apply(snapshot));
  }

  /** The work runs in the background, on the text as it is now. With no document there is none. */
  private <T> CompletableFuture<T> answer(
      Optional<OpenDocument> document, BiFunction<Snapshot, CancelChecker, @Nullable T> work) {
    return document
        .map(OpenDocument::snapshot)
        .map(
            snapshot ->
                CompletableFutures.<T>computeAsync(
                    requests, cancel -> work.apply(snapshot, cancel)))
        .orElseGet(() -> CompletableFuture.completedFuture(null));
  }

  /** The files of slugs and RATSY get errors, verdicts and repairs, and no editor services. */
  private Optional<OpenDocument> inOurLanguage(TextDocumentIdentifier id) {
    return find(id).filter(document -> !Formats.isForeign(document.path()));
  }

  private Optional<OpenDocument> find(TextDocumentIdentifier id) {
    return documents.find(id.getUri());
  }
}
