package gr1.service.analysis;

import gr1.formats.Formats;
import gr1.lang.ide.Diagnosis;
import gr1.lang.ide.SourceIndex;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.source.SourceFile;
import gr1.lang.source.UnsavedTexts;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is known about a text as it is typed, without solving it. Each part is worked out when it is
 * first asked for, on the caller's thread. Thread-safe.
 */
public final class TypedText {
  private final Path path;
  private final String text;
  private final UnsavedTexts unsaved;
  private final Object indexing = new Object();
  private @Nullable SourceIndex index;
  private @Nullable List<Problem> problems;
  private volatile @Nullable Set<Path> imports;

  public TypedText(Path path, String text, UnsavedTexts unsaved) {
    this.path = path;
    this.text = text;
    this.unsaved = unsaved;
  }

  public String text() {
    return text;
  }

  /** Its names. They have a lock of their own, so that colours do not wait for the errors. */
  public SourceIndex index() {
    synchronized (indexing) {
      if (index == null) {
        index = SourceIndex.of(path, text, unsaved);
      }
      return index;
    }
  }

  /** Its errors and warnings. */
  public synchronized List<Problem> problems() {
    if (problems == null) {
      Loaded loaded = Formats.load(path, text, unsaved);
      imports = loaded.imports().stream().map(SourceFile::canonical).collect(Collectors.toSet());
      problems = loaded.problems();
    }
    return problems;
  }

  /** Its errors and warnings, each with its fixes. */
  public List<Diagnosis> diagnoses() {
    return Diagnosis.of(problems(), this::index);
  }

  /** Whether a change to a file may outdate it. Until it has been read, any may. */
  public boolean mayImport(Path canonical) {
    Set<Path> known = imports;
    return known == null || known.contains(canonical);
  }
}
