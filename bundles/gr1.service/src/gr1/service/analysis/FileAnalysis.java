package gr1.service.analysis;

import gr1.core.diagnosis.CheckResult;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import gr1.lang.problem.Loaded;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one saved text of a file. Every result in it belongs to {@code loaded}.
 *
 * @param loaded null until the file has been read; a new object for each check
 * @param check first the bare verdict, then the verdict with its core or vacuity
 * @param reason completes "gave up because"; empty unless the status is {@link Status#GAVE_UP}
 * @param outdated whether an editor now holds another text, in which the spans may be wrong
 */
public record FileAnalysis(
    SpecDocument file,
    Status status,
    @Nullable Loaded loaded,
    @Nullable CheckResult check,
    String reason,
    Search search,
    boolean outdated) {

  /** How far the check has come. */
  public enum Status {
    /** No check was asked for, as when checking on save is off. */
    UNCHECKED,
    CHECKING,
    /** The text has errors, so there is no game to solve. */
    ERRORS,
    REALIZABLE,
    UNREALIZABLE,
    GAVE_UP
  }

  /**
   * The search for repairs.
   *
   * @param result what has been found so far
   * @param selected the repair that is selected in the Repairs view
   * @param failure completes "ended because" if the engine could not return; otherwise empty
   * @param exclusions what the user has ruled out
   */
  public record Search(
      boolean running,
      @Nullable RepairResult result,
      @Nullable Repair selected,
      String failure,
      Exclusions exclusions) {
    public static final Search NONE = new Search(false, null, null, "", Exclusions.NONE);

    /** Best first. */
    public List<Repair> repairs() {
      return result == null ? List.of() : result.repairs();
    }

    /** With a newer result. The selection stays while a repair reads the same. */
    public Search showing(RepairResult newer) {
      List<String> texts = selected == null ? List.of() : selected.texts();
      Repair same =
          newer.repairs().stream().filter(r -> r.texts().equals(texts)).findAny().orElse(null);
      return new Search(running, newer, same, failure, exclusions);
    }

    /** Whether it is proven that no assumption can repair the file. */
    public boolean isHopeless() {
      return result != null && result.repairable() == RepairResult.Repairable.NO;
    }

    public Search selecting(@Nullable Repair repair) {
      Repair known = repair != null && repairs().contains(repair) ? repair : null;
      return new Search(running, result, known, failure, exclusions);
    }

    public Search resumed(Exclusions now) {
      return new Search(true, result, selected, "", now);
    }

    public Search ended(String why) {
      return new Search(false, result, selected, why, exclusions);
    }
  }

  /** A file of which nothing is known but how far its check has come. */
  public static FileAnalysis blank(SpecDocument file, Status status) {
    return new FileAnalysis(file, status, null, null, "", Search.NONE, false);
  }

  public @Nullable Specification specification() {
    return loaded == null ? null : loaded.specification();
  }

  /** Whether the results belong to this text. */
  public boolean isFor(String text) {
    return loaded != null && loaded.text().equals(text);
  }

  /** This text, unchecked for a reason that completes "gave up because". */
  public FileAnalysis gaveUp(String why) {
    return new FileAnalysis(file, Status.GAVE_UP, loaded, check, why, Search.NONE, outdated);
  }

  public FileAnalysis withSearch(Search next) {
    return new FileAnalysis(file, status, loaded, check, reason, next, outdated);
  }

  public FileAnalysis withOutdated(boolean next) {
    return new FileAnalysis(file, status, loaded, check, reason, search, next);
  }
}
