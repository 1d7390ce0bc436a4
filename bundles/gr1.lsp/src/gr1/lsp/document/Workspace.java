package gr1.lsp.document;

import gr1.formats.Formats;
import gr1.lang.ide.Source;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import gr1.lsp.client.Capability;
import gr1.lsp.client.Client;
import gr1.lsp.client.ScratchFolder;
import gr1.lsp.rpc.Failures;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArraySet;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The specifications in the client's folders, open or not, and edits to them. */
public final class Workspace {
  private final Set<Path> folders = new CopyOnWriteArraySet<>();
  private final Documents documents;
  private final Client client;
  private final ScratchFolder scratch;

  public Workspace(Documents documents, Client client, ScratchFolder scratch) {
    this.documents = documents;
    this.client = client;
    this.scratch = scratch;
  }

  public void addFolder(String uri) {
    folders.add(Uris.toPath(uri));
  }

  public void removeFolder(String uri) {
    folders.remove(Uris.toPath(uri));
  }

  /**
   * The specifications that are open or in the folders, with their present texts.
   *
   * @param further files to add, together with those beside them, for a client that has no folder
   */
  public List<Source> sources(Set<Path> further, CancelChecker cancel) {
    Set<Path> files = new TreeSet<>(further);
    documents.all().stream()
        .filter(documents::isChecked)
        .forEach(document -> files.add(document.path()));
    folders.forEach(folder -> collect(folder, Integer.MAX_VALUE, files, cancel));
    further.stream()
        .map(Path::getParent)
        .filter(Objects::nonNull)
        .distinct()
        .forEach(folder -> collect(folder, 1, files, cancel));
    files.removeIf(file -> !file.isAbsolute() || Formats.isForeign(file));
    List<Source> sources = new ArrayList<>();
    for (Path file : files) {
      cancel.checkCanceled();
      documents
          .of(SourceFile.canonical(file))
          .or(() -> read(file))
          .ifPresent(text -> sources.add(new Source(file, text, false)));
    }
    return sources;
  }

  private static void collect(Path root, int depth, Set<Path> files, CancelChecker cancel) {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(root)) {
      for (Path entry : entries) {
        cancel.checkCanceled();
        String name = String.valueOf(entry.getFileName());
        if (SourceFile.isSpecification(name)) {
          files.add(entry);
        } else if (depth > 1
            && !name.startsWith(".")
            && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          collect(entry, depth - 1, files, cancel);
        }
      }
    } catch (IOException | DirectoryIteratorException unlisted) {
      // A folder that cannot be read uses no name.
    }
  }

  static Optional<String> read(Path file) {
    try {
      // Reading a pipe or a device might never end.
      return Files.isRegularFile(file)
          ? Optional.of(SourceFile.read(file).text())
          : Optional.empty();
    } catch (SourceException unreadable) {
      return Optional.empty();
    }
  }

  /** The built-in library is in no file, so the client gets a copy. */
  public String uriOf(Source source) {
    Path file = source.builtIn() ? scratch.write(source.name(), source.text()) : source.file();
    return documentOf(file).map(OpenDocument::uri).orElseGet(() -> file.toUri().toString());
  }

  private Optional<OpenDocument> documentOf(Path file) {
    return documents.find(file).or(() -> documents.showing(SourceFile.canonical(file)));
  }

  /** Edits to a file that is open or not. It is refused if the file no longer has that text. */
  public TextDocumentEdit edit(Source source, List<gr1.lang.problem.TextEdit> edits) {
    Snapshot open = documentOf(source.file()).map(OpenDocument::snapshot).orElse(null);
    if (open != null && !open.text().equals(source.text())) {
      throw Failures.refused(source.name() + " has changed meanwhile.");
    } else if (scratch.holds(source.file())
        || (Files.exists(source.file()) && !Files.isWritable(source.file()))) {
      throw Failures.refused(source.name() + " is read-only.");
    }
    return open != null
        ? open.edit(edits)
        : new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(uriOf(source), null),
            new Positions(source.text()).edits(edits));
  }

  /** With the documents' versions, if the client can check them. */
  public WorkspaceEdit combine(List<TextDocumentEdit> edits) {
    if (client.has(Capability.VERSIONED_EDITS)) {
      return new WorkspaceEdit(
          edits.stream().map(Either::<TextDocumentEdit, ResourceOperation>forLeft).toList());
    }
    WorkspaceEdit plain = new WorkspaceEdit(new LinkedHashMap<>());
    edits.forEach(edit -> plain.getChanges().put(edit.getTextDocument().getUri(), edit.getEdits()));
    return plain;
  }
}
