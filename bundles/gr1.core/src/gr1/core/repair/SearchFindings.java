package gr1.core.repair;

import gr1.core.diagnosis.CheckResult;
import gr1.core.game.Verdict;
import gr1.core.limit.StopReason;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.search.RefinementSearch;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a search has found so far, shared with the check that runs beside it and the listener. */
final class SearchFindings {
  private final long start = System.nanoTime();
  private final RepairOptions options;
  private final Consumer<RepairResult> listener;
  private final Consumer<RefinementSearch.Turn<CandidateAssumption>> turns;
  private final List<Repair> repairs = new ArrayList<>();
  private CheckResult check = new CheckResult(Verdict.UNKNOWN, 0, List.of(), null, null);
  private Statistics statistics = Statistics.NONE;
  private List<Statement> conflict = List.of();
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

  synchronized void offer(List<Repair> ranked) {
    repairs.clear();
    repairs.addAll(
        ranked.subList(
            0, options.max() == 0 ? ranked.size() : Math.min(options.max(), ranked.size())));
    report();
  }

  synchronized void append(Repair repair) {
    repairs.add(repair);
    // A raw search finds thousands, and each report copies them all.
    if (repairs.size() < 100) {
      report();
    }
  }

  synchronized void count(Statistics counted) {
    statistics = counted;
  }

  void turn(RefinementSearch.Turn<CandidateAssumption> turn) {
    turns.accept(turn);
  }

  synchronized void hopeless() {
    hopeless = true;
    report();
  }

  synchronized void conflict(List<Statement> statements) {
    conflict = statements;
  }

  synchronized void exhausted(boolean empty) {
    exhausted = empty;
  }

  synchronized RepairResult result(@Nullable StopReason stopped) {
    RepairResult.Repairable repairable =
        check.verdict() == Verdict.REALIZABLE || !repairs.isEmpty()
            ? RepairResult.Repairable.YES
            : hopeless ? RepairResult.Repairable.NO : RepairResult.Repairable.OPEN;
    return new RepairResult(
        check, List.copyOf(repairs), repairable, conflict, exhausted, statistics, stopped);
  }

  synchronized void report() {
    listener.accept(result(null));
  }
}
