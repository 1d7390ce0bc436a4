package gr1.lsp.document;

import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.source.SourceFile;
import gr1.lang.source.UnsavedTexts;
import gr1.service.analysis.SpecDocument;
import gr1.service.analysis.TypedText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A document from its opening to its closing. The service checks the text that the client had when
 * it was opened or saved, so that the client's encoding and line ends are the ones that count.
 */
public final class OpenDocument implements SpecDocument {
  private final String uri;
  private final Path path;
  private final Path canonical;
  private final UnsavedTexts unsaved;
  private final AtomicLong stamp = new AtomicLong();
  private volatile Snapshot snapshot;
  private volatile String textToCheck;
  private volatile Optional<List<String>> linesOnDisk;
  private volatile boolean hasLenses;
  private volatile boolean closed;

  OpenDocument(String uri, int version, String text, UnsavedTexts unsaved) {
    this.uri = uri;
    this.path = Uris.toPath(uri);
    this.canonical = SourceFile.canonical(path);
    this.unsaved = unsaved;
    this.textToCheck = text;
    this.linesOnDisk = linesOf(path);
    this.snapshot =
        new Snapshot(this, version, new TypedText(path, text, unsaved), new Positions(text));
  }

  /** As the client spells it. */
  public String uri() {
    return uri;
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  Path canonical() {
    return canonical;
  }

  void setText(int version, String text) {
    snapshot = new Snapshot(this, version, new TypedText(path, text, unsaved), new Positions(text));
  }

  /** Forgets what was worked out from the text, because an import has changed. */
  void reread() {
    setText(snapshot.version(), snapshot.text());
  }

  /** Makes the present text the one that a check reads. */
  void offerForCheck() {
    textToCheck = snapshot.text();
    stamp.incrementAndGet();
  }

  boolean isOfferedForCheck() {
    return textToCheck.equals(snapshot.text());
  }

  /** Looks at the file again, and tells whether it has changed. */
  boolean rereadDisk() {
    Optional<List<String>> before = linesOnDisk;
    linesOnDisk = linesOf(path);
    return !linesOnDisk.equals(before);
  }

  /** Whether the disk has the present text, but for the line ends. */
  public boolean isSaved() {
    return linesOnDisk.filter(lines -> lines.equals(snapshot.text().lines().toList())).isPresent();
  }

  private static Optional<List<String>> linesOf(Path file) {
    return Workspace.read(file).map(text -> text.lines().toList());
  }

  /** Whether the client has asked for its code lenses, and so shows them. */
  public boolean hasLenses() {
    return hasLenses;
  }

  public void lensesWereAskedFor() {
    hasLenses = true;
  }

  void close() {
    closed = true;
  }

  @Override
  public Path path() {
    return path;
  }

  @Override
  public Loaded load() {
    return Formats.load(path, textToCheck);
  }

  @Override
  public long stamp() {
    return stamp.get();
  }

  @Override
  public boolean isInProject() {
    return false;
  }

  @Override
  public boolean isGone() {
    return closed;
  }
}
