package gr1.service.findings;

import gr1.core.limit.Outcome;
import gr1.core.repair.AssumptionTrial;
import gr1.core.repair.Repair;
import gr1.core.repair.TypedAssumption;
import gr1.formats.TypedAssumptions;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Request;

/**
 * What an assumption that the user has typed would do, in words.
 *
 * @param repairs whether it is sufficient, consistent and well-separated
 */
public record TrialReport(boolean repairs, String sentence) {
  /** Reads the text as an assumption of the file, and solves a copy that has it. */
  public static Request<TrialReport> of(Loaded loaded, String typed) {
    return budget -> {
      try {
        TypedAssumption assumption = TypedAssumptions.read(loaded, typed);
        return Request.trial(assumption).map(TrialReport::of).run(budget);
      } catch (TypedAssumptions.UnreadableException e) {
        return Outcome.of(new TrialReport(false, "At " + e.getMessage()));
      }
    };
  }

  private static TrialReport of(AssumptionTrial trial) {
    if (!trial.consistent()) {
      return new TrialReport(
          false, "Not consistent: no environment can keep it together with the other assumptions.");
    } else if (!trial.sufficient()) {
      return new TrialReport(
          false,
          "Not sufficient: the file is still unrealizable with it. It is consistent, "
              + (trial.wellSeparated() ? "and well-separated." : "but not well-separated."));
    } else if (trial.blockable() || !trial.wellSeparated()) {
      Repair.Flaw flaw = trial.blockable() ? Repair.Flaw.BLOCKABLE : Repair.Flaw.NOT_WELL_SEPARATED;
      return new TrialReport(
          false, "Sufficient and consistent, but " + flaw.adjective() + ". " + flaw.explanation());
    }
    return new TrialReport(true, "Sufficient, consistent and well-separated.");
  }
}
