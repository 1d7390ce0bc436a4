package gr1.lsp.language;

import gr1.lang.ide.Hover;
import gr1.lang.ide.Link;
import gr1.lang.ide.Occurrence;
import gr1.lang.ide.References;
import gr1.lang.ide.Rename;
import gr1.lang.ide.Source;
import gr1.lang.ide.SourceIndex;
import gr1.lsp.document.Positions;
import gr1.lsp.document.Snapshot;
import gr1.lsp.document.Workspace;
import gr1.lsp.rpc.Failures;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What is asked about the name at a caret: what it is, where else it stands, and a new name. */
public record Navigation(Workspace workspace, Snapshot snapshot, Position caret) {
  public org.eclipse.lsp4j.@Nullable Hover hover() {
    return Hover.at(index(), offset())
        .map(
            hover ->
                new org.eclipse.lsp4j.Hover(
                    new MarkupContent(MarkupKind.PLAINTEXT, hover.text()),
                    snapshot.positions().range(hover.range())))
        .orElse(null);
  }

  public Either<List<? extends Location>, List<? extends LocationLink>> definition(
      boolean asLinks) {
    List<LocationLink> links = index().linkAt(offset()).map(this::link).stream().toList();
    return asLinks
        ? Either.forRight(links)
        : Either.forLeft(
            links.stream()
                .map(link -> new Location(link.getTargetUri(), link.getTargetRange()))
                .toList());
  }

  private LocationLink link(Link link) {
    String text = link.source().text();
    Range target = new Positions(text).range(link.targetIn(text));
    return new LocationLink(
        workspace.uriOf(link.source()), target, target, snapshot.positions().range(link.range()));
  }

  public List<DocumentHighlight> highlights() {
    return name().stream()
        .flatMap(name -> index().occurrencesOf(name.symbol()).stream())
        .map(use -> new DocumentHighlight(snapshot.positions().range(use.range())))
        .toList();
  }

  public List<Location> references(boolean withDeclarations, CancelChecker cancel) {
    List<Location> locations = new ArrayList<>();
    name()
        .map(name -> new References(index(), name.symbol()))
        .map(references -> references.in(sharers(references, cancel)))
        .orElse(Map.of())
        .forEach(
            (source, uses) -> {
              Positions positions = new Positions(source.text());
              String uri = workspace.uriOf(source);
              uses.stream()
                  .filter(use -> withDeclarations || !use.isDeclarationIn(source))
                  .forEach(use -> locations.add(new Location(uri, positions.range(use.range()))));
            });
    return locations;
  }

  /** The name that a renaming would change. */
  public Range renamed() {
    Occurrence name = nameToRename();
    new Rename(index(), name.symbol())
        .obstacle()
        .ifPresent(
            why -> {
              throw Failures.refused(why);
            });
    return snapshot.positions().range(name.range());
  }

  public WorkspaceEdit rename(String newName, CancelChecker cancel) {
    Rename rename = new Rename(index(), nameToRename().symbol());
    Rename.Outcome outcome = rename.to(newName.strip(), sharers(rename.references(), cancel));
    if (outcome instanceof Rename.Refused refused) {
      throw Failures.refused(refused.reason());
    }
    List<TextDocumentEdit> edits = new ArrayList<>();
    ((Rename.Edited) outcome)
        .edits()
        .forEach((source, changes) -> edits.add(workspace.edit(source, changes)));
    return workspace.combine(edits);
  }

  private List<Source> sharers(References references, CancelChecker cancel) {
    if (!references.crossesFiles()) {
      return List.of();
    }
    Set<Path> near = new HashSet<>(references.declaringFiles());
    near.add(index().source().file());
    return workspace.sources(near, cancel);
  }

  private Occurrence nameToRename() {
    return name().orElseThrow(() -> Failures.refused(Rename.NO_NAME));
  }

  private Optional<Occurrence> name() {
    return index().occurrenceAt(offset());
  }

  private SourceIndex index() {
    return snapshot.typed().index();
  }

  private int offset() {
    return snapshot.positions().offset(caret);
  }
}
