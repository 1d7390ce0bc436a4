package gr1.core.diagnosis;

import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One diagnosis, which keeps what it has found when the budget runs out. */
public final class DiagnosisRun {
  private final Specification specification;
  private final CheckResult check;
  private final Consumer<DiagnosisResult> progress;
  private final List<List<Statement>> cores = new ArrayList<>();
  private final List<Advice> advice = new ArrayList<>();
  private @Nullable List<Statement> inEveryCore;
  private @Nullable Boolean wellSeparated;
  private @Nullable Breach breach;

  /** The check must have a verdict. The listener hears of each finding. */
  public DiagnosisRun(
      Specification specification, CheckResult check, Consumer<DiagnosisResult> progress) {
    this.specification = specification;
    this.check = check;
    this.progress = progress;
  }

  public DiagnosisResult run(Budget budget, OrderMemory order) {
    if (!check.core().isEmpty()) {
      found(check.core());
    }
    try {
      return AnalysisThreads.run(
          () -> {
            try (Encoding encoding = new Encoding(specification, budget, order)) {
              if (check.verdict() == Verdict.REALIZABLE) {
                review(encoding);
              } else {
                listCores(encoding, budget);
              }
              return result(true, null);
            }
          });
    } catch (AnalysisStopped e) {
      return result(false, e.reason());
    }
  }

  private void listCores(Encoding encoding, Budget budget) {
    if (cores.isEmpty()) {
      found(Cores.explain(encoding));
    }
    List<Statement> first = cores.get(0);
    if (first.stream().noneMatch(each -> each.role() == Statement.Role.GUARANTEE)) {
      // The monitors are unrealizable with no guarantee, so no set of guarantees is a core.
      inEveryCore = first;
      return;
    }
    AllCores all = new AllCores(encoding, first, budget);
    inEveryCore = all.inEvery();
    announce();
    for (List<Statement> core = all.next(); core != null; core = all.next()) {
      found(core);
    }
  }

  private void found(List<Statement> core) {
    cores.add(core);
    announce();
  }

  /** The cheap findings come first. */
  private void review(Encoding encoding) {
    breach = WellSeparation.breach(encoding);
    wellSeparated = breach == null && check.vacuity() == null;
    announce();
    Redundancies redundancies =
        new Redundancies(
            encoding,
            found -> {
              advice.add(found);
              announce();
            });
    Set<Statement> idle = redundancies.idlePremises();
    redundancies.unneededAssumptions();
    redundancies.impliedStatements(idle);
  }

  private void announce() {
    progress.accept(result(false, null));
  }

  private DiagnosisResult result(boolean complete, @Nullable StopReason stopped) {
    return new DiagnosisResult(
        List.copyOf(cores),
        inEveryCore,
        wellSeparated,
        breach,
        List.copyOf(advice),
        complete,
        stopped);
  }
}
