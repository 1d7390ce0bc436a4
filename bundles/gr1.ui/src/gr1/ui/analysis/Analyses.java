package gr1.ui.analysis;

import gr1.core.repair.Repair;
import gr1.ui.analysis.Analysis.Search;
import gr1.ui.analysis.Analysis.Status;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.jspecify.annotations.Nullable;

/** The current analysis of every file. Thread-safe. */
public final class Analyses {
  private static final Map<SpecFile, Analysis> CURRENT = new ConcurrentHashMap<>();
  // Copies, so that no thread has to take a document's lock while it holds one of ours.
  private static final Map<SpecFile, String> EDITOR_TEXTS = new ConcurrentHashMap<>();
  private static final ListenerList<Listener> LISTENERS = new ListenerList<>(ListenerList.IDENTITY);

  /** Hears of changes on the thread that made them, and must return at once. */
  @FunctionalInterface
  public interface Listener {
    /** Calls may overtake each other, so read the state with {@link Analyses#get}. */
    void changed(SpecFile file);
  }

  private Analyses() {}

  public static Analysis get(SpecFile file) {
    Analysis analysis = CURRENT.get(file);
    return analysis != null ? analysis : Analysis.blank(file, Status.UNCHECKED);
  }

  public static List<Analysis> all() {
    return List.copyOf(CURRENT.values());
  }

  public static void addListener(Listener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Listener listener) {
    LISTENERS.remove(listener);
  }

  /** Replaces a file's analysis, or starts one. */
  public static void put(Analysis analysis) {
    CURRENT.compute(analysis.file(), (file, old) -> comparedWithEditor(analysis));
    announce(analysis.file());
  }

  /** Changes a file's analysis atomically, if it has one. */
  @SuppressWarnings("ReferenceEquality") // A change that does nothing returns its argument.
  public static void update(SpecFile file, UnaryOperator<Analysis> change) {
    boolean[] changed = {false};
    CURRENT.computeIfPresent(
        file,
        (key, old) -> {
          Analysis next = comparedWithEditor(change.apply(old));
          changed[0] = next != old;
          return next;
        });
    if (changed[0]) {
      announce(file);
    }
  }

  public static void forget(SpecFile file) {
    if (CURRENT.remove(file) != null) {
      announce(file);
    }
  }

  /** Selects one of the file's repairs, or none. */
  public static void select(SpecFile file, @Nullable Repair repair) {
    update(
        file,
        old -> {
          Search search = old.search();
          Repair known = repair != null && search.repairs().contains(repair) ? repair : null;
          return old.withSearch(
              new Search(search.running(), search.result(), known, search.failure()));
        });
  }

  /** The text in the file's editors, saved or not; empty while it is not open. */
  public static Optional<String> editorText(SpecFile file) {
    return Optional.ofNullable(EDITOR_TEXTS.get(file));
  }

  /** Records the text in the file's editors, or with null that the last one has closed. */
  public static void setEditorText(SpecFile file, @Nullable String text) {
    EDITOR_TEXTS.compute(file, (key, old) -> text);
    update(file, UnaryOperator.identity());
  }

  private static Analysis comparedWithEditor(Analysis analysis) {
    String text = EDITOR_TEXTS.get(analysis.file());
    boolean outdated = text != null && analysis.loaded() != null && !analysis.isFor(text);
    return outdated == analysis.outdated() ? analysis : analysis.withOutdated(outdated);
  }

  private static void announce(SpecFile file) {
    for (Listener listener : LISTENERS) {
      SafeRunner.run(() -> listener.changed(file));
    }
  }
}
