package gr1.core.repair;

import gr1.core.repair.RegionGuidedRepair.Style;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.oracle.Workers;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Runs the region-guided repair beside the search, one round at a time and style by style. */
final class Fallback {
  /** Nobody would read a repair of more assumptions than this. */
  private static final int MOST_ROUNDS = 40;

  /** A style that spares what it can and needs more than this gives way to the next. */
  private static final int MOST_EXACT_ROUNDS = 8;

  /** The same when a repair is overdue. */
  private static final int MOST_OVERDUE_EXACT_ROUNDS = 2;

  /** How much the search needs the fallback. */
  enum Need {
    /** A sound repair is known, so the costly well-separated style can be left out. */
    SATISFIED,
    OPEN,
    /** The search has run out of patience with no sound repair. */
    OVERDUE
  }

  private final Workers workers;
  private final Set<Style> finished = EnumSet.noneOf(Style.class);
  private boolean over;
  private Style style = Style.EXACT;
  private Workers.@Nullable Task<RegionGuidedRepair.Progress> running;

  Fallback(Workers workers) {
    this.workers = workers;
  }

  /**
   * Whether the style that forbids least, whose repair is the likeliest to be true, has had its go.
   */
  boolean hasTriedExactly() {
    return finished.contains(Style.EXACT);
  }

  boolean isOver() {
    return over;
  }

  /**
   * Waits for the running round and starts the next. Returns the refinement once it is sufficient.
   */
  @Nullable List<CandidateAssumption> advance(Need need) {
    if (running == null) {
      startNextStyle(need);
      return null;
    }
    RegionGuidedRepair.Progress progress = running.await();
    int exactRounds = need == Need.OVERDUE ? MOST_OVERDUE_EXACT_ROUNDS : MOST_EXACT_ROUNDS;
    if (!progress.over()
        && progress.assumptions().size() <= (style == Style.EXACT ? exactRounds : MOST_ROUNDS)) {
      start(progress.assumptions());
    } else {
      finished.add(style);
      running = null;
      // What comes after a success depends on what that turns out to be worth.
      if (!progress.sufficient()) {
        startNextStyle(need);
      }
    }
    return progress.sufficient() ? progress.assumptions() : null;
  }

  private void startNextStyle(Need need) {
    List<Style> wanted =
        switch (need) {
          case SATISFIED ->
              finished.contains(Style.WELL_SEPARATED)
                  ? List.of()
                  : List.of(Style.EXACT, Style.BOLD);
          case OPEN -> List.of(Style.EXACT, Style.BOLD, Style.WELL_SEPARATED);
          case OVERDUE -> List.of(Style.EXACT, Style.WELL_SEPARATED, Style.BOLD);
        };
    Optional<Style> next = wanted.stream().filter(each -> !finished.contains(each)).findFirst();
    over = next.isEmpty();
    if (next.isPresent()) {
      style = next.get();
      start(List.of());
    }
  }

  private void start(List<CandidateAssumption> assumed) {
    Style now = style;
    running = workers.submit(context -> RegionGuidedRepair.round(context, assumed, now));
  }
}
