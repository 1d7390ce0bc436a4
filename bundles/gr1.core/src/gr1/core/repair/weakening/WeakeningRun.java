package gr1.core.repair.weakening;

import gr1.core.bdd.Bdd;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.Cores;
import gr1.core.diagnosis.Vacuities;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.game.Verdict;
import gr1.core.limit.AnalysisStopped;
import gr1.core.limit.AnalysisThreads;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One search for weakenings, which keeps what it has found when the budget runs out. */
public final class WeakeningRun {
  /** With more, a core takes so many games that a starved guarantee is worth a try before it. */
  private static final int MANY_CONSTRAINTS = 100;

  private final long start = System.nanoTime();
  private final Specification specification;
  private final GuaranteeEditor editor;
  private final boolean longer;
  private final WeakeningList list;
  private final Consumer<WeakeningResult> progress;
  private @Nullable Trials trials;
  private @Nullable CheckResult check;

  /**
   * Prepares a search.
   *
   * @param max how many weakenings are wanted; 0 for all that a longer search finds
   */
  public WeakeningRun(
      Specification specification,
      GuaranteeEditor editor,
      int max,
      Consumer<WeakeningResult> progress) {
    this.specification = specification;
    this.editor = editor;
    this.longer = max == 0;
    this.list = new WeakeningList(max);
    this.progress = progress;
  }

  /** A check that has found a core saves the search the verdict and the core. */
  public WeakeningResult run(@Nullable CheckResult known, Budget budget, OrderMemory order) {
    check = known;
    try {
      return AnalysisThreads.run(
          () -> {
            try (Encoding encoding = new Encoding(specification, budget, order)) {
              Trials games = new Trials(encoding, editor, budget);
              trials = games;
              List<Statement> core =
                  known == null || known.core().isEmpty()
                      ? encoding.bdds().scoped(() -> decide(games))
                      : known.core();
              if (core.isEmpty()) {
                return result(false, null);
              }
              WeakeningSearch search = search(games, core);
              search.run();
              return result(list.isEmpty() && search.isHopeless(), null);
            }
          });
    } catch (AnalysisStopped e) {
      return result(false, e.reason());
    }
  }

  /** Returns a core, or nothing if the specification is realizable. */
  private List<Statement> decide(Trials games) {
    Encoding encoding = games.encoding();
    Game game = Game.of(encoding);
    List<Bdd> starved = new ArrayList<>();
    Verdict verdict =
        Solver.isRealizable(game, Solver.starved(starved))
            ? Verdict.REALIZABLE
            : Verdict.UNREALIZABLE;
    double millis = (System.nanoTime() - start) / 1e6;
    check = new CheckResult(verdict, millis, List.of(), null, null);
    if (verdict == Verdict.REALIZABLE) {
      check = new CheckResult(verdict, millis, List.of(), Vacuities.find(game), null);
      return List.of();
    }
    progress.accept(result(false, null));
    List<Statement> suspects = Cores.starved(encoding, starved);
    if (!suspects.isEmpty() && specification.constraints().size() > MANY_CONSTRAINTS) {
      search(games, suspects).glance();
    }
    List<Statement> core = Cores.explain(encoding, starved);
    check = new CheckResult(verdict, millis, core, null, null);
    return core;
  }

  private WeakeningSearch search(Trials games, List<Statement> core) {
    return new WeakeningSearch(
        games, core, list, longer, () -> progress.accept(result(false, null)));
  }

  private WeakeningResult result(boolean hopeless, @Nullable StopReason stopped) {
    CheckResult checked =
        check != null
            ? check
            : new CheckResult(
                Verdict.UNKNOWN, (System.nanoTime() - start) / 1e6, List.of(), null, stopped);
    return new WeakeningResult(
        checked, list.best(), hopeless, trials == null ? 0 : trials.games(), stopped);
  }
}
