package gr1.lsp.document;

import gr1.lang.source.SourceFile;
import gr1.lang.source.UnsavedTexts;
import gr1.service.Service;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;

/**
 * The open documents. It tells the service what happens to them. One thread changes it, in the
 * order of the client's messages, and any may read it.
 */
public final class Documents implements UnsavedTexts {
  private final Map<Path, OpenDocument> open = new ConcurrentHashMap<>();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Service service;
  private final Predicate<Path> readOnly;

  /** Hears of changes on the thread that made them, and must return at once. */
  public interface Listener {
    /** It has been opened, edited or closed. */
    void changed(OpenDocument document);

    /** Its text is the same, but may mean something else. */
    void importChanged(OpenDocument document);
  }

  /** A read-only file, such as the copy of the built-in library, is not checked. */
  public Documents(Service service, Predicate<Path> readOnly) {
    this.service = service;
    this.readOnly = readOnly;
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public Optional<OpenDocument> find(String uri) {
    return find(Uris.toPath(uri));
  }

  public Optional<OpenDocument> find(Path file) {
    return Optional.ofNullable(open.get(file));
  }

  public List<OpenDocument> all() {
    return List.copyOf(open.values());
  }

  public boolean isChecked(OpenDocument document) {
    return !readOnly.test(document.path());
  }

  /** The open document of a file, by whichever link it was opened. */
  public Optional<OpenDocument> showing(Path canonical) {
    return open.values().stream().filter(each -> each.canonical().equals(canonical)).findAny();
  }

  @Override
  public Optional<String> of(Path file) {
    return showing(file).map(document -> document.snapshot().text());
  }

  public void open(TextDocumentItem item) {
    find(item.getUri()).ifPresent(this::close);
    OpenDocument document =
        new OpenDocument(item.getUri(), item.getVersion(), item.getText(), this);
    open.put(document.path(), document);
    if (isChecked(document)) {
      service.opened(document, item.getText());
    }
    announce(document);
  }

  /** Each change is to the text that the one before it has left. */
  public void change(
      OpenDocument document, int version, List<TextDocumentContentChangeEvent> changes) {
    String text = document.snapshot().text();
    for (TextDocumentContentChangeEvent change : changes) {
      gr1.lang.ide.Range range =
          change.getRange() == null
              ? new gr1.lang.ide.Range(0, text.length())
              : new Positions(text).offsets(change.getRange());
      text =
          new gr1.lang.problem.TextEdit(range.offset(), range.length(), change.getText())
              .applyTo(text);
    }
    document.setText(version, text);
    if (isChecked(document)) {
      service.edited(document, text);
      checkIfReloaded(document);
    }
    announce(document);
  }

  public void save(OpenDocument document) {
    document.rereadDisk();
    if (isChecked(document)) {
      document.offerForCheck();
      service.changed(document);
    }
    changedOnDisk(document.path());
  }

  /** Checks the present text, saved or not, whatever the settings say. */
  public void check(OpenDocument document) {
    document.offerForCheck();
    service.check(document);
  }

  public void close(OpenDocument document) {
    open.remove(document.path());
    document.close();
    service.closed(document);
    announce(document);
  }

  /** The client has seen a file change. It also says so after a save of its own. */
  public void touched(Path file) {
    Optional<OpenDocument> document = showing(SourceFile.canonical(file));
    if (document.map(OpenDocument::rereadDisk).orElse(true)) {
      document.filter(this::isChecked).ifPresent(this::checkIfReloaded);
      changedOnDisk(file);
    }
  }

  /**
   * An editor that reloads a file reports no save, and some report a save before its last edits.
   */
  private void checkIfReloaded(OpenDocument document) {
    if (!document.isOfferedForCheck() && document.isSaved()) {
      document.offerForCheck();
      service.changed(document);
    }
  }

  private void changedOnDisk(Path file) {
    service.importsChanged(Set.of(file));
    rereadImporters(SourceFile.canonical(file));
  }

  private void announce(OpenDocument document) {
    listeners.forEach(listener -> listener.changed(document));
    rereadImporters(document.canonical());
  }

  private void rereadImporters(Path canonical) {
    for (OpenDocument other : open.values()) {
      if (!other.canonical().equals(canonical) && other.snapshot().typed().mayImport(canonical)) {
        other.reread();
        listeners.forEach(listener -> listener.importChanged(other));
      }
    }
  }
}
