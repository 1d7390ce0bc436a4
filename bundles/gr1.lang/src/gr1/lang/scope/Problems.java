package gr1.lang.scope;

import gr1.core.spec.Span;
import gr1.lang.problem.Problem;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/** Collects a document's problems, each once, and all of them at places in the file itself. */
public final class Problems {
  /** Nobody reads more errors, or warnings, than this, and each becomes a marker. */
  private static final int MAX = 200;

  private record Place(Span span, Problem.Severity severity) {}

  private final Document document;
  private final Map<Place, Problem> problems = new LinkedHashMap<>();
  private int errors;

  public Problems(Document document) {
    this.document = document;
  }

  public void error(EObject element, String message) {
    if (!isFull()) {
      add(element, Problem.error(document.syntaxOf(element).span(element), message));
    }
  }

  public void warning(EObject element, String message) {
    add(element, Problem.warning(document.syntaxOf(element).span(element), message));
  }

  public void errorAtName(EObject element, String message) {
    add(element, Problem.error(document.syntaxOf(element).nameSpan(element), message));
  }

  /** Adds a problem whose span lies in the same file as an element. */
  public void add(EObject element, Problem problem) {
    if (document.owns(element)) {
      put(problem);
    } else if (problem.isError()) {
      put(Problem.error(document.importOf(element), Document.inImport(problem)));
    }
  }

  private void put(Problem problem) {
    boolean room = problem.isError() ? !isFull() : problems.size() - errors < MAX;
    if (room
        && problems.putIfAbsent(new Place(problem.span(), problem.severity()), problem) == null) {
      errors += problem.isError() ? 1 : 0;
    }
  }

  public boolean hasErrors() {
    return errors > 0;
  }

  /** Whether further errors are dropped, so that they need not be worded. */
  public boolean isFull() {
    return errors >= MAX;
  }

  /** In the order of the text. */
  public List<Problem> problems() {
    return problems.values().stream()
        .sorted(Comparator.comparingInt(problem -> problem.span().offset()))
        .toList();
  }
}
