package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the descents beside the search, one round at a time. */
final class Fallback {
  private static final int MOST_ROUNDS = 40;

  /** An exact descent that needs more than this gives way to a bold one. */
  private static final int MOST_EXACT_ROUNDS = 8;

  private final Workers workers;
  private boolean over;
  private RegionGuidedRepair.Style style = RegionGuidedRepair.Style.EXACT;
  private Workers.@Nullable Task<RegionGuidedRepair.Progress> running;

  Fallback(Workers workers) {
    this.workers = workers;
  }

  boolean isOver() {
    return over;
  }

  /** Waits for the running round and starts the next. Returns a sufficient refinement, if it is. */
  @Nullable List<CandidateAssumption> advance() {
    if (running == null) {
      start(List.of());
      return null;
    }
    RegionGuidedRepair.Progress progress = running.await();
    boolean exact = style == RegionGuidedRepair.Style.EXACT;
    if (!progress.over()
        && progress.assumptions().size() <= (exact ? MOST_EXACT_ROUNDS : MOST_ROUNDS)) {
      start(progress.assumptions());
    } else if (exact) {
      style = RegionGuidedRepair.Style.BOLD;
      start(List.of());
    } else {
      over = true;
    }
    return progress.sufficient() ? progress.assumptions() : null;
  }

  private void start(List<CandidateAssumption> assumed) {
    RegionGuidedRepair.Style now = style;
    running = workers.submit(arena -> RegionGuidedRepair.round(arena, assumed, now));
  }
}
