package gr1.service;

import gr1.core.repair.Repair;
import gr1.core.spec.Span;
import gr1.lang.ide.Range;
import gr1.lang.source.LineMap;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.SpecDocument;
import gr1.service.edit.Offer;
import gr1.service.findings.FileFindings;
import gr1.service.findings.Finding;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The current analysis of every file, and the text of those that are open. Thread-safe. */
public final class AnalysisStore {
  private final Map<SpecDocument, FileAnalysis> current = new ConcurrentHashMap<>();
  // Copies, so that no thread has to take a document's lock while it holds one of ours.
  private final Map<SpecDocument, String> editorTexts = new ConcurrentHashMap<>();
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final Host host;

  /** Hears of changes on the thread that made them, and must return at once. */
  @FunctionalInterface
  public interface Listener {
    /** Calls may overtake each other, so read the state with {@link AnalysisStore#get}. */
    void changed(SpecDocument file);
  }

  AnalysisStore(Host host) {
    this.host = host;
  }

  public FileAnalysis get(SpecDocument file) {
    FileAnalysis analysis = current.get(file);
    return analysis != null ? analysis : FileAnalysis.blank(file, Status.UNCHECKED);
  }

  public List<FileAnalysis> all() {
    return List.copyOf(current.values());
  }

  public void addListener(Listener listener) {
    listeners.add(listener);
  }

  public void removeListener(Listener listener) {
    listeners.remove(listener);
  }

  /** Replaces a file's analysis, or starts one. */
  void put(FileAnalysis analysis) {
    current.compute(analysis.file(), (file, old) -> comparedWithEditor(analysis));
    announce(analysis.file());
  }

  /** Changes a file's analysis atomically, if it has one. */
  @SuppressWarnings("ReferenceEquality") // A change that does nothing returns its argument.
  void update(SpecDocument file, UnaryOperator<FileAnalysis> change) {
    boolean[] changed = {false};
    current.computeIfPresent(
        file,
        (key, old) -> {
          FileAnalysis next = comparedWithEditor(change.apply(old));
          changed[0] = next != old;
          return next;
        });
    if (changed[0]) {
      announce(file);
    }
  }

  void forget(SpecDocument file) {
    if (current.remove(file) != null) {
      announce(file);
    }
  }

  /** Selects one of the file's repairs, or none. */
  public void select(SpecDocument file, @Nullable Repair repair) {
    update(file, old -> old.withSearch(old.search().selecting(repair)));
  }

  /** What to mark in the file, each with its place in the text that the user sees. */
  public Map<Finding, Span> findings(SpecDocument file) {
    return FileFindings.placed(get(file), editorTexts.get(file));
  }

  /** Whether the verdict or a guarantee at fault is marked on a line that the range touches. */
  public boolean callsForRepair(SpecDocument file, Range range) {
    LineMap lines = new LineMap("", editorTexts.getOrDefault(file, ""));
    int first = lines.line(range.offset());
    int last = lines.line(range.end());
    return findings(file).entrySet().stream()
        .filter(place -> place.getKey().callsForRepair())
        .map(Map.Entry::getValue)
        .anyMatch(span -> span.line() <= last && first <= lines.line(span.end()));
  }

  /** Whether an offer is for the file's present reading and for the text in its editors. */
  @SuppressWarnings("ReferenceEquality") // The same text is read anew when an import changes.
  public boolean isCurrent(Offer offer) {
    FileAnalysis now = get(offer.file());
    return now.loaded() == offer.loaded() && !now.outdated();
  }

  public boolean isOpen(SpecDocument file) {
    return editorTexts.containsKey(file);
  }

  List<SpecDocument> openFiles() {
    return List.copyOf(editorTexts.keySet());
  }

  /** Records the text in the file's editors, or with null that the last one has closed. */
  void setEditorText(SpecDocument file, @Nullable String text) {
    editorTexts.compute(file, (key, old) -> text);
    update(file, UnaryOperator.identity());
  }

  private FileAnalysis comparedWithEditor(FileAnalysis analysis) {
    String text = editorTexts.get(analysis.file());
    boolean outdated = text != null && analysis.loaded() != null && !analysis.isFor(text);
    return outdated == analysis.outdated() ? analysis : analysis.withOutdated(outdated);
  }

  private void announce(SpecDocument file) {
    for (Listener listener : listeners) {
      try {
        listener.changed(file);
      } catch (RuntimeException e) {
        host.log("A listener failed on " + file.name(), e);
      }
    }
  }
}
