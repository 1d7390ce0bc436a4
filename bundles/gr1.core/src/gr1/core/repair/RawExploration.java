package gr1.core.repair;

import gr1.core.limit.MemoryLimit;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.PairwiseImplication;
import gr1.core.repair.oracle.Workers;
import gr1.core.repair.ranking.Assessment;
import gr1.core.repair.ranking.Weakness;
import gr1.core.spec.Assumption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the solutions of the paper's search as it finds them. */
final class RawExploration {
  /** Beyond these, a solution waits for its flag of well-separation until the search is over. */
  private static final int ASSESSED_AT_ONCE = 20;

  private final RefinementContext context;
  private final Rejections rejections;
  private final SearchFindings findings;
  private final PaperSearch paper;
  private final List<List<CandidateAssumption>> solutions = new ArrayList<>();

  RawExploration(
      RefinementContext context,
      Workers workers,
      Rejections rejections,
      RepairOptions options,
      SearchFindings findings) {
    this.context = context;
    this.rejections = rejections;
    this.findings = findings;
    paper = new PaperSearch(context, workers, new PairwiseImplication(context), options, findings);
  }

  /** Returns whether it has settled that there is a repair, or that there is none. */
  boolean run(MemoryLimit.Share queue, int max) {
    paper.oracle.prepare(Stream.of(List.of()), 1);
    if (findings.provesHopeless(context)) {
      return true;
    }
    while (!paper.search.isExhausted() && (max == 0 || solutions.size() < max)) {
      context.bdds().poll();
      queue.require(paper.search.bytes());
      List<CandidateAssumption> solution = paper.step();
      findings.count(paper.statistics());
      if (solution != null && !rejections.forbid(solution)) {
        solutions.add(solution);
        list(solutions.size() - 1, findings.millis(), null);
        if (solutions.size() <= ASSESSED_AT_ONCE) {
          assess(solutions.size() - 1);
        }
      }
    }
    findings.exhausted(paper.search.isExhausted());
    IntStream.range(ASSESSED_AT_ONCE, solutions.size()).forEach(this::assess);
    return !solutions.isEmpty();
  }

  private void assess(int index) {
    Assessment assessment = Assessment.of(context, solutions.get(index), List.of());
    list(index, findings.listed(index).millis(), assessment.wellSeparated());
  }

  private void list(int index, double millis, @Nullable Boolean wellSeparated) {
    List<CandidateAssumption> solution = solutions.get(index);
    List<Assumption> lines = CandidateAssumption.assumptions(solution);
    findings.list(
        index,
        new Repair(
            lines,
            paper.oracle.isBlockable(solution),
            wellSeparated,
            false,
            Weakness.ofMoves(context, solution),
            RepairSentences.of(lines),
            millis));
  }
}
