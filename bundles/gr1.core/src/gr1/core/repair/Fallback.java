package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.oracle.Workers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs the region-guided repair beside the search, one round at a time and style by style. */
final class Fallback {
  /** Nobody would read a repair of more assumptions than this. */
  private static final int MOST_ROUNDS = 40;

  /** A style that spares what it can and needs more than this gives way to the next. */
  private static final int MOST_EXACT_ROUNDS = 8;

  private final Workers workers;
  private boolean over;
  private RegionGuidedRepair.Style style = RegionGuidedRepair.Style.EXACT;
  private Workers.@Nullable Task<RegionGuidedRepair.Progress> running;

  Fallback(Workers workers) {
    this.workers = workers;
  }

  /**
   * Whether the style that forbids least, whose repair is the likeliest to be true, has had its go.
   */
  boolean hasTriedExactly() {
    return style != RegionGuidedRepair.Style.EXACT;
  }

  boolean isOver() {
    return over;
  }

  /**
   * Waits for the running round and starts the next. Returns the refinement once it is sufficient.
   *
   * @param satisfied whether a sound repair is known, so that the costly last style can be left out
   */
  @Nullable List<CandidateAssumption> advance(boolean satisfied) {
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
    } else if (style == RegionGuidedRepair.Style.BOLD && !satisfied) {
      style = RegionGuidedRepair.Style.WELL_SEPARATED;
      start(List.of());
    } else {
      over = true;
    }
    return progress.sufficient() ? progress.assumptions() : null;
  }

  private void start(List<CandidateAssumption> assumed) {
    RegionGuidedRepair.Style now = style;
    running = workers.submit(context -> RegionGuidedRepair.round(context, assumed, now));
  }
}
