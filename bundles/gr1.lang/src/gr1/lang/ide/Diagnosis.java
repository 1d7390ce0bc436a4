package gr1.lang.ide;

import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.source.LineMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** A problem with its fixes, the likeliest first. */
public record Diagnosis(Problem problem, List<ProblemFix> fixes) {

  public static List<Diagnosis> of(Loaded loaded) {
    return of(loaded.problems(), () -> SourceIndex.of(loaded.file(), loaded.text()));
  }

  /** Asks for the index of the text only if a problem has a fix. */
  public static List<Diagnosis> of(List<Problem> problems, Supplier<SourceIndex> index) {
    if (problems.stream().allMatch(problem -> problem.code().isEmpty())) {
      return problems.stream().map(problem -> new Diagnosis(problem, List.of())).toList();
    }
    QuickFixes fixes = new QuickFixes(index.get());
    return problems.stream().map(problem -> new Diagnosis(problem, fixes.of(problem))).toList();
  }

  /** The fixes for the problems at a caret or, if there are none, on its line. */
  public static List<ProblemFix> fixesAt(List<Diagnosis> diagnoses, String text, int caret) {
    return fixesAt(diagnoses, text, new Range(caret, 0));
  }

  /** The fixes for the problems that touch a selection or, if there are none, on its first line. */
  public static List<ProblemFix> fixesAt(List<Diagnosis> diagnoses, String text, Range selection) {
    int caret = selection.offset();
    List<ProblemFix> here =
        fixes(diagnoses, range -> range.touches(caret) || selection.touches(range.offset()));
    LineMap lines = new LineMap("", text);
    return here.isEmpty()
        ? fixes(diagnoses, range -> lines.line(range.offset()) == lines.line(caret))
        : here;
  }

  private static List<ProblemFix> fixes(List<Diagnosis> diagnoses, Predicate<Range> wanted) {
    return diagnoses.stream()
        .filter(diagnosis -> wanted.test(diagnosis.range()))
        .flatMap(diagnosis -> diagnosis.fixes.stream())
        .distinct()
        .toList();
  }

  public Range range() {
    return Range.of(problem.span());
  }

  public String message() {
    return problem.message();
  }
}
