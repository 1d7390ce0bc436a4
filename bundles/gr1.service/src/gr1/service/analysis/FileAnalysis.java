package gr1.service.analysis;

import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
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
    JobState<WeakeningResult> weakening,
    JobState<DiagnosisResult> diagnosis,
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
    return read(file, status, null);
  }

  /** A file that has been read, and of which nothing else is known yet. */
  public static FileAnalysis read(SpecDocument file, Status status, @Nullable Loaded loaded) {
    return new FileAnalysis(
        file, status, loaded, null, "", Search.NONE, JobState.none(), JobState.none(), false);
  }

  /** Best first. */
  public List<Weakening> weakenings() {
    WeakeningResult result = weakening.result();
    return result == null ? List.of() : result.weakenings();
  }

  /** Whether more repairs or weakenings may be on their way. */
  public boolean isSearching() {
    return search.running() || weakening.running();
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
    return read(file, status, loaded).checked(Status.GAVE_UP, check, why).withOutdated(outdated);
  }

  public FileAnalysis checked(Status next, @Nullable CheckResult result, String why) {
    return new FileAnalysis(
        file, next, loaded, result, why, search, weakening, diagnosis, outdated);
  }

  public FileAnalysis withWeakening(JobState<WeakeningResult> next) {
    return new FileAnalysis(file, status, loaded, check, reason, search, next, diagnosis, outdated);
  }

  public FileAnalysis withDiagnosis(JobState<DiagnosisResult> next) {
    return new FileAnalysis(file, status, loaded, check, reason, search, weakening, next, outdated);
  }

  public FileAnalysis withSearch(Search next) {
    return new FileAnalysis(
        file, status, loaded, check, reason, next, weakening, diagnosis, outdated);
  }

  public FileAnalysis withOutdated(boolean next) {
    return new FileAnalysis(
        file, status, loaded, check, reason, search, weakening, diagnosis, next);
  }
}
