package gr1.service.findings;

import gr1.core.diagnosis.CheckResult;
import gr1.service.analysis.FileAnalysis;
import java.util.Optional;

/** Why there is no graph to draw. */
public final class NoGraphReason {
  public static final String NO_FILE =
      "Open a GR(1) specification. If it is unrealizable, this view shows how the environment wins.";

  private NoGraphReason() {}

  /** From a clause that completes "because". */
  public static String gaveUp(String why) {
    return "Gave up on the counterstrategy because " + why + ".";
  }

  /** Empty when the analysis is ready for a graph. */
  public static Optional<String> of(FileAnalysis analysis) {
    String name = analysis.file().name();
    if (analysis.outdated()) {
      return Optional.of(name + " has changed. Save it to check it again.");
    }
    return switch (analysis.status()) {
      case UNCHECKED, CHECKING, GAVE_UP -> Optional.of(SearchStatus.of(analysis).sentence());
      case ERRORS -> Optional.of(name + " has errors. Fix them and save it.");
      case REALIZABLE -> Optional.of(name + " is realizable: the environment has no way to win.");

      case UNREALIZABLE -> {
        CheckResult check = analysis.check();
        yield check == null || (check.core().isEmpty() && check.stopped() == null)
            ? Optional.of(name + " is unrealizable. Looking for the guarantees that conflict...")
            : Optional.empty();
      }
    };
  }
}
