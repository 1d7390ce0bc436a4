package gr1.core.repair;

import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.Cores;
import gr1.core.game.Verdict;
import gr1.core.limit.StopReason;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.search.RefinementSearch;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a search has found so far, shared with the check that runs beside it and the listener. */
final class SearchFindings {
  /** A raw search finds thousands, and each report copies them all. */
  private static final int MOST_REPORTED = 100;

  private final long start = System.nanoTime();
  private final RepairOptions options;
  private final Consumer<RepairResult> listener;
  private final Consumer<RefinementSearch.Turn<CandidateAssumption>> turns;
  private final List<Repair> repairs = new ArrayList<>();
  private CheckResult check = new CheckResult(Verdict.UNKNOWN, 0, List.of(), null, null);
  private Statistics statistics = Statistics.NONE;
  private List<Statement> conflict = List.of();
  private boolean repairable;
  private boolean hopeless;
  private boolean exhausted;

  SearchFindings(
      RepairOptions options,
      Consumer<RepairResult> listener,
      Consumer<RefinementSearch.Turn<CandidateAssumption>> turns) {
    this.options = options;
    this.listener = listener;
    this.turns = turns;
  }

  double millis() {
    return (System.nanoTime() - start) / 1e6;
  }

  synchronized void checked(CheckResult result) {
    check = result;
    report();
  }

  /** How many repairs are wanted. */
  int most() {
    return options.max() == 0 ? Integer.MAX_VALUE : options.max();
  }

  synchronized void offer(List<Repair> ranked) {
    repairable |= !ranked.isEmpty();
    if (!options.raw()) {
      repairs.clear();
      repairs.addAll(ranked);
      report();
    }
  }

  /** Whether there is a repair, though a raw search may not list it. */
  synchronized boolean isRepairable() {
    return repairable;
  }

  /** Adds a solution of a raw search, or replaces it. */
  synchronized void list(int index, Repair repair) {
    repairable = true;
    if (index < repairs.size()) {
      repairs.set(index, repair);
    } else {
      repairs.add(repair);
    }
    if (repairs.size() < MOST_REPORTED) {
      report();
    }
  }

  synchronized Repair listed(int index) {
    return repairs.get(index);
  }

  synchronized void count(Statistics counted) {
    statistics = counted;
  }

  void turn(RefinementSearch.Turn<CandidateAssumption> turn) {
    turns.accept(turn);
  }

  /** Whether no play satisfies the specification, so that a repair could only be blockable. */
  boolean provesHopeless(RefinementContext context) {
    if (context.game().initial().intersects(context.cooperative())) {
      return false;
    }
    synchronized (this) {
      hopeless = true;
      report();
    }
    List<Statement> statements = Cores.conflict(context.encoding());
    synchronized (this) {
      conflict = statements;
    }
    return true;
  }

  synchronized void exhausted(boolean empty) {
    exhausted = empty;
  }

  synchronized RepairResult result(@Nullable StopReason stopped) {
    RepairResult.Repairable answer =
        check.verdict() == Verdict.REALIZABLE || repairable
            ? RepairResult.Repairable.YES
            : hopeless ? RepairResult.Repairable.NO : RepairResult.Repairable.OPEN;
    List<Repair> worded = repairs.stream().map(repair -> repair.rescuing(check.core())).toList();
    return new RepairResult(check, worded, answer, conflict, exhausted, statistics, stopped);
  }

  synchronized void report() {
    listener.accept(result(null));
  }
}
